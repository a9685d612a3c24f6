import { followPointer } from '../hold';
import { sendInput } from '../host';
import { choices, live } from '../state';
import { contains } from './geometry';
import type { Screen } from './screen';

/** Interact mode: the mouse is the finger. */
export function attachTouch(screen: Screen): void {
  const { element } = screen;
  element.addEventListener('pointerdown', (down) => {
    if (choices.now.mode !== 'interact' || down.button !== 0) return;
    let last = screen.pixelAt(down);
    sendInput({ kind: 'press', ...last });
    const drag = (event: PointerEvent): void => {
      const at = screen.pixelAt(event);
      if (at.x !== last.x || at.y !== last.y) sendInput({ kind: 'drag', ...at });
      last = at;
    };
    followPointer(element, down, drag, () => {
      sendInput({ kind: 'release' });
    });
  });
  live.watch(['pointer', 'frame'], () => {
    const { pointer, frame } = live.now;
    const overKey = pointer && frame?.components.some((item) => item.kind === 'key' && contains(item, pointer));
    element.classList.toggle('over-key', overKey === true);
  });
}
