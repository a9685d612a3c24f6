import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { inRoot, vsixPath } from './paths.js';
import { announce } from './run.js';

const source = inRoot('vscode-extension');
const copied = ['package.json', 'README.md', 'language-configuration.json', 'media'];

/**
 * Lays the extension out in `folder` as VS Code loads it, all but the server.
 * @param {string} folder
 */
export async function stageExtension(folder) {
  fs.rmSync(folder, { recursive: true, force: true });
  fs.mkdirSync(folder, { recursive: true });
  for (const name of copied.filter((name) => fs.existsSync(path.join(source, name)))) {
    fs.cpSync(path.join(source, name), path.join(folder, name), { recursive: true });
  }

  /** @type {import('esbuild').BuildOptions} */
  const common = {
    absWorkingDir: source,
    bundle: true,
    minify: true,
    keepNames: true,
    outdir: path.join(folder, 'dist'),
    logLevel: 'warning',
  };
  await build({ ...common, entryPoints: { extension: 'src/extension.ts' }, platform: 'node', target: 'node20', external: ['vscode'] });
  if (fs.existsSync(path.join(source, 'webview/main.ts'))) {
    // A style sheet that main.ts imports becomes dist/webview.css, with its fonts beside it.
    await build({ ...common, entryPoints: { webview: 'webview/main.ts' }, target: 'es2023', loader: { '.ttf': 'file' } });
  }
}

/**
 * Stages the extension around a link to a built server, for a development window or a quick test.
 * @param {string} serverFolder
 */
export async function stageForDevelopment(serverFolder) {
  const folder = inRoot('artifacts/extension/development');
  await stageExtension(folder);
  fs.symlinkSync(serverFolder, path.join(folder, 'server'), 'junction');
  return folder;
}

/**
 * @param {import('./targets.js').Target} target
 * @param {string} serverFolder
 */
export async function packVsix(target, serverFolder) {
  announce(`Packing the extension for ${target.runtime}`);
  const folder = inRoot('artifacts/extension', target.runtime);
  await stageExtension(folder);
  fs.cpSync(serverFolder, path.join(folder, 'server'), { recursive: true });
  const { createVSIX } = await import('@vscode/vsce');
  await createVSIX({
    cwd: folder,
    packagePath: vsixPath(target),
    target: target.vscode,
    dependencies: false,
    allowMissingRepository: true,
    rewriteRelativeLinks: false,
  });
  fs.rmSync(folder, { recursive: true });
  return vsixPath(target);
}
