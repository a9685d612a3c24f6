import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { hangGuard, installArchive, run, type Output } from './archive.js';

/** A new Wine installation in a temporary folder, with the win-x64 archive in `C:\Program Files\itex`. */
export class Wine {
  private readonly folder = fs.mkdtempSync(path.join(os.tmpdir(), 'itex-wine-'));
  private readonly prefix = path.join(this.folder, 'prefix');
  private readonly executable: string;

  // With no DISPLAY it opens no window, and with no DOTNET_ROOT the archive must bring its own runtime.
  private readonly env = {
    PATH: process.env.PATH,
    HOME: this.folder,
    LANG: 'C.UTF-8',
    WINEPREFIX: this.prefix,
    WINEDEBUG: '-all',
    WINEDLLOVERRIDES: 'mshtml=;winemenubuilder.exe=',
  };

  constructor() {
    assert.deepEqual(Object.keys(os.networkInterfaces()), ['lo'], 'Wine must run in a network namespace with only loopback.');
    fs.mkdirSync(this.prefix);

    // The server stays for five seconds between commands. It would keep a pipe open, so these two get none.
    run('wineserver', ['-p5'], { env: this.env, stdio: 'ignore' });
    const withoutMono = { ...this.env, WINEDLLOVERRIDES: `mscoree=;${this.env.WINEDLLOVERRIDES}` };
    run('wineboot', ['--init'], { env: withoutMono, stdio: 'ignore' });
    this.executable = installArchive('win-x64', this.onDriveC('Program Files'));
  }

  /** Where a path on drive C: really is. */
  onDriveC(...parts: string[]): string {
    return path.join(this.prefix, 'drive_c', ...parts);
  }

  /** Makes an empty drive such as `e:`, and returns where it really is. */
  addDrive(name: string): string {
    const drive = fs.mkdtempSync(path.join(this.folder, 'drive-'));
    this.addDevice(name, drive);
    return drive;
  }

  addDevice(name: string, target: string): void {
    fs.symlinkSync(target, path.join(this.prefix, 'dosdevices', name));
  }

  /** Runs `itex` to its end. No shell expands the arguments, as in cmd and PowerShell. */
  run(cwd: string, args: string[], { status = 0, input = '' } = {}): Output {
    return run('wine', [this.executable, ...args], { cwd, env: this.env, input }, status);
  }

  start(cwd: string, args: string[], env: NodeJS.ProcessEnv = {}) {
    return spawn('wine', [this.executable, ...args], { cwd, env: { ...this.env, ...env }, timeout: hangGuard });
  }

  remove(): void {
    run('wineserver', ['--wait'], { env: this.env });
    fs.rmSync(this.folder, { recursive: true });
  }
}
