import { arch, box, disc, everywhere, line, outline, paint, union, without } from './raster.js';

const [ink, edge, teal] = [0x1b2733, 0xcfd8e0, 0x0b8576];

/** @type {(width: number, height: number, fill: number, ...marks: import('./raster.js').Layer[]) => import('./raster.js').Raster} */
const button = (width, height, fill, ...marks) =>
  paint(width, height, [box(0, 0, width, height, 10), edge], [box(1, 1, width - 2, height - 3, 9), fill], ...marks);

/** @type {(shackleX: number, leg: number) => import('./raster.js').Shape} */
const padlock = (shackleX, leg) =>
  union(
    without(box(22, 36, 36, 26, 5), union(disc(40, 46, 4), line(3.5, [40, 46], [40, 54]))),
    arch(shackleX, 27, 10, 90, 5),
    line(5, [shackleX - 10, 27], [shackleX - 10, 37]),
    line(5, [shackleX + 10, 27], [shackleX + 10, leg]),
  );

const eye = outline((x, y) => Math.max(disc(34, 29, 15)(x, y), disc(34, 13, 15)(x, y)), 2);

export default {
  'back.png': paint(480, 272, [everywhere, 0xffffff], [box(244, 0, 236, 272), 0xe9eef2], [box(244, 0, 1, 272), edge]),
  'key.png': button(66, 56, 0xffffff),
  'erase.png': button(66, 56, 0xdde4ea, [
    union(
      line(2, [19, 27], [27, 18], [46, 18], [46, 36], [27, 36], [19, 27]),
      line(2, [32, 23], [40, 31]),
      line(2, [40, 23], [32, 31]),
    ),
    ink,
  ]),
  'enter.png': button(66, 56, teal, [line(3.5, [22, 28], [30, 36], [44, 19]), 0xffffff]),
  'field.png': paint(212, 56, [box(0, 0, 212, 56, 10), teal], [box(2, 2, 208, 52, 8), 0xf6fbfa]),
  'left.png': button(68, 44, 0xffffff, [line(2.5, [37, 14], [30, 21], [37, 28]), ink]),
  'eye.png': button(68, 44, 0xffffff, [union(eye, disc(34, 21, 3.5)), ink]),
  'right.png': button(68, 44, 0xffffff, [line(2.5, [31, 14], [38, 21], [31, 28]), ink]),
  'wide.png': paint(144, 44, [box(0, 0, 144, 44, 22), 0xffffff, 0.18]),
  'open.png': paint(80, 80, [disc(40, 40, 40), 0xffffff, 0.18], [padlock(55, 30), 0xffffff]),
  'shut.png': paint(80, 80, [disc(40, 40, 40), 0xffffff, 0.18], [padlock(40, 37), 0xffffff]),
};
