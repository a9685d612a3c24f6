// Each edit must start from the last one's text, so one move is sent at a time. Those that come meanwhile wait and add up.
import type { MoveParams } from '../../src/preview/protocol';
import { host } from '../host';
import { selection } from '../state/live';
import { hideToast } from '../state/toast';
import type { Point } from './geometry';

const waiting: MoveParams[] = [];
let isMoving = false;

export function moveSelection({ x, y }: Point): void {
  if (x === 0 && y === 0) return;
  const last = waiting.at(-1);
  if (last?.components === selection.value) {
    last.dx += x;
    last.dy += y;
  } else {
    waiting.push({ components: selection.value, dx: x, dy: y });
  }
  sendNext();
}

/** The source has been edited, or the move was refused. */
export function finishMove(): void {
  isMoving = false;
  sendNext();
}

function sendNext(): void {
  const move = isMoving ? undefined : waiting.shift();
  if (!move) return;
  isMoving = true;
  hideToast();
  host.postMessage({ type: 'move', move });
}
