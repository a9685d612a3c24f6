import type { Page, Rectangle } from '../../src/preview/protocol';
import type { Point, Size } from '../stage/geometry';

const gap = { x: 28, y: 84 };
const margin = 24;

/** Rows of pages, by how many taps each is from the first. Pages that it does not lead to start rows of their own. */
function rows(pages: Page[]): string[][] {
  const links = new Map(pages.map((page) => [page.name, page.links.map((link) => link.to)]));
  const placed = new Set<string>();
  const result: string[][] = [];
  const alone: string[] = [];
  for (const { name } of pages) {
    if (placed.has(name)) continue;
    placed.add(name);
    const levels = [];
    for (let level = [name]; level.length > 0;) {
      levels.push(level);
      level = level.flatMap((from) => links.get(from) ?? []).filter((to) => links.has(to) && !placed.has(to) && placed.add(to));
    }
    if (levels.length > 1) result.push(...levels);
    else alone.push(name);
  }
  const perRow = Math.max(3, ...result.map((row) => row.length));
  while (alone.length > 0) result.push(alone.splice(0, perRow));
  return result;
}

export function layOut(pages: Page[], card: Size): Size & { boxes: Map<string, Rectangle> } {
  const all = rows(pages);
  const rowWidth = (row: string[]): number => row.length * (card.width + gap.x) - gap.x;
  const width = Math.max(0, ...all.map(rowWidth)) + 2 * margin;
  const boxes = new Map<string, Rectangle>();
  all.forEach((row, r) => {
    row.forEach((name, i) => {
      boxes.set(name, { x: (width - rowWidth(row)) / 2 + i * (card.width + gap.x), y: margin + r * (card.height + gap.y), ...card });
    });
  });
  return { width, height: all.length * (card.height + gap.y) + margin, boxes };
}

/** The curve of an arrow and the place for its label. Arrows down keep left and arrows up keep right, so that a pair stays apart. */
export function route(from: Rectangle, to: Rectangle): { path: string; label: Point } {
  const lean = Math.max(-0.2, Math.min(0.2, ((to.x - from.x) / from.width) * 0.2));
  const side = to.y > from.y ? 0.32 : 0.68;
  const start = { x: from.x + from.width * (side + lean), y: to.y < from.y ? from.y : from.y + from.height };
  const end = { x: to.x + to.width * (side - lean), y: to.y > from.y ? to.y - 2 : to.y + to.height + 2 };
  const sameRow = from.y === to.y;
  const bend = sameRow ? start.y + (to.x > from.x ? 0.4 : 0.75) * gap.y : (start.y + end.y) / 2;
  const t = sameRow ? 0.5 : 0.72;
  const along = (a: number, b: number, c: number, d: number): number =>
    (1 - t) ** 3 * a + 3 * (1 - t) ** 2 * t * b + 3 * (1 - t) * t ** 2 * c + t ** 3 * d;
  return {
    path: ['M', start.x, start.y, 'C', start.x, bend, end.x, bend, end.x, end.y].join(' '),
    label: { x: along(start.x, start.x, end.x, end.x), y: along(start.y, bend, bend, end.y) },
  };
}
