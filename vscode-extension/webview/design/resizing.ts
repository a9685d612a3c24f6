import type { Point, Rectangle } from '../screen/geometry';

/** Which edge a handle drags on each axis: -1 for the left or top, 1 for the right or bottom, and 0 for neither. */
export type Handle = Point;

/** The edges across from the handle stay where they are. A box keeps at least one pixel. */
export function resized(box: Rectangle, handle: Handle, offset: Point, keepsShape: boolean): Rectangle {
  let width = Math.max(1, box.width + handle.x * offset.x);
  let height = Math.max(1, box.height + handle.y * offset.y);
  const isCorner = handle.x !== 0 && handle.y !== 0;
  if (keepsShape && isCorner) {
    const factor = Math.max(width / box.width, height / box.height);
    width = Math.max(1, Math.round(box.width * factor));
    height = Math.max(1, Math.round(box.height * factor));
  }
  return {
    x: handle.x < 0 ? box.x + box.width - width : box.x,
    y: handle.y < 0 ? box.y + box.height - height : box.y,
    width,
    height,
  };
}
