import type { PlatformPath } from 'node:path';

export interface Surroundings {
  path: PlatformPath;
  extensionFolder: string;
  homeFolder: string;
  workspaceFolder: string | undefined;
  trusted: boolean;
}

export function bundledServerPath({ path, extensionFolder }: Surroundings): string {
  return path.join(extensionFolder, 'server', path.sep === '\\' ? 'itex.exe' : 'itex');
}

/** The executable that the `itex.server.path` setting stands for. A bare name is left for the system to find on PATH. */
export function serverPath(setting: string, surroundings: Surroundings): string {
  const { path, homeFolder, workspaceFolder, trusted } = surroundings;
  // Explorer's "Copy as path" adds the quotes.
  const chosen = setting.trim().replace(/^"(.*)"$/, '$1');
  if (chosen === '') return bundledServerPath(surroundings);
  if (/^~[\\/]/.test(chosen)) return path.join(homeFolder, chosen.slice(2));
  if (path.isAbsolute(chosen) || path.basename(chosen) === chosen) return chosen;

  // Even the user's own relative path would let the workspace supply the program.
  return trusted && workspaceFolder !== undefined ? path.join(workspaceFolder, chosen) : bundledServerPath(surroundings);
}
