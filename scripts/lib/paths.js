import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** @param {string[]} parts */
export const inRoot = (...parts) => path.resolve(root, ...parts);

/**
 * @param {string} file
 * @returns {unknown}
 */
export const readJson = (file) => JSON.parse(fs.readFileSync(file, 'utf8'));

export const { version } = /** @type {{ version: string }} */ (readJson(inRoot('package.json')));

export const solution = inRoot('itex-lsp.sln');
export const cliProject = inRoot('server/Itex.Cli');
export const debugFolder = inRoot('artifacts/bin/Itex.Cli/debug');
export const releaseFolder = inRoot('dist/itex');
export const releaseExecutable = path.join(releaseFolder, process.platform === 'win32' ? 'itex.exe' : 'itex');
export const hookFolder = inRoot('artifacts/hook');
export const hookExecutable = path.join(hookFolder, path.basename(releaseExecutable));
export const toolPackagePath = inRoot(`dist/itex.${version}.nupkg`);

/** @param {import('./targets.js').Target} target */
export const vsixPath = (target) => inRoot(`dist/itex-${version}-${target.runtime}.vsix`);

/** @param {import('./targets.js').Target} target */
export const archivePath = (target) => inRoot(`dist/itex-${version}-${target.runtime}.${target.archive}`);
