import fs from 'node:fs';
import path from 'node:path';
import { zipSync } from 'fflate';
import { create } from 'tar';
import { archivePath } from './paths.js';
import { announce } from './run.js';

/**
 * Packs a build as the command-line archive, which unpacks to one folder, `itex`.
 * @param {import('./targets.js').Target} target
 * @param {string} folder
 */
export function packArchive(target, folder) {
  announce(`Packing the command line for ${target.runtime}`);
  const file = archivePath(target);
  const names = fs
    .readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => fs.statSync(path.join(folder, name)).isFile())
    .map((name) => name.replaceAll(path.sep, '/'))
    .sort();
  if (target.archive === 'zip') {
    fs.writeFileSync(file, zipSync(Object.fromEntries(names.map((name) => [`itex/${name}`, fs.readFileSync(path.join(folder, name))]))));
  } else {
    /** @param {import('tar').WriteEntry} entry Windows has no executable bit to copy. */
    const onWriteEntry = (entry) => {
      if (entry.stat) entry.stat.mode = (entry.stat.mode & ~0o777) | (path.basename(entry.path) === target.executable ? 0o755 : 0o644);
    };
    create({ file, cwd: folder, prefix: 'itex', gzip: true, portable: true, sync: true, onWriteEntry }, names);
  }
  return file;
}
