import type { ComponentBox } from '../../src/preview/protocol';

export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export type Rectangle = Point & Size;

/** Device pixels to one of the module's. A chosen zoom is a whole number of them, so that every pixel is the same size. */
export function deviceScale(zoom: number | 'fit', frame: Size, room: Size, density: number): number {
  if (zoom !== 'fit') return Math.max(1, Math.round(zoom * density));
  const scale = Math.max(0.1, Math.min(room.width / frame.width, room.height / frame.height) * density);
  return scale >= 4 || Math.floor(scale) / scale > 0.9 ? Math.floor(scale) : scale;
}

export function contains(box: Rectangle, { x, y }: Point): boolean {
  return x >= box.x && y >= box.y && x < box.x + box.width && y < box.y + box.height;
}

export function encloses(outer: Rectangle, inner: Rectangle): boolean {
  return contains(outer, inner) && inner.x + inner.width <= outer.x + outer.width && inner.y + inner.height <= outer.y + outer.height;
}

export function union(boxes: Rectangle[]): Rectangle {
  const x = Math.min(...boxes.map((box) => box.x));
  const y = Math.min(...boxes.map((box) => box.y));
  const right = Math.max(...boxes.map((box) => box.x + box.width));
  const bottom = Math.max(...boxes.map((box) => box.y + box.height));
  return { x, y, width: right - x, height: bottom - y };
}

/** The components at a point, smallest first, so that a label wins over its button. An invisible key loses a tie. */
export function componentsAt(components: ComponentBox[], point: Point): ComponentBox[] {
  const weight = (item: ComponentBox): number => item.width * item.height + (item.kind === 'key' ? 0.5 : 0);
  const grabbable = (item: ComponentBox): Rectangle => {
    const [padX, padY] = [item.width < 4 ? 2 : 0, item.height < 4 ? 2 : 0];
    return { x: item.x - padX, y: item.y - padY, width: item.width + 2 * padX, height: item.height + 2 * padY };
  };
  return components
    .filter((item) => contains(grabbable(item), point))
    .reverse()
    .sort((a, b) => weight(a) - weight(b));
}
