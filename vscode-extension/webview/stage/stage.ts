import { el } from '../dom';
import { notice, toasts } from '../notices';
import { overview } from '../overview/overview';
import { choices, live } from '../state';
import { Design } from './design';
import { contains } from './geometry';
import { attachHover } from './hover';
import { outlines } from './outlines';
import type { Screen } from './screen';
import { attachTouch } from './touch';

function trackPointer(screen: Screen): void {
  screen.element.addEventListener('pointermove', (event) => {
    const at = screen.pixelAt(event);
    const { frame } = live.now;
    live.set({ pointer: frame && contains({ x: 0, y: 0, width: frame.width, height: frame.height }, at) ? at : undefined });
  });
  screen.element.addEventListener('pointerleave', () => {
    live.set({ pointer: undefined });
  });
}

/** The middle of the pane: the screen or the overview, under any notice. */
export function stage(screen: Screen): HTMLElement {
  screen.element.append(outlines());
  trackPointer(screen);
  attachTouch(screen);
  attachHover(screen);
  new Design(screen);
  const pages = overview();
  choices.watch(['overview', 'mode'], () => {
    screen.viewport.hidden = choices.now.overview;
    pages.hidden = !choices.now.overview;
    screen.element.dataset['mode'] = choices.now.mode;
  });
  live.watch(['connected'], () => {
    screen.element.classList.toggle('stale', !live.now.connected);
  });
  return el('main', { class: 'stage' }, screen.viewport, pages, notice(), toasts());
}
