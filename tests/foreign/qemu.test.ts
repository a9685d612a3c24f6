import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, describe, it } from 'node:test';
import { copyScenarios, installArchive, run } from './archive.js';

describe('the linux-arm64 archive, under QEMU', () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'itex-qemu-'));
  after(() => fs.rmSync(folder, { recursive: true }));
  const executable = installArchive('linux-arm64', folder);
  const cwd = path.join(folder, 'projects');
  const allPassed = copyScenarios(cwd);

  // QEMU cannot follow .NET's way of mapping its compiled code twice.
  const env = { ...process.env, DOTNET_EnableWriteXorExecute: '0' };
  const itex = (args: string[], status = 0) =>
    run('qemu-aarch64', ['-L', '/usr/aarch64-linux-gnu', executable, ...args], { cwd, env }, status);

  it('passes the scenarios, with the screenshots taken on x64', () => assert.match(itex(['test']).stderr, allPassed));

  it('finds a mistake', () => {
    assert.match(itex(['lint', 'stored', '--format', 'concise'], 1).stdout, /^stored\/start\.mnu:39:35: error: .*newer-firmware/m);
  });
});
