import fs from 'node:fs';
import path from 'node:path';

/** Why a new project cannot have this name. Windows' rules apply everywhere, since a project is shared. */
export function folderNameProblem(parent: string, name: string): string | undefined {
  if (name.trim() === '') return 'Give the project a name.';
  if (/[<>:"/\\|?*\p{Cc}]/u.test(name)) return 'The name of a folder cannot hold any of < > : " / \\ | ? *';
  if (/[. ]$/.test(name)) return 'The name of a folder cannot end with a dot or a space.';
  if (/^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i.test(name)) return 'Windows keeps that name for a device.';
  return fs.existsSync(path.join(parent, name)) ? 'The folder already holds something of that name.' : undefined;
}
