import { computed } from '@preact/signals';
import type { FrameSection } from '../../src/preview/protocol';
import type { Point, Rectangle } from '../screen/geometry';
import { placedAt, zoom } from '../screen/picture';
import { sections } from '../state/live';
import { actOnSelection } from './actions';
import { followDrag, snapTargets, type Drag } from './drag';
import { haveSameNames } from './picking';
import { resized, type Handle } from './resizing';
import { selectedBounds, selectedButton, selectedComponents, selection } from './selection';
import { snapEdge, type Snap } from './snapping';

/** In CSS pixels. On a smaller box the handles stand outside it, which leaves its inside to drag it by. */
const smallestWithHandlesOnEdge = 24;

const handles: Record<string, Handle> = {
  nw: { x: -1, y: -1 },
  n: { x: 0, y: -1 },
  ne: { x: 1, y: -1 },
  w: { x: -1, y: 0 },
  e: { x: 1, y: 0 },
  sw: { x: -1, y: 1 },
  s: { x: 0, y: 1 },
  se: { x: 1, y: 1 },
};

const isResizable = computed(() => {
  const isOneThing = selectedButton.value !== undefined || selection.value.length === 1;
  return isOneThing && selectedComponents.value.some(({ resizable }) => resizable);
});

/** The box around all that is selected, with its handles. */
export function SelectionBox() {
  const box = selectedBounds.value;
  if (!box) return null;
  const isSmall = Math.min(box.width, box.height) * zoom.value < smallestWithHandlesOnEdge;
  return (
    <div class={isSmall ? 'selection-box small' : 'selection-box'} style={placedAt(box)}>
      {isResizable.value &&
        Object.entries(handles).map(([name, handle]) => (
          <div
            key={name}
            class="handle"
            data-handle={name}
            title="Resize. Shift keeps the shape, and Alt stops the snapping"
            style={{ '--x': String(handle.x), '--y': String(handle.y), cursor: `${name}-resize` }}
            onPointerDown={(down) => startResize(down.currentTarget, down, box, handle)}
          />
        ))}
    </div>
  );
}

function startResize(element: HTMLElement, down: PointerEvent, start: Rectangle, handle: Handle): void {
  if (down.button !== 0) return;
  down.stopPropagation();
  const targets = [start, ...snapTargets()];
  const follow = (offset: Point, reach: number, { shiftKey }: PointerEvent): Drag => {
    const snapped = (axis: 'x' | 'y', size: number): Snap => {
      if (handle[axis] === 0) return { offset: 0 };
      const edge = handle[axis] < 0 ? start[axis] : start[axis] + size;
      return snapEdge(edge, offset[axis], axis, targets, shiftKey ? 0 : reach);
    };
    const x = snapped('x', start.width);
    const y = snapped('y', start.height);
    const box = resized(start, handle, { x: x.offset, y: y.offset }, shiftKey);
    const hasChanged = box.width !== start.width || box.height !== start.height;
    return {
      box,
      copyOf: start,
      caption: `${box.width} × ${box.height}`,
      guideX: x.guide,
      guideY: y.guide,
      request: hasChanged ? { action: 'resize', bounds: box } : undefined,
    };
  };
  followDrag(element, down, { follow });
}

/** The box that the keyboard last asked for. It stands for the selection's until a later frame than `frame` comes. */
let asked: { components: string[]; bounds: Rectangle; isAnswered: boolean; frame?: FrameSection | undefined } | undefined;

export async function resizeByKey(offset: Point): Promise<void> {
  const isFrameBehind = asked !== undefined && (!asked.isAnswered || asked.frame === sections.frame.value);
  const start = asked && isFrameBehind && haveSameNames(asked.components, selection.value) ? asked.bounds : selectedBounds.value;
  if (!start) return;
  const request = { components: selection.value, bounds: resized(start, { x: 1, y: 1 }, offset, false), isAnswered: false };
  asked = request;
  const { changed } = await actOnSelection({ action: 'resize', bounds: request.bounds });
  if (asked === request) asked = changed ? { ...request, isAnswered: true, frame: sections.frame.value } : undefined;
}
