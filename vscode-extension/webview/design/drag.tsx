// What is drawn while the user moves or resizes the selection, or drags a box around components.
import { signal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { DesignParams, FrameSection } from '../../src/preview/protocol';
import type { Point, Rectangle } from '../screen/geometry';
import { picture, placedAt, zoom } from '../screen/picture';
import { sections } from '../state/live';
import { followPointer } from '../widgets/gestures';
import { actOnSelection } from './actions';
import { selection } from './selection';

const dragThreshold = 3;
const snapReach = 5;

export interface Drag {
  box: Rectangle;
  /** The part of the picture that the box shows. A box around components has none. */
  copyOf?: Rectangle;
  caption?: string;
  guideX?: number | undefined;
  guideY?: number | undefined;
  /** What to do if the button is released now. */
  request?: DesignParams | undefined;
}

export const drag = signal<Drag>();

/** A drag that was released stays in view until the frame of its edit comes. */
const released = signal<{ drag: Drag; frame: FrameSection | undefined }>();

interface DragHandlers {
  /** `reach` is how far it may snap. */
  follow: (offset: Point, reach: number, event: PointerEvent) => Drag;
  click?: () => void;
}

/** Follows a pressed pointer. It is a click until it has moved a little, and Esc cancels it. */
export function followDrag(element: HTMLElement, down: PointerEvent, { follow, click }: DragHandlers): void {
  let hasStarted = false;
  const move = (event: PointerEvent): void => {
    const dx = event.clientX - down.clientX;
    const dy = event.clientY - down.clientY;
    const isCancelled = hasStarted && !drag.value;
    const isStillClick = !hasStarted && Math.hypot(dx, dy) < dragThreshold;
    if (isCancelled || isStillClick) return;
    hasStarted = true;
    const reach = event.altKey ? 0 : snapReach / zoom.value;
    drag.value = follow({ x: Math.round(dx / zoom.value), y: Math.round(dy / zoom.value) }, reach, event);
  };
  followPointer(element, down, move, (wasReleased) => {
    if (wasReleased && !hasStarted) click?.();
    if (wasReleased && drag.value?.request) void carryOut(drag.value, drag.value.request);
    drag.value = undefined;
  });
}

/** The screen, and each component that is not selected. */
export function snapTargets(): Rectangle[] {
  const frame = sections.frame.value;
  if (!frame) return [];
  const others = frame.components.filter(({ name }) => !selection.value.includes(name));
  return [{ x: 0, y: 0, width: frame.width, height: frame.height }, ...others];
}

async function carryOut(finished: Drag, request: DesignParams): Promise<void> {
  released.value = { drag: finished, frame: sections.frame.value };
  const { changed } = await actOnSelection(request);
  if (!changed) released.value = undefined;
}

export function DragOverlay() {
  const frame = sections.frame.value;
  const awaited = released.value?.frame === frame ? released.value?.drag : undefined;
  const shown = drag.value ?? awaited;
  if (!shown || !frame) return null;
  if (!shown.copyOf) return <div class="marquee" style={placedAt(shown.box)} />;

  const { guideX, guideY } = drag.value ?? {};
  return (
    <>
      <div class="ghost" style={placedAt(shown.box)}>
        <CopyOfPicture area={shown.copyOf} />
        <span>{shown.caption}</span>
      </div>
      {guideX !== undefined && <div class="guide" style={placedAt({ x: guideX, y: 0, width: 0, height: frame.height })} />}
      {guideY !== undefined && <div class="guide" style={placedAt({ x: 0, y: guideY, width: frame.width, height: 0 })} />}
    </>
  );
}

function CopyOfPicture({ area }: { area: Rectangle }) {
  const ref = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const bitmap = picture.peek();
    if (bitmap) ref.current?.getContext('2d')?.drawImage(bitmap, -area.x, -area.y);
  }, [area]);
  return <canvas ref={ref} width={area.width} height={area.height} />;
}
