import fs from 'node:fs';
import { installCodeServer } from './codeServer.js';
import { publish } from './dotnet.js';
import { debugFolder, releaseExecutable, vsixPath } from './paths.js';
import { installDependencies, requireDotnet } from './prerequisites.js';
import { Failure } from './run.js';
import { hostTarget } from './targets.js';

/**
 * Gets VS Code and the extension ready, and returns the environment that tells the harness where they are.
 * @param {{ debug: boolean }} options With `debug`, the extension wraps the last debug build, which takes a second.
 */
export async function prepareEditors({ debug }) {
  requireDotnet();
  installDependencies();
  installCodeServer();
  const { packVsix, stageForDevelopment } = await import('./extension.js');
  if (debug && !fs.existsSync(debugFolder)) throw new Failure('There is no debug build yet: run `dotnet build server/Itex.Cli`.');
  const server = debug ? debugFolder : publish(hostTarget());
  return {
    ITEX_EXTENSION: debug ? await stageForDevelopment(server) : await packVsix(hostTarget(), server),
    ITEX_EXE: `${server}/itex`,
  };
}

/** The same, with the .vsix and the server that `npm test` has built. */
export function useLastPackages() {
  const vsix = vsixPath(hostTarget());
  if (!fs.existsSync(vsix) || !fs.existsSync(releaseExecutable))
    throw new Failure('There is no package to test yet: run `npm test` first.');
  installCodeServer();
  return { ITEX_EXTENSION: vsix, ITEX_EXE: releaseExecutable };
}
