import { signal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ComponentBox, FrameSection } from '../../src/preview/protocol';
import { union, type Point, type Rectangle } from './geometry';
import { picture, placedAt, zoom } from './picture';
import { snap, type Snap } from './snapping';

const snapReach = 5;

interface Drag {
  screen: Rectangle;
  grabbed: ComponentBox;
  /** Around all that moves, where it was at the start. */
  box: Rectangle;
  /** What it can snap to. */
  others: Rectangle[];
  x: Snap;
  y: Snap;
}

/** The drag in progress. */
export const drag = signal<Drag>();

export function startDrag(frame: FrameSection, grabbed: ComponentBox, moved: ComponentBox[]): void {
  const screen = { x: 0, y: 0, width: frame.width, height: frame.height };
  const others = [screen, ...frame.components.filter((item) => !moved.includes(item))];
  drag.value = { screen, grabbed, box: union(moved), others, x: { offset: 0 }, y: { offset: 0 } };
}

export function dragBy(offset: Point, isSnapping: boolean): void {
  if (!drag.value) return;
  const { box, others } = drag.value;
  const reach = isSnapping ? snapReach / zoom.value : 0;
  drag.value = { ...drag.value, x: snap(box, offset.x, 'x', others, reach), y: snap(box, offset.y, 'y', others, reach) };
}

/** The picture that follows the pointer, and the guides that it snaps to. */
export function DragOverlay() {
  if (!drag.value) return null;
  const { screen, grabbed, box, x, y } = drag.value;
  return (
    <>
      <div class="ghost" style={placedAt({ ...box, x: box.x + x.offset, y: box.y + y.offset })}>
        <CopyOfPicture area={box} />
        <span>{`${grabbed.anchorX + x.offset}, ${grabbed.anchorY + y.offset}`}</span>
      </div>
      {x.guide !== undefined && <div class="guide" style={placedAt({ ...screen, x: x.guide, width: 0 })} />}
      {y.guide !== undefined && <div class="guide" style={placedAt({ ...screen, y: y.guide, height: 0 })} />}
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
