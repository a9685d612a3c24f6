import { button, el, icon, sourceLink } from './dom';
import { host, sendInput } from './host';
import { live } from './state';

const toastMilliseconds = 6000;

function content(): { severity: 'error' | 'warning' | 'info'; parts: (Node | string)[] } | undefined {
  const { connected, status, frame } = live.now;
  if (!connected) {
    const restart = (): void => {
      host.postMessage({ type: 'restartServer' });
    };
    return { severity: 'warning', parts: ['Waiting for the iTex server. ', button({ class: 'link' }, restart, 'Restart it')] };
  }
  if (!status?.problem) return undefined;
  const { message, location } = status.problem;
  const parts = [`${message} `, ...(location ? [sourceLink(location)] : [])];
  if (status.state === 'empty') return { severity: 'info', parts };
  if (status.state === 'broken') {
    return { severity: 'warning', parts: [el('strong', {}, frame ? 'Showing the last good frame. ' : 'Cannot run. '), ...parts] };
  }
  const restart = (): void => {
    sendInput({ kind: 'restart' });
  };
  const calls = status.callStack.map((call) =>
    el('div', { class: 'call' }, `${call.message} `, call.location ? sourceLink(call.location) : ''),
  );
  return {
    severity: 'error',
    parts: [el('strong', {}, 'The program stopped. '), ...parts, ' · ', button({ class: 'link' }, restart, 'Restart'), ...calls],
  };
}

/** Says why the picture is not the program's latest. It floats, so the screen does not jump while the user types. */
export function notice(): HTMLElement {
  const element = el('div', { role: 'status' });
  const show = (): void => {
    const shown = content();
    element.hidden = !shown;
    element.className = `notice ${shown?.severity ?? ''}`;
    element.replaceChildren(...(shown ? [icon(shown.severity), el('div', {}, ...shown.parts)] : []));
  };
  live.watch(['connected', 'status'], show);
  return element;
}

export function toasts(): HTMLElement {
  const element = el('div', { class: 'toast', role: 'alert' });
  let timer: number | undefined;
  live.watch(['toast'], () => {
    const { toast } = live.now;
    window.clearTimeout(timer);
    element.hidden = !toast;
    if (!toast) return;
    element.replaceChildren(icon(toast.warning ? 'warning' : 'check'), el('div', {}, toast.text));
    timer = window.setTimeout(() => {
      live.set({ toast: undefined });
    }, toastMilliseconds);
  });
  return element;
}
