import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string[]} parts */
export const inRoot = (...parts) => path.resolve(root, ...parts);

export const executableName = process.platform === 'win32' ? 'itex.exe' : 'itex';
export const releaseFolder = inRoot('dist/itex');
export const debugFolder = inRoot('artifacts/bin/Itex.Cli/debug');
