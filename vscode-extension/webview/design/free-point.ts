import type { Point, Rectangle, Size } from '../screen/geometry';

const step = 10;

/** The point nearest to the middle of the screen where something of this size covers the fewest others. */
export function freePoint(screen: Size, size: Size, taken: Rectangle[]): Point {
  const middle = { x: Math.floor(screen.width / 2), y: Math.floor(screen.height / 2) };
  const offsets = (room: number): number[] => {
    const steps = Math.max(0, Math.floor(room / 2 / step));
    return Array.from({ length: 2 * steps + 1 }, (_, index) => (index - steps) * step);
  };
  let best = { point: middle, covered: Infinity, distance: Infinity };
  for (const dy of offsets(screen.height - size.height)) {
    for (const dx of offsets(screen.width - size.width)) {
      const point = { x: middle.x + dx, y: middle.y + dy };
      const isCovered = (box: Rectangle): boolean =>
        Math.abs(box.x + box.width / 2 - point.x) < (box.width + size.width) / 2 &&
        Math.abs(box.y + box.height / 2 - point.y) < (box.height + size.height) / 2;
      const covered = taken.filter(isCovered).length;
      const distance = Math.hypot(dx, dy);
      if (covered < best.covered || (covered === best.covered && distance < best.distance)) best = { point, covered, distance };
    }
  }
  return best.point;
}
