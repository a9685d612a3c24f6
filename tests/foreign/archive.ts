import assert from 'node:assert/strict';
import { spawnSync, type SpawnSyncOptions } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { archivePath, inRoot } from '../../scripts/lib/paths.js';
import { targetNamed } from '../../scripts/lib/targets.js';
import { unpack } from '../install/unpack.js';

export const hangGuard = 5 * 60_000;

export interface Output {
  stdout: string;
  stderr: string;
}

/** Unpacks a platform's command-line archive, and returns the path of its executable. */
export function installArchive(runtime: string, folder: string): string {
  const target = targetNamed(runtime);
  for (const [name, bytes] of unpack(archivePath(target))) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), bytes, { mode: 0o755 });
  }
  return path.join(folder, 'itex', target.executable);
}

/** Copies the examples and the files of release 0.1.0, with their screenshots from Linux. Returns what `itex test` must say. */
export function copyScenarios(folder: string): RegExp {
  fs.cpSync(inRoot('examples'), folder, { recursive: true });
  fs.cpSync(inRoot('tests/Itex.Cli.Tests/Releases/0.1.0/stored'), path.join(folder, 'stored'), { recursive: true });
  const count = fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.itextest.json')).length;
  return new RegExp(`^Ran ${count} scenarios: ${count} passed, 0 failed\\.`, 'm');
}

/** Runs a program to its end, and checks its exit code. */
export function run(program: string, args: string[], options: SpawnSyncOptions, expectedStatus = 0): Output {
  const result = spawnSync(program, args, { ...options, encoding: 'utf8', timeout: hangGuard });
  assert.ifError(result.error);
  assert.equal(result.status, expectedStatus, `${program} ${args.join(' ')}\n${result.stdout}${result.stderr}`);
  return result;
}
