import fs from 'node:fs';
import { packArchive } from './archive.js';
import { publish } from './dotnet.js';
import { packVsix } from './extension.js';
import { inRoot, releaseFolder } from './paths.js';

/**
 * Makes the .vsix and the command-line archive of a target, and returns their paths.
 * @param {import('./targets.js').Target} target
 * @param {string} [picturesUrl] Where the pictures of the extension's page are published.
 */
export async function packTarget(target, picturesUrl) {
  fs.mkdirSync(inRoot('dist'), { recursive: true });
  const folder = publish(target);
  const files = [await packVsix(target, folder, picturesUrl), packArchive(target, folder)];
  if (folder !== releaseFolder) fs.rmSync(folder, { recursive: true });
  return files;
}
