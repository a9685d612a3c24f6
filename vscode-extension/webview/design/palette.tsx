import { signal } from '@preact/signals';
import { screenElement } from '../screen/focus';
import { contains, type Point } from '../screen/geometry';
import { pixelAt } from '../screen/picture';
import { pointer, sections } from '../state/live';
import { followPointer } from '../widgets/gestures';
import { px } from '../widgets/styling';
import { startAdding } from './adding';
import { freePoint } from './free-point';
import { ItemIcon, itemKinds, items, type ItemKind } from './items';

const dragThreshold = 4;

/** The space that is looked for when an item is added without a drag. */
const roomForItem = { width: 110, height: 60 };

/** The item that follows the pointer, at its place in the pane. */
const carried = signal<Point & { kind: ItemKind }>();

const focusedKind = signal<ItemKind>('button');

export function Palette() {
  return (
    <div class="palette" role="toolbar" aria-label="Palette" onKeyDown={(event) => handleKey(event.currentTarget, event)}>
      {itemKinds.map((kind) => (
        <PaletteButton key={kind} kind={kind} />
      ))}
      <CarriedItem />
    </div>
  );
}

function PaletteButton({ kind }: { kind: ItemKind }) {
  const { label, hint } = items[kind];
  const addByKeyboard = ({ detail }: MouseEvent): void => {
    // A click of the mouse is the end of `carry`.
    if (detail === 0) addWhereFree(kind);
  };
  return (
    <button
      type="button"
      aria-label={`Add ${label.toLowerCase()}`}
      title={kind === 'page' ? hint : `${hint}. Drag it onto the screen, or click`}
      tabIndex={focusedKind.value === kind ? 0 : -1}
      onFocus={() => (focusedKind.value = kind)}
      onPointerDown={(down) => carry(down.currentTarget, down, kind)}
      onClick={addByKeyboard}
    >
      <ItemIcon kind={kind} />
      <span>{label}</span>
    </button>
  );
}

function CarriedItem() {
  if (!carried.value) return null;
  const { kind, x, y } = carried.value;
  return (
    <div class={pointer.value ? 'carried' : 'carried off-screen'} style={{ left: px(x), top: px(y) }}>
      <ItemIcon kind={kind} />
      {items[kind].label}
    </div>
  );
}

function carry(button: HTMLElement, down: PointerEvent, kind: ItemKind): void {
  if (down.button !== 0) return;
  let hasStarted = false;
  const move = (event: PointerEvent): void => {
    const isCancelled = hasStarted && !carried.value;
    const isStillClick = !hasStarted && Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) < dragThreshold;
    if (isCancelled || isStillClick) return;
    hasStarted = true;
    carried.value = { kind, x: event.clientX, y: event.clientY };
    pointer.value = pixelOnScreen(event);
  };
  followPointer(button, down, move, (wasReleased) => {
    const dropped = carried.value && pointer.value;
    carried.value = undefined;
    pointer.value = undefined;
    if (wasReleased && dropped) void startAdding(kind, dropped);
    if (wasReleased && !hasStarted) addWhereFree(kind);
  });
}

/** The module's pixel under the pointer, if there is one. */
export function pixelOnScreen(event: MouseEvent): Point | undefined {
  const screen = screenElement();
  const frame = sections.frame.value;
  const isInViewport = document.elementFromPoint(event.clientX, event.clientY)?.closest('.viewport');
  if (!screen || !frame || !isInViewport) return undefined;
  const at = pixelAt(screen, event);
  return contains({ x: 0, y: 0, width: frame.width, height: frame.height }, at) ? at : undefined;
}

export function pointWithRoom(): Point {
  const frame = sections.frame.value;
  return frame ? freePoint(frame, roomForItem, frame.components) : { x: 0, y: 0 };
}

function addWhereFree(kind: ItemKind): void {
  void startAdding(kind, pointWithRoom());
}

function handleKey(palette: HTMLElement, event: KeyboardEvent): void {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step !== undefined) {
    const buttons = [...palette.querySelectorAll('button')];
    buttons.at((itemKinds.indexOf(focusedKind.value) + step) % buttons.length)?.focus();
    event.preventDefault();
  } else if (event.key === 'Escape' && carried.value) {
    carried.value = undefined;
    event.preventDefault();
  }
}
