import { angleOf, arch, box, disc, everywhere, line, mix, outline, paint, polar, union, without } from './raster.js';

const [ink, dim, card, edge, warm, cool, green] = [0xf2f5f9, 0x8d9bb0, 0x1c2636, 0x2c394e, 0xff8a3d, 0x3db4ff, 0x4cd694];

/** @type {(width: number, height: number, border?: number) => import('./raster.js').Raster} */
const panel = (width, height, border = edge) =>
  paint(width, height, [box(0, 0, width, height, 12), border], [box(1, 1, width - 2, height - 2, 11), card]);

/** @type {(sign: import('./raster.js').Shape) => import('./raster.js').Raster} */
const round = (sign) => paint(48, 48, [disc(24, 24, 24), 0x3a4a63], [disc(24, 24, 23), 0x253247], [sign, ink]);

/** @type {(count: number, ray: (angle: number) => import('./raster.js').Shape) => import('./raster.js').Shape} */
const around = (count, ray) => union(...Array.from({ length: count }, (_, index) => ray((index * 360) / count)));

/** @type {(cx: number, cy: number, radius: number, tip: [number, number]) => import('./raster.js').Shape} */
const drop = (cx, cy, radius, [tx, ty]) =>
  union(...Array.from({ length: 24 }, (_, i) => disc(cx + (tx - cx) * (i / 24) ** 2, cy + ((ty - cy) * i) / 24, radius * (1 - i / 24))));

const minus = line(3, [16, 24], [32, 24]);
const flame = without(drop(16, 20, 9, [19, 1]), drop(16, 23, 4, [15, 14]));
const ticks = union(...Array.from({ length: 21 }, (_, i) => line(1.5, polar(96, 96, 71, i * 12 - 120), polar(96, 96, 76, i * 12 - 120))));
const cog = without(
  union(
    disc(12, 12, 8),
    around(8, (angle) => line(4, [12, 12], polar(12, 12, 9, angle))),
  ),
  disc(12, 12, 4),
);

export default {
  'back.png': paint(480, 272, [everywhere, (_, y) => mix(0x151e2d, 0x0b111b, y / 272)], [box(0, 39, 480, 1), edge]),
  'dial.png': paint(
    192,
    152,
    [
      arch(96, 96, 87, 120, 10),
      (x, y) => mix(mix(cool, 0xffd479, angleOf(96, 96, x, y) / 120 + 1), 0xff5f3d, angleOf(96, 96, x, y) / 120),
    ],
    [ticks, 0x3a4a63],
  ),
  'knob.png': paint(24, 24, [disc(12, 12, 12), 0x101825], [disc(12, 12, 9), ink]),
  'minus.png': round(minus),
  'plus.png': round(union(minus, line(3, [24, 16], [24, 32]))),
  'card.png': panel(184, 72),
  'button.png': panel(88, 48),
  'action.png': paint(88, 44, [box(0, 0, 88, 44, 22), 0x3a4a63], [box(1, 1, 86, 42, 21), 0x253247]),
  'tile.png': panel(140, 168),
  'chosen.png': paint(140, 168, [outline(box(1, 1, 138, 166, 11), 2), warm]),
  'row.png': panel(448, 64),
  'popup.png': paint(480, 272, [everywhere, 0x05080d, 0.75], [box(80, 52, 320, 168, 14), warm], [box(81, 53, 318, 166, 13), card]),
  'flame.png': paint(32, 32, [flame, (_, y) => mix(0xffc24d, 0xff5f3d, y / 32)]),
  'idle.png': paint(32, 32, [flame, 0x4a5a73]),
  'sun.png': paint(
    40,
    40,
    [disc(20, 20, 9), 0xffc24d],
    [around(8, (angle) => line(3, polar(20, 20, 14, angle), polar(20, 20, 18, angle))), 0xffc24d],
  ),
  'moon.png': paint(40, 40, [without(disc(20, 20, 16), disc(29, 13, 14)), green]),
  'case.png': paint(40, 40, [
    union(without(box(3, 12, 34, 24, 4), union(box(10, 0, 2, 40), box(28, 0, 2, 40))), outline(box(14, 6, 12, 10, 2), 2.5)),
    cool,
  ]),
  // A bitmap has no alpha: these are painted on the colour that their LIB makes transparent.
  'cog.bmp': paint(24, 24, [everywhere, card], [cog, ink]),
  'left.bmp': paint(24, 24, [everywhere, 0x141d2c], [line(2.5, [15, 5], [8, 12], [15, 19]), dim]),
};
