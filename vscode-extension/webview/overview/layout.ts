// No graph library is used, because a menu's pages lead to each other and back, and each must stay in the row of its distance
// from the first page. The layered layouts of dagre and ELK put the two ends of every arrow in different rows, which turns
// such a menu into one tall column.
import type { PageSummary } from '../../src/preview/protocol';
import type { Point, Rectangle, Size } from '../screen/geometry';

const gap = { x: 28, y: 100 };
const margin = 24;

/** Rows of pages, by how many arrows each is from the first, either way. Pages with no arrows come last. */
function rows(pages: PageSummary[]): string[][] {
  const neighbours = new Map(pages.map((page) => [page.name, page.links.map((link) => link.to)]));
  for (const { name, links } of pages) for (const { to } of links) neighbours.get(to)?.push(name);
  const placed = new Set<string>();
  const result: string[][] = [];
  const alone: string[] = [];
  for (const { name } of pages) {
    if (placed.has(name)) continue;
    placed.add(name);
    const levels = [];
    for (let level = [name]; level.length > 0;) {
      levels.push(level);
      level = level.flatMap((from) => neighbours.get(from) ?? []).filter((to) => neighbours.has(to) && !placed.has(to) && placed.add(to));
    }
    if (levels.length > 1) result.push(...levels);
    else alone.push(name);
  }
  const perRow = Math.max(3, ...result.map((row) => row.length));
  while (alone.length > 0) result.push(alone.splice(0, perRow));
  return result;
}

export function layOut(pages: PageSummary[], card: Size): Size & { boxes: Map<string, Rectangle> } {
  const all = rows(pages);
  const rowWidth = (row: string[]): number => row.length * (card.width + gap.x) - gap.x;
  const width = Math.max(0, ...all.map(rowWidth)) + 2 * margin;
  const boxes = new Map<string, Rectangle>();
  all.forEach((row, r) => {
    row.forEach((name, i) => {
      boxes.set(name, { x: (width - rowWidth(row)) / 2 + i * (card.width + gap.x), y: margin + r * (card.height + gap.y), ...card });
    });
  });
  return { width, height: all.length * (card.height + gap.y) - gap.y / 2 + margin, boxes };
}

function curve(start: Point, bend: number, end: Point, labelAt: number): { path: string; label: Point } {
  const along = (a: number, b: number, c: number, d: number, t = labelAt): number =>
    (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t ** 2 * c + t ** 3 * d;
  return {
    path: ['M', start.x, start.y, 'C', start.x, bend, end.x, bend, end.x, end.y].join(' '),
    label: { x: along(start.x, start.x, end.x, end.x), y: along(start.y, bend, bend, end.y) },
  };
}

/**
 * The curve of an arrow and the place for its label. Arrows fan out downwards, so the labels go near the lower page:
 * that of the arrow into it just above it, and that of the arrow out of it a line higher.
 */
export function route(from: Rectangle, to: Rectangle): { path: string; label: Point } {
  if (from.y === to.y) {
    const [y, isForward] = [from.y + from.height, to.x > from.x];
    const side = isForward ? 0.8 : 0.35;
    const bend = y + (isForward ? 0.25 : 0.5) * gap.y;
    return curve({ x: from.x + side * from.width, y }, bend, { x: to.x + (1 - side) * to.width, y: y + 2 }, 0.5);
  }
  const isDown = to.y > from.y;
  const [upper, lower] = isDown ? [from, to] : [to, from];
  const low = { x: lower.x + lower.width * (isDown ? 0.3 : 0.7), y: lower.y - 2 };
  const spread = 0.45 * Math.tanh((low.x - upper.x - upper.width / 2) / (1.5 * upper.width));
  const high = { x: upper.x + upper.width * (0.5 + spread), y: upper.y + upper.height + 2 };
  const bend = high.y + 0.35 * (low.y - high.y);
  return isDown ? curve(high, bend, low, 0.89) : curve(low, bend, high, 0.28);
}
