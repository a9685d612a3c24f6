import type { Port, Traffic } from '../../src/preview/protocol';
import { button, dropdown, el, icon, iconButton, relabel, setOptions, setText } from '../dom';
import { host, sendInput } from '../host';
import { KeyedList, type Row } from '../keyed-list';
import { choices, live } from '../state';

const lineEnds: Record<string, string | undefined> = { CR: '\r', LF: '\n', 'CR LF': '\r\n', 'No ending': '' };

function currentPort(): Port | undefined {
  const ports = live.now.ports ?? [];
  return ports.find((port) => port.name === choices.now.port) ?? ports[0];
}

function line(first: Traffic): Row<Traffic> {
  const data = el('span', { class: 'data' });
  const direction = el(
    'span',
    { role: 'img', title: first.sent ? 'From the module' : 'To the module' },
    icon(first.sent ? 'arrow-left' : 'arrow-right'),
  );
  const time = el('span', { class: 'time' }, (first.time / 1000).toFixed(3));
  return {
    element: el('div', { class: `traffic ${first.sent ? 'sent' : 'received'}` }, time, direction, data),
    update(item) {
      setText(data, choices.now.hex ? item.hex : item.text);
    },
  };
}

function sender(): HTMLElement {
  const text = el('input', { type: 'text', spellcheck: 'false', 'aria-label': 'Text to send', placeholder: 'Text, or \\\\HH' });
  const ending = dropdown(
    'Line ending',
    Object.keys(lineEnds).map((name) => [name, name]),
    (lineEnd) => {
      choices.set({ lineEnd });
    },
  );
  ending.value = choices.now.lineEnd;
  let last = '';
  const send = (): void => {
    const port = currentPort();
    if (port) sendInput({ kind: 'send', name: port.name, text: text.value + (lineEnds[ending.value] ?? '') });
    last = text.value;
    text.value = '';
  };
  text.addEventListener('keydown', (event) => {
    if (event.key === 'Enter') send();
    if (event.key === 'ArrowUp' && text.value === '') text.value = last;
  });
  return el('div', { class: 'bar' }, text, ending, iconButton('send', 'Send', send));
}

export function serialPanel(): HTMLElement {
  const picker = dropdown('Port', [], (port) => {
    choices.set({ port });
  });
  const summary = el('span', { class: 'summary' });
  const toggleHex = (): void => {
    choices.set({ hex: !choices.now.hex });
  };
  const hex = button({ class: 'icon-button text', title: 'Show bytes as hex' }, toggleHex, 'Hex');
  const attach = iconButton('plug', 'Attach', () => {
    const port = currentPort();
    if (port) host.postMessage({ type: port.attached ? 'detach' : 'attach', port: port.name });
  });
  const log = el('div', { class: 'scroll log', role: 'log', 'aria-live': 'off', 'aria-label': 'Traffic', tabindex: 0 });
  const list = new KeyedList<Traffic>(log, (item) => String(item.id), line);
  const body = el('div', { class: 'column' }, el('div', { class: 'bar' }, picker, summary, hex, attach), log, sender());
  const empty = el('p', { class: 'empty' }, 'The program uses no port.');

  let following = true;
  log.addEventListener('scroll', () => (following = log.scrollTop + log.clientHeight >= log.scrollHeight - 4));
  const show = (): void => {
    const port = currentPort();
    body.hidden = !port;
    empty.hidden = !body.hidden;
    if (!port || choices.now.tab !== 'serial') return;
    setOptions(picker, live.now.ports?.map((item) => item.name) ?? [], port.name);
    const dropped = port.dropped > 0 ? `${port.dropped.toLocaleString('en')} earlier bytes not shown` : '';
    setText(summary, [port.attached && `Attached to ${port.attached}`, dropped].filter(Boolean).join(' · '));
    hex.ariaPressed = String(choices.now.hex);
    relabel(attach, port.attached ? 'debug-disconnect' : 'plug', port.attached ? 'Detach' : 'Attach to TCP or a serial device');
    list.show(port.traffic);
    if (following) requestAnimationFrame(() => (log.scrollTop = log.scrollHeight));
  };
  live.watch(['ports'], show);
  choices.watch(['port', 'hex', 'tab'], show);
  return el('div', { class: 'column' }, body, empty);
}
