// Generates a project as heavy to draw as a finished product: a photograph behind every page, and image buttons on it.
import fs from 'node:fs';
import path from 'node:path';
import { positionOf, write, type Input } from './projects.js';

export const photoPages = 80;
const buttonsPerPage = 20;

/** A 24-bit BMP, whose width must be a multiple of 4. */
function bitmap(width: number, height: number, level: (x: number, y: number, channel: number) => number): Buffer {
  const headerSize = 54;
  const file = Buffer.alloc(headerSize + 3 * width * height);
  file.write('BM');
  file.writeUInt32LE(file.length, 2);
  [headerSize, 40, width, height].forEach((field, i) => file.writeUInt32LE(field, 10 + 4 * i));
  file.writeUInt16LE(1, 26);
  file.writeUInt16LE(24, 28);
  let offset = headerSize;
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      for (let channel = 0; channel < 3; channel++) file[offset++] = level(x, y, channel);
    }
  }
  return file;
}

/** Smooth shades with a camera's grain on them, so that it compresses as badly as a photograph does. */
function photograph(seed: number): Buffer {
  const waves = Array.from({ length: 2000 }, (_, i) => 50 * Math.sin(i / 70 + seed));
  let random = seed + 1;
  return bitmap(800, 480, (x, y, channel) => {
    random = (Math.imul(random, 1_664_525) + 1_013_904_223) >>> 0;
    const grain = random >>> 28;
    return 120 + (waves[x + 200 * channel] ?? 0) + (waves[2 * y + 300 * channel] ?? 0) + grain;
  });
}

function page(n: number): string[] {
  const button = (i: number) => [
    `  POSN(${100 + 150 * (i % 5)}, ${130 + 90 * Math.floor(i / 5)});`,
    `  IMG(img${n}_${i}, libButton${i}, stImage);`,
    `  TEXT(txt${n}_${i}, "Key ${i}", stText);`,
    `  KEY(key${n}_${i}, [SHOW(page${(n + i + 1) % photoPages});], 120, 60, TOUCH);`,
  ];
  return [
    `LIB(libPhoto${n}, "SDHC/photo${n}.bmp");`,
    ...[`STYLE(stPage${n}, Page)`, '{', `  image = libPhoto${n};`, '}'],
    ...[`PAGE(page${n}, stPage${n})`, '{', '  POSN(400, 40);', `  TEXT(head${n}, "Screen ${n}", stText);`],
    ...Array.from({ length: buttonsPerPage }, (_, i) => button(i)).flat(),
    ...['}', ''],
  ];
}

export function photoProject(folder: string): Input {
  const pages = Array.from({ length: photoPages }, (_, n) => n);
  const buttons = Array.from({ length: buttonsPerPage }, (_, i) => i);
  const buttonFace = (i: number) => bitmap(120, 60, (_, y, channel) => 40 + y + channel * 3 * i);
  for (const n of pages) fs.writeFileSync(path.join(folder, `photo${n}.bmp`), photograph(n));
  for (const i of buttons) fs.writeFileSync(path.join(folder, `button${i}.bmp`), buttonFace(i));

  const lines = [
    ...['STYLE(stText, Text)', '{', '  font = Ascii16;', '  col = white;', '  maxLen = 32;', '  curRel = CC;', '}'],
    ...['STYLE(stImage, Image)', '{', '  curRel = CC;', '}'],
    ...buttons.map((i) => `LIB(libButton${i}, "SDHC/button${i}.bmp");`),
    ...pages.flatMap(page),
    ...['SHOW(page0);', ''],
  ];
  const word = positionOf(lines, lines.length / 2, '", stText', 6);
  return { ...write(folder, 'TU800A.mnu', lines), word, label: positionOf(lines, 0, '"Screen 0', 2) };
}
