import fs from 'node:fs';
import { unzipSync } from 'fflate';
import { list } from 'tar';

/** The files of a .tar.gz or of any kind of zip, by path. */
export function unpack(file: string): Map<string, Buffer> {
  const files = new Map<string, Buffer>();
  if (file.endsWith('.tar.gz')) {
    const onReadEntry = (entry: { path: string } & NodeJS.EventEmitter) => {
      const chunks: Buffer[] = [];
      entry.on('data', (chunk: Buffer) => chunks.push(chunk)).on('end', () => files.set(entry.path, Buffer.concat(chunks)));
    };
    list({ file, sync: true, onReadEntry });
  } else {
    for (const [name, bytes] of Object.entries(unzipSync(fs.readFileSync(file)))) files.set(name, Buffer.from(bytes));
  }
  return files;
}
