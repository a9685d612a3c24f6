import { dropdown, el, iconButton, setText } from './dom';
import { host } from './host';
import { pngBlob } from './stage/screen';
import { choices, live, toast } from './state';

async function copyFrame(): Promise<void> {
  if (!live.now.frame) return;
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': pngBlob(live.now.frame.png) })]);
    toast('Copied the frame.', false);
  } catch {
    toast('The clipboard is not available here. Save the frame instead.');
  }
}

function activity(): string {
  const { status } = live.now;
  if (status?.recording) return 'Recording';
  if (status?.state === 'stopped') return 'Stopped';
  return status?.state === 'running' && choices.now.mode === 'interact' && choices.now.paused ? 'Paused' : '';
}

export function statusLine(): HTMLElement {
  const project = el('span', { class: 'project', title: 'A simulation, which has not been compared with a real module' });
  const state = el('span', { class: 'activity', role: 'status' });
  const pointer = el('span', { class: 'pointer' });
  const zooms = [1, 2, 3, 4, 6, 8].map((zoom): [string, string] => [String(zoom), `${zoom * 100}%`]);
  const zoom = dropdown('Zoom', [['fit', 'Fit'], ...zooms], (value) => {
    choices.set({ zoom: value === 'fit' ? value : Number(value) });
  });
  zoom.value = String(choices.now.zoom);

  const describe = (): void => {
    const { status, frame } = live.now;
    const size = frame ? `${frame.width} × ${frame.height}` : '';
    setText(project, [status?.module, size].filter(Boolean).join(' · '));
    setText(state, activity());
    state.classList.toggle('recording', status?.recording === true);
  };
  live.watch(['status', 'frame'], describe);
  choices.watch(['mode', 'paused'], describe);
  live.watch(['pointer'], () => {
    const at = live.now.pointer;
    setText(pointer, at ? `${at.x}, ${at.y}` : '');
  });

  const copy = iconButton('copy', 'Copy the frame', () => void copyFrame());
  const save = iconButton('save', 'Save the frame as a PNG', () => {
    host.postMessage({ type: 'save' });
  });
  return el('div', { class: 'status-line' }, project, state, pointer, zoom, copy, save);
}
