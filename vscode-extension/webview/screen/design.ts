// Design mode: a click reveals a component's source; a drag or an arrow key asks the server to move it there.
import type { ComponentBox } from '../../src/preview/protocol';
import { host, reveal } from '../host';
import { sections, selection } from '../state/live';
import { followPointer } from '../widgets/gestures';
import { drag, dragBy, startDrag } from './drag';
import { cluster, componentsAt, type Point } from './geometry';
import { moveSelection } from './moves';
import { pixelAt, zoom } from './picture';

const dragThreshold = 3;
const arrows: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

let lastClicked: string | undefined;

export function startDesignGesture(screen: HTMLElement, down: PointerEvent): void {
  const frame = sections.frame.value;
  if (!frame) return;
  const under = componentsAt(frame.components, pixelAt(screen, down));
  const grabbed = grabbedOf(under);
  if (!grabbed) {
    selection.value = [];
    return;
  }

  const wasSelected = isSelected(grabbed);
  if (down.shiftKey) selection.value = cluster(frame.components, grabbed).map((item) => item.name);
  else if (!wasSelected) selection.value = [grabbed.name];

  let hasDragged = false;
  const follow = (event: PointerEvent): void => {
    const dx = event.clientX - down.clientX;
    const dy = event.clientY - down.clientY;
    if (!hasDragged && Math.hypot(dx, dy) >= dragThreshold) {
      hasDragged = true;
      startDrag(frame, grabbed, frame.components.filter(isSelected));
    }
    dragBy({ x: Math.round(dx / zoom.value), y: Math.round(dy / zoom.value) }, !event.altKey);
  };
  followPointer(screen, down, follow, (released) => {
    if (released && drag.value) moveSelection({ x: drag.value.x.offset, y: drag.value.y.offset });
    if (released && !hasDragged && !down.shiftKey) {
      // Clicking a selected component again reaches the one beneath it.
      const isSecondClick = wasSelected && lastClicked === grabbed.name;
      click(isSecondClick ? under[(under.indexOf(grabbed) + 1) % under.length] : grabbed);
    }
    drag.value = undefined;
  });
}

export function handleDesignKey(event: KeyboardEvent): void {
  const isHandled = event.ctrlKey || event.metaKey ? handleUndoKey(event) : handlePlainKey(event);
  if (!isHandled) return;
  event.preventDefault();
  event.stopPropagation();
}

function isSelected(component: ComponentBox): boolean {
  return selection.value.includes(component.name);
}

/** The selected component, unless it is a background that would stop the user from grabbing what lies on it. */
function grabbedOf(under: ComponentBox[]): ComponentBox | undefined {
  const [smallest] = under;
  const selected = under.find(isSelected);
  return selected && smallest && cluster([selected], smallest).length > 0 ? selected : smallest;
}

function click(component: ComponentBox | undefined): void {
  if (!component) return;
  lastClicked = component.name;
  selection.value = [component.name];
  reveal(component.location, false);
}

function handleUndoKey(event: KeyboardEvent): boolean {
  const key = event.key.toLowerCase();
  if (key !== 'z' && key !== 'y') return false;
  host.postMessage({ type: key === 'y' || event.shiftKey ? 'redo' : 'undo' });
  return true;
}

function handlePlainKey(event: KeyboardEvent): boolean {
  const arrow = arrows[event.key];
  if (arrow && selection.value.length > 0) {
    const step = event.shiftKey ? 10 : 1;
    moveSelection({ x: arrow.x * step, y: arrow.y * step });
    return true;
  }

  if (event.key !== 'Escape') return false;
  if (drag.value) drag.value = undefined;
  else selection.value = [];
  return true;
}
