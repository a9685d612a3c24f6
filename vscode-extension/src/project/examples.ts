import fs from 'node:fs/promises';
import path from 'node:path';
import { modules, type Module } from './modules';

/** One of the projects in `examples`, which the extension is packaged with. */
export interface Example {
  name: string;
  folder: string;
  module: Module;
  /** The first sentence of the comment that its main file starts with. */
  summary: string;
}

export async function examplesIn(parent: string): Promise<Example[]> {
  const entries = await fs.readdir(parent, { withFileTypes: true });
  const names = entries.filter((entry) => entry.isDirectory()).map((entry) => entry.name);
  const examples = await Promise.all(names.sort().map((name) => readExample(path.join(parent, name))));
  return examples.filter((example) => example !== undefined);
}

/** The content of each file, by its path from the example's folder. */
export async function filesOf({ folder }: Example): Promise<Record<string, Uint8Array>> {
  const files: Record<string, Uint8Array> = {};
  for (const entry of await fs.readdir(folder, { recursive: true, withFileTypes: true })) {
    const file = path.join(entry.parentPath, entry.name);
    if (entry.isFile()) files[path.relative(folder, file)] = await fs.readFile(file);
  }
  return files;
}

async function readExample(folder: string): Promise<Example | undefined> {
  const names = await fs.readdir(folder);
  for (const module of modules) {
    const mainFile = module.mainFiles.find((name) => names.includes(name));
    if (mainFile === undefined) continue;
    const source = await fs.readFile(path.join(folder, mainFile), 'utf8');
    return { name: path.basename(folder), folder, module, summary: firstSentenceOf(source) };
  }
  return undefined;
}

function firstSentenceOf(source: string): string {
  const comment = /^(?:\/\/.*\r?\n)+/.exec(source)?.[0] ?? '';
  const words = comment.replace(/^\/\//gm, '').replace(/\s+/g, ' ').trim();
  return /^.*?\.(?= |$)/.exec(words)?.[0] ?? words;
}
