import { sendInput } from '../host';
import { sections } from '../state/live';
import { showToast } from '../state/toast';
import { followPointer } from '../widgets/gestures';
import { pixelAt } from './picture';

/** Interact mode: the mouse is the finger. */
export function startTouch(screen: HTMLElement, down: PointerEvent): void {
  if (sections.status.value?.held) showToast('The program is stopped in the debugger. Press Continue in the debug toolbar.');
  let last = pixelAt(screen, down);
  sendInput({ kind: 'press', ...last });
  const drag = (event: PointerEvent): void => {
    const at = pixelAt(screen, event);
    if (at.x !== last.x || at.y !== last.y) sendInput({ kind: 'drag', ...at });
    last = at;
  };
  followPointer(screen, down, drag, () => sendInput({ kind: 'release' }));
}
