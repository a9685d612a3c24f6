import { Fragment } from 'preact';
import type { PortSection, TrafficLine } from '../../src/preview/protocol';
import { host } from '../host';
import { choices } from '../state/choices';
import { sections } from '../state/live';
import { Icon, IconButton } from '../widgets/buttons';
import { Dropdown } from '../widgets/dropdown';
import { Log } from '../widgets/log';
import { SendBar } from './send-bar';

export function SerialTab() {
  const ports = sections.ports.value ?? [];
  const port = ports.find(({ name }) => name === choices.port.value) ?? ports[0];
  if (!port) {
    return (
      <div class="column">
        <p class="empty">The program uses no port.</p>
      </div>
    );
  }

  return (
    <div class="column">
      <PortBar port={port} names={ports.map(({ name }) => name)} />
      {choices.tab.value === 'serial' && <TrafficLog port={port} />}
      <SendBar key={port.name} port={port.name} />
    </div>
  );
}

function PortBar({ port, names }: { port: PortSection; names: string[] }) {
  const attached = port.attached && `Attached to ${port.attached}`;
  const dropped = port.dropped > 0 && `${port.dropped.toLocaleString('en')} earlier bytes not shown`;
  const isHex = choices.hex.value;
  return (
    <div class="bar">
      <Dropdown label="Port" options={names} value={port.name} onChange={(name) => (choices.port.value = name)} />
      <span class="summary">{[attached, dropped].filter(Boolean).join(' · ')}</span>
      <button
        type="button"
        class="icon-button text"
        title="Show bytes as hex"
        aria-pressed={isHex}
        onClick={() => (choices.hex.value = !isHex)}
      >
        Hex
      </button>
      <IconButton icon="clear-all" label="Clear the traffic" onClick={() => host.postMessage({ type: 'clearTraffic', port: port.name })} />
      <IconButton
        icon={attached ? 'debug-disconnect' : 'plug'}
        label={attached ? 'Detach' : 'Attach to TCP or a serial device'}
        onClick={() => host.postMessage({ type: attached ? 'detach' : 'attach', port: port.name })}
      />
    </div>
  );
}

function TrafficLog({ port: { traffic, restarts } }: { port: PortSection }) {
  const lastId = traffic.at(-1)?.id ?? Infinity;
  return (
    <Log label="Traffic">
      {traffic.map((line) => (
        <Fragment key={line.id}>
          {restarts.includes(line.id) && <RestartMark />}
          <Line line={line} />
        </Fragment>
      ))}
      {restarts.some((id) => id > lastId) && <RestartMark />}
    </Log>
  );
}

function RestartMark() {
  return <div class="traffic-restart">Restarted</div>;
}

function Line({ line }: { line: TrafficLine }) {
  return (
    <div class={`traffic ${line.sent ? 'sent' : 'received'} ${line.lost ? 'lost' : ''}`}>
      <span class="time">{(line.time / 1000).toFixed(3)}</span>
      <span role="img" title={line.sent ? 'From the module' : 'To the module'}>
        <Icon name={line.sent ? 'arrow-left' : 'arrow-right'} />
      </span>
      <span class="data">{choices.hex.value ? line.hex : line.text}</span>
      {line.lost && <span title="The port does not receive, its buffer was full, or the program had stopped.">dropped</span>}
    </div>
  );
}
