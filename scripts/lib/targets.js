import { Failure } from './run.js';

/**
 * @typedef {object} Target
 * @property {string} runtime .NET's name for the platform, and ours.
 * @property {string} vscode VS Code's name for it, which is also Node's.
 * @property {string} executable
 * @property {'zip' | 'tar.gz'} archive
 */

/** @type {Target[]} */
export const targets = [
  { runtime: 'win-x64', vscode: 'win32-x64', executable: 'itex.exe', archive: 'zip' },
  { runtime: 'linux-x64', vscode: 'linux-x64', executable: 'itex', archive: 'tar.gz' },
  { runtime: 'linux-arm64', vscode: 'linux-arm64', executable: 'itex', archive: 'tar.gz' },
  { runtime: 'osx-x64', vscode: 'darwin-x64', executable: 'itex', archive: 'tar.gz' },
  { runtime: 'osx-arm64', vscode: 'darwin-arm64', executable: 'itex', archive: 'tar.gz' },
];

const names = targets.map((target) => target.runtime).join(', ');

/** @param {string} runtime */
export function targetNamed(runtime) {
  const target = targets.find((target) => target.runtime === runtime);
  if (!target) throw new Failure(`There is no target "${runtime}": choose from ${names}.`);
  return target;
}

/**
 * @param {string} platform
 * @param {string} arch
 */
export function hostTarget(platform = process.platform, arch = process.arch) {
  // Windows on Arm runs x64 programs.
  const target = targets.find((target) => target.vscode === (platform === 'win32' ? 'win32-x64' : `${platform}-${arch}`));
  if (!target) throw new Failure(`iTex has no build for ${platform} on ${arch}, only for ${names}: use the dotnet tool (docs/install.md).`);
  return target;
}

/** Every target but this machine's. */
export const foreignTargets = () => targets.filter((target) => target !== hostTarget());
