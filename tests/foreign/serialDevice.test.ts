import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { it } from 'node:test';
import { releaseExecutable } from '../../scripts/lib/paths.js';
import { checkSerialDevice, doubler } from './serialDevice.js';

// It stands beside the same test under Wine, since both need a C compiler and Python.
it('the Linux build runs a program on a serial device, with DTR and RTS on', (test) => {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'itex-serial-'));
  test.after(() => fs.rmSync(cwd, { recursive: true }));
  fs.writeFileSync(path.join(cwd, 'TU480A.mnu'), doubler);
  const executable = process.env.ITEX_EXE ?? releaseExecutable;
  return checkSerialDevice((device, env) =>
    spawn(executable, ['run', '--port', `RS2=${device}`], { cwd, env: { ...process.env, ...env } }),
  );
});
