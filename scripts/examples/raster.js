// A small anti-aliased painter. A shape is its signed distance function, so strokes and unions are arithmetic.
import { PNG } from 'pngjs';

/** @typedef {(x: number, y: number) => number} Shape Distance to the edge, negative inside. */
/** @typedef {number | ((x: number, y: number) => number)} Paint A colour as 0xRRGGBB, or one for each pixel. */
/** @typedef {[shape: Shape, paint: Paint, opacity?: number]} Layer */
/** @typedef {{ width: number, height: number, data: Buffer }} Raster Rows of red, green, blue and alpha. */

/** @type {(value: number) => number} */
const unit = (value) => Math.min(1, Math.max(0, value));

/** @type {Shape} */
export const everywhere = () => -1;

/** @type {(cx: number, cy: number, radius: number) => Shape} */
export const disc = (cx, cy, radius) => (x, y) => Math.hypot(x - cx, y - cy) - radius;

/** @type {(left: number, top: number, width: number, height: number, radius?: number) => Shape} */
export const box =
  (left, top, width, height, radius = 0) =>
  (x, y) => {
    const dx = Math.abs(x - left - width / 2) - width / 2 + radius;
    const dy = Math.abs(y - top - height / 2) - height / 2 + radius;
    return Math.hypot(Math.max(dx, 0), Math.max(dy, 0)) + Math.min(Math.max(dx, dy), 0) - radius;
  };

/** @type {(...shapes: Shape[]) => Shape} */
export const union =
  (...shapes) =>
  (x, y) =>
    Math.min(...shapes.map((shape) => shape(x, y)));

/** @type {(shape: Shape, hole: Shape) => Shape} */
export const without = (shape, hole) => (x, y) => Math.max(shape(x, y), -hole(x, y));

/** @type {(shape: Shape, width: number) => Shape} */
export const outline = (shape, width) => (x, y) => Math.abs(shape(x, y)) - width / 2;

/** @type {(width: number, ...points: [number, number][]) => Shape} */
export const line = (width, ...points) =>
  union(
    ...points.slice(1).map(([bx, by], index) => {
      const [ax, ay] = points[index] ?? [bx, by];
      return /** @type {Shape} */ (x, y) => {
        const along = unit(((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2));
        return Math.hypot(x - ax - along * (bx - ax), y - ay - along * (by - ay)) - width / 2;
      };
    }),
  );

/**
 * The point at an angle in degrees, clockwise from twelve o'clock.
 * @type {(cx: number, cy: number, radius: number, angle: number) => [number, number]}
 */
export const polar = (cx, cy, radius, angle) => [
  cx + radius * Math.sin((angle * Math.PI) / 180),
  cy - radius * Math.cos((angle * Math.PI) / 180),
];

/** @type {(cx: number, cy: number, x: number, y: number) => number} */
export const angleOf = (cx, cy, x, y) => (Math.atan2(x - cx, cy - y) * 180) / Math.PI;

/**
 * An arc with round ends that reaches `half` degrees to each side of twelve o'clock.
 * @type {(cx: number, cy: number, radius: number, half: number, width: number) => Shape}
 */
export const arch = (cx, cy, radius, half, width) => (x, y) =>
  disc(...polar(cx, cy, radius, Math.min(half, Math.max(-half, angleOf(cx, cy, x, y)))), width / 2)(x, y);

/** @type {(from: number, to: number, amount: number) => number} */
export const mix = (from, to, amount) =>
  [16, 8, 0].reduce(
    (colour, shift) => colour | (Math.round(((from >> shift) & 255) * (1 - unit(amount)) + ((to >> shift) & 255) * unit(amount)) << shift),
    0,
  );

/** @type {(width: number, height: number, ...layers: Layer[]) => Raster} */
export function paint(width, height, ...layers) {
  const data = Buffer.alloc(width * height * 4);
  for (let index = 0; index < width * height; index++) {
    const [x, y] = [(index % width) + 0.5, Math.floor(index / width) + 0.5];
    let [colour, alpha] = [0, 0];
    for (const [shape, fill, opacity = 1] of layers) {
      const cover = unit(0.5 - shape(x, y)) * opacity;
      if (cover > 0) {
        alpha = cover + alpha * (1 - cover);
        colour = mix(colour, typeof fill === 'number' ? fill : fill(x, y), cover / alpha);
      }
    }
    data.writeUInt32BE(colour * 256 + Math.round(alpha * 255), index * 4);
  }
  return { width, height, data };
}

/** @type {(raster: Raster) => Buffer} */
export function toPng({ width, height, data }) {
  const png = new PNG({ width, height });
  png.data = data;
  return PNG.sync.write(png, { deflateStrategy: 0 });
}

/**
 * A 24-bit bitmap, which has no alpha.
 * @type {(raster: Raster) => Buffer}
 */
export function toBmp({ width, height, data }) {
  const [start, stride] = [54, Math.ceil((width * 3) / 4) * 4];
  const file = Buffer.alloc(start + stride * height);
  file.write('BM');
  [file.length, 0, start, 40, width, height, 1 | (24 << 16)].forEach((field, index) => file.writeInt32LE(field, 2 + index * 4));
  for (let index = 0; index < width * height; index++) {
    file.writeUIntLE(data.readUIntBE(index * 4, 3), start + (height - 1 - Math.floor(index / width)) * stride + (index % width) * 3, 3);
  }
  return file;
}
