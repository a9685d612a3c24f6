import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import * as vscode from 'vscode';
import { bundledServerPath, serverPath, type Surroundings } from './serverPath';

export const serverPathSetting = 'itex.server.path';

/** The `itex` that the extension runs: the bundled one, unless the settings name another. */
export class Executable {
  constructor(private readonly extensionFolder: string) {}

  get path(): string {
    const setting = vscode.workspace.getConfiguration().get<unknown>(serverPathSetting);
    return serverPath(typeof setting === 'string' ? setting : '', this.surroundings());
  }

  get isBundled(): boolean {
    return this.path === bundledServerPath(this.surroundings());
  }

  /** Starts it with no shell, and outside the workspace, where Windows would look for a bare name first. */
  spawn(args: string[]): ChildProcessWithoutNullStreams {
    if (this.isBundled) this.allowRunning();
    return spawn(this.path, args, { cwd: this.extensionFolder, windowsHide: true });
  }

  /** The full path of one that it printed. Those start at its current folder, in which only Windows keeps links. */
  resolve(printed: string): string {
    return path.resolve(this.currentFolder(), printed);
  }

  /** A message that it printed, in which the workspace's files are named from the workspace, and not from its current folder. */
  withShortPaths(message: string): string {
    const folders = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => path.relative(this.currentFolder(), uri.fsPath));
    const prefixes = folders.filter((folder) => folder !== '').map((folder) => `${folder.replaceAll(path.sep, '/')}/`);
    return prefixes.reduce((text, prefix) => text.replaceAll(prefix, ''), message);
  }

  private currentFolder(): string {
    return process.platform === 'win32' ? this.extensionFolder : fs.realpathSync(this.extensionFolder);
  }

  /** A .vsix that was packed on Windows has lost the executable bit. */
  private allowRunning(): void {
    const mode = fs.statSync(this.path, { throwIfNoEntry: false })?.mode;
    if (process.platform !== 'win32' && mode !== undefined && (mode & 0o111) === 0) fs.chmodSync(this.path, 0o755);
  }

  private surroundings(): Surroundings {
    return {
      path,
      extensionFolder: this.extensionFolder,
      homeFolder: os.homedir(),
      workspaceFolder: vscode.workspace.workspaceFolders?.[0]?.uri.fsPath,
      trusted: vscode.workspace.isTrusted,
    };
  }
}
