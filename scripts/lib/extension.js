import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { inRoot } from './paths.js';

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
