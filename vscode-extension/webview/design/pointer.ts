// The mouse on the screen in design mode: it selects, moves, and opens the menu and the text editor.
import type { Point } from '../screen/geometry';
import { pixelAt } from '../screen/picture';
import { openMenu } from './context-menu';
import { followDrag, snapTargets, type Drag } from './drag';
import { grabsSelection, haveSameNames, namesInside, selectionsAt, toggled } from './picking';
import { design, select, selectAndReveal, selectedBounds, selectedComponents, selection } from './selection';
import { snap } from './snapping';
import { editSelectedText } from './text-editor';

/** All that lay under the last click, and which of it the click selected. */
let lastClick: { under: string; selected: string[] } | undefined;

export function startDesignGesture(screen: HTMLElement, down: PointerEvent): void {
  const point = pixelAt(screen, down);
  const selections = selectionsAt(design.value, point);
  const [nearest] = selections;
  const isAdding = down.shiftKey || down.ctrlKey || down.metaKey;
  if (isAdding) {
    const click = (): void => select(toggled(selection.value, nearest ?? []));
    followDrag(screen, down, { follow: boxSelection(point, selection.value), click });
    return;
  }

  const under = String(selections);
  const isSamePlace = lastClick?.under === under && haveSameNames(lastClick.selected, selection.value);
  const isOnSelection = isSamePlace || grabsSelection(design.value, point, selection.value);
  const selectedIndex = selections.findIndex((names) => haveSameNames(names, selection.value));
  const click = (): void => {
    const next = isSamePlace ? selections[(selectedIndex + 1) % selections.length] : nearest;
    lastClick = next && { under, selected: next };
    selectAndReveal(next ?? []);
  };
  if (!isOnSelection) select(nearest ?? []);
  followDrag(screen, down, { follow: selection.value.length > 0 ? moving() : boxSelection(point, []), click });
}

export function editTextAt(screen: HTMLElement, event: MouseEvent): void {
  const [nearest] = selectionsAt(design.value, pixelAt(screen, event));
  if (!nearest || event.shiftKey || event.ctrlKey || event.metaKey) return;
  lastClick = undefined;
  selectAndReveal(nearest);
  editSelectedText();
}

export function openMenuAt(screen: HTMLElement, event: MouseEvent): void {
  const point = pixelAt(screen, event);
  if (!grabsSelection(design.value, point, selection.value)) select(selectionsAt(design.value, point)[0] ?? []);
  openMenu(event);
}

function boxSelection(start: Point, kept: string[]): (offset: Point) => Drag {
  return ({ x, y }) => {
    const box = { x: Math.min(start.x, start.x + x), y: Math.min(start.y, start.y + y), width: Math.abs(x), height: Math.abs(y) };
    select([...new Set([...kept, ...namesInside(design.value, box)])]);
    return { box };
  };
}

function moving(): (offset: Point, reach: number) => Drag {
  const start = selectedBounds.value ?? { x: 0, y: 0, width: 0, height: 0 };
  const { anchorX = 0, anchorY = 0 } = selectedComponents.value[0]?.box ?? {};
  const targets = snapTargets();
  return (offset, reach) => {
    // Near where it was, nothing else may pull it: a drag away and back must change nothing.
    const isBack = Math.abs(offset.x) < reach && Math.abs(offset.y) < reach;
    const x = snap(start, offset.x, 'x', isBack ? [start] : targets, reach);
    const y = snap(start, offset.y, 'y', isBack ? [start] : targets, reach);
    const hasMoved = x.offset !== 0 || y.offset !== 0;
    return {
      box: { ...start, x: start.x + x.offset, y: start.y + y.offset },
      copyOf: start,
      caption: `${anchorX + x.offset}, ${anchorY + y.offset}`,
      guideX: x.guide,
      guideY: y.guide,
      request: hasMoved ? { action: 'move', dx: x.offset, dy: y.offset } : undefined,
    };
  };
}
