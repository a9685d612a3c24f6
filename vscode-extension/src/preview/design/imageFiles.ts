import fs from 'node:fs/promises';
import path from 'node:path';

export interface PlacedFile {
  file: string;
  /** It was not there before. */
  isNew: boolean;
}

/** Puts a file into a folder, unless it is there already. It never replaces another: `logo.png` then becomes `logo2.png`. */
export async function placeInFolder(folder: string, name: string, content: Uint8Array): Promise<PlacedFile> {
  const { name: stem, ext } = path.win32.parse(name);
  // An SD card does not tell upper case from lower.
  const existing = new Map((await fs.readdir(folder)).map((entry) => [entry.toLowerCase(), path.join(folder, entry)]));
  for (let number = 1; ; number++) {
    const candidate = number === 1 ? `${stem}${ext}` : `${stem}${number}${ext}`;
    const taken = existing.get(candidate.toLowerCase());
    if (taken === undefined) {
      const file = path.join(folder, candidate);
      await fs.writeFile(file, content, { flag: 'wx' });
      return { file, isNew: true };
    }
    if (await holds(taken, content)) return { file: taken, isNew: false };
  }
}

async function holds(file: string, content: Uint8Array): Promise<boolean> {
  const status = await fs.stat(file);
  return status.isFile() && status.size === content.length && (await fs.readFile(file)).equals(content);
}
