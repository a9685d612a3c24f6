import { box, disc, everywhere, line, paint, union } from './raster.js';

const [ground, card, edge] = [0x0d1117, 0x161c26, 0x2a3342];

/** @type {(width: number, height: number, ...marks: import('./raster.js').Layer[]) => import('./raster.js').Raster} */
const panel = (width, height, ...marks) =>
  paint(width, height, [box(0, 0, width, height, 8), edge], [box(1, 1, width - 2, height - 2, 7), card], ...marks);

/** @type {(sign: import('./raster.js').Shape) => import('./raster.js').Raster} */
const step = (sign) => paint(56, 56, [disc(28, 28, 28), edge], [sign, 0xe8edf4]);

const minus = line(3, [19, 28], [37, 28]);
const grid = union(
  ...Array.from({ length: 6 }, (_, row) => box(48, 44 + row * 50, 480, 1)),
  ...Array.from({ length: 7 }, (_, column) => box(48 + column * 80, 44, 1, 251)),
);

export default {
  'back.png': paint(800, 480, [everywhere, ground], [box(0, 0, 800, 56), card], [box(0, 56, 800, 1), edge]),
  'chart.png': panel(576, 328, [grid, 0x252e3c]),
  'card.png': panel(180, 158),
  'row.png': panel(768, 96),
  'button.png': paint(184, 52, [box(0, 0, 184, 52, 8), 0x39465a], [box(1, 1, 182, 50, 7), 0x222b39]),
  'minus.png': step(minus),
  'plus.png': step(union(minus, line(3, [28, 19], [28, 37]))),
};
