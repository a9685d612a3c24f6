import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { announce, Failure, npm, npmScript, outputOf, run } from './run.js';

// This version is VS Code 1.100, the oldest that the extension supports. It is 300 MB, so it stays out of package.json.
const version = '4.100.3';

export const codeServerFolder =
  process.env.CODE_SERVER_DIR ??
  path.join(process.env.XDG_CACHE_HOME ?? path.join(os.homedir(), '.cache'), 'itex-tools', `code-server-${version}`);

/** Installs code-server, VS Code's own server and workbench, once for each user. No package's install script runs. */
export function installCodeServer() {
  const vscode = path.join(codeServerFolder, 'lib/vscode');
  const extensions = path.join(vscode, 'extensions');
  const lastInstalled = path.join(extensions, 'node_modules/.package-lock.json');
  if (fs.existsSync(lastInstalled)) return;

  const ripgrep = outputOf('sh', ['-c', 'command -v rg']);
  if (!ripgrep) throw new Failure('The VS Code tests need ripgrep: install it, or run .ci/run, which installs all that they need.');

  announce(`Installing code-server ${version} in ${codeServerFolder}`);
  const cwd = codeServerFolder;
  fs.mkdirSync(cwd, { recursive: true });
  npm(['pack', `code-server@${version}`, '--silent'], { cwd });
  run('tar', ['xzf', `code-server-${version}.tgz`, '--strip-components=1'], { cwd });
  fs.rmSync(path.join(cwd, `code-server-${version}.tgz`));

  const install = ['install', '--omit=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'];
  const gyp = path.resolve(npmScript(), '../../node_modules/node-gyp/bin/node-gyp.js');
  const rebuild = ['rebuild', `--nodedir=${path.resolve(process.execPath, '../..')}`, '--loglevel=error'];
  const env = { npm_config_node_gyp: gyp, JOBS: 'max', MAKEFLAGS: '--silent' };
  npm(install, { cwd });
  run(path.join(cwd, 'node_modules/.bin/node-pre-gyp'), rebuild, { cwd: path.join(cwd, 'node_modules/argon2'), env });

  npm(install, { cwd: vscode });
  for (const name of ['@vscode/spdlog', 'native-watchdog', 'node-pty']) {
    run(process.execPath, [gyp, ...rebuild], { cwd: path.join(vscode, 'node_modules', name), env });
  }
  link('node_modules', path.join(vscode, 'node_modules.asar'));
  link(ripgrep, path.join(vscode, 'node_modules/@vscode/ripgrep/bin/rg'));
  npm(install, { cwd: extensions });
}

/**
 * @param {string} target
 * @param {string} name
 */
function link(target, name) {
  fs.mkdirSync(path.dirname(name), { recursive: true });
  fs.rmSync(name, { force: true });
  fs.symlinkSync(target, name);
}
