import { sendInput } from '../host';
import { followPointer } from '../widgets/gestures';
import { pixelAt } from './picture';

/** Interact mode: the mouse is the finger. */
export function startTouch(screen: HTMLElement, down: PointerEvent): void {
  let last = pixelAt(screen, down);
  sendInput({ kind: 'press', ...last });
  const drag = (event: PointerEvent): void => {
    const at = pixelAt(screen, event);
    if (at.x !== last.x || at.y !== last.y) sendInput({ kind: 'drag', ...at });
    last = at;
  };
  followPointer(screen, down, drag, () => sendInput({ kind: 'release' }));
}
