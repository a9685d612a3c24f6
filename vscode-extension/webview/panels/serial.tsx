import { useSignal } from '@preact/signals';
import { useRef } from 'preact/hooks';
import type { PortSection, TrafficLine } from '../../src/preview/protocol';
import { host, sendInput } from '../host';
import { choices } from '../state/choices';
import { sections } from '../state/live';
import { Icon, IconButton } from '../widgets/buttons';
import { Dropdown } from '../widgets/dropdown';
import { Log } from '../widgets/log';

const lineEnds: Record<string, string | undefined> = { CR: '\r', LF: '\n', 'CR LF': '\r\n', 'No ending': '' };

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
      {choices.tab.value === 'serial' && <TrafficLog lines={port.traffic} />}
      <SendBar port={port.name} />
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
      <IconButton
        icon={attached ? 'debug-disconnect' : 'plug'}
        label={attached ? 'Detach' : 'Attach to TCP or a serial device'}
        onClick={() => host.postMessage({ type: attached ? 'detach' : 'attach', port: port.name })}
      />
    </div>
  );
}

function TrafficLog({ lines }: { lines: TrafficLine[] }) {
  const isHex = choices.hex.value;
  return (
    <Log label="Traffic">
      {lines.map((line) => (
        <div key={line.id} class={`traffic ${line.sent ? 'sent' : 'received'}`}>
          <span class="time">{(line.time / 1000).toFixed(3)}</span>
          <span role="img" title={line.sent ? 'From the module' : 'To the module'}>
            <Icon name={line.sent ? 'arrow-left' : 'arrow-right'} />
          </span>
          <span class="data">{isHex ? line.hex : line.text}</span>
        </div>
      ))}
    </Log>
  );
}

function SendBar({ port }: { port: string }) {
  const text = useSignal('');
  const lastSent = useRef('');
  const send = (): void => {
    sendInput({ kind: 'send', name: port, text: text.value + (lineEnds[choices.lineEnd.value] ?? '') });
    lastSent.current = text.value;
    text.value = '';
  };
  const handleKey = ({ key }: KeyboardEvent): void => {
    if (key === 'Enter') send();
    if (key === 'ArrowUp' && text.value === '') text.value = lastSent.current;
  };
  return (
    <div class="bar">
      <input
        type="text"
        spellcheck={false}
        aria-label="Text to send"
        placeholder="Text, or \\HH"
        value={text.value}
        onInput={(event) => (text.value = event.currentTarget.value)}
        onKeyDown={handleKey}
      />
      <Dropdown
        label="Line ending"
        options={Object.keys(lineEnds)}
        value={choices.lineEnd.value}
        onChange={(name) => (choices.lineEnd.value = name)}
      />
      <IconButton icon="send" label="Send" onClick={send} />
    </div>
  );
}
