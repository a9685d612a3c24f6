import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { grammar } from './grammar.js';
import { bundleNotices, noticesName } from './notices.js';
import { inRoot, vsixPath } from './paths.js';
import { announce } from './run.js';

const source = inRoot('vscode-extension');

/**
 * Lays the extension out in `folder` as VS Code loads it, all but the server.
 * @param {string} folder
 * @param {string} [picturesUrl]
 */
export async function stageExtension(folder, picturesUrl) {
  fs.rmSync(folder, { recursive: true, force: true });
  for (const name of ['package.json', 'language-configuration.json', 'media']) {
    fs.cpSync(path.join(source, name), path.join(folder, name), { recursive: true });
  }
  for (const name of ['LICENSE', 'schemas/itex.schema.json', 'schemas/itex-module.schema.json', 'schemas/itextest.schema.json']) {
    fs.cpSync(inRoot(name), path.join(folder, name));
  }
  // New Project offers the examples. A failed scenario may have left its pictures among them.
  fs.cpSync(inRoot('examples'), path.join(folder, 'examples'), {
    recursive: true,
    filter: (file) => !/\.(actual|diff)\.png$|README\.md$/.test(file),
  });
  const bundled = await bundle(path.join(folder, 'dist'));
  fs.writeFileSync(path.join(folder, 'dist/itex.tmLanguage.json'), JSON.stringify(grammar()));
  fs.writeFileSync(path.join(folder, noticesName), bundleNotices(bundled));
  fs.writeFileSync(path.join(folder, 'README.md'), extensionPage(picturesUrl));
}

/**
 * Returns the files that went into the bundles.
 * @param {string} outdir
 */
async function bundle(outdir, { forDebugging = false } = {}) {
  const layout = { minify: !forDebugging, sourcemap: forDebugging };
  const common = { ...layout, absWorkingDir: source, bundle: true, keepNames: true, metafile: /** @type {const} */ (true), outdir };
  const builds = [
    build({ ...common, entryPoints: { extension: 'src/extension.ts' }, platform: 'node', target: 'node20', external: ['vscode'] }),
    // A style sheet that main.ts imports becomes dist/webview.css, with its fonts beside it.
    build({ ...common, entryPoints: { webview: 'webview/main.ts' }, target: 'es2023', loader: { '.ttf': 'file' } }),
  ];
  return (await Promise.all(builds)).flatMap(({ metafile }) => Object.keys(metafile.inputs)).map((file) => path.resolve(source, file));
}

/**
 * VS Code shows the pictures of an extension's page only from an HTTPS address. With none, the page goes without.
 * @param {string} [picturesUrl] Where the files of vscode-extension/media/screenshots are published.
 */
export function extensionPage(picturesUrl) {
  const readme = fs.readFileSync(path.join(source, 'README.md'), 'utf8');
  if (picturesUrl === undefined) return readme.replace(/^!\[.*\)(\r?\n)+/gm, '');
  const folder = picturesUrl.replace(/\/?$/, '/');
  return readme.replace(/\]\(media\/screenshots\/(.+?)\)/g, (_, name) => `](${new URL(String(name), folder).href})`);
}

/**
 * Stages the extension around a link to a built server, for a development window or a quick test.
 * @param {string} serverFolder
 */
export async function stageForDevelopment(serverFolder) {
  const folder = inRoot('artifacts/extension/development');
  await stageExtension(folder);
  await bundle(path.join(folder, 'dist'), { forDebugging: true });
  fs.symlinkSync(serverFolder, path.join(folder, 'server'), 'junction');
  return folder;
}

/**
 * @param {import('./targets.js').Target} target
 * @param {string} serverFolder
 * @param {string} [picturesUrl]
 */
export async function packVsix(target, serverFolder, picturesUrl) {
  announce(`Packing the extension for ${target.runtime}`);
  const folder = inRoot('artifacts/extension', target.runtime);
  await stageExtension(folder, picturesUrl);
  fs.cpSync(serverFolder, path.join(folder, 'server'), { recursive: true });
  // The folder holds only what is to be shipped; vsce warns unless it is told so.
  fs.writeFileSync(path.join(folder, '.vscodeignore'), '');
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
