import fs from 'node:fs/promises';
import os from 'node:os';
import path from 'node:path';
import * as vscode from 'vscode';
import { debugScenario } from '../debugging/debugScenario';
import { unusedFile } from '../preview/saving';
import type { ListedFault } from './faultList';

/** Plays the steps under the debugger, which pauses at the fault. It leaves no file in the project. */
export async function debugFault({ fault, mainFile }: ListedFault): Promise<void> {
  const folder = await fs.mkdtemp(path.join(os.tmpdir(), 'itex-fault-'));
  try {
    const file = path.join(folder, fault.scenarioName);
    await fs.writeFile(file, fault.scenario);
    await debugScenario(vscode.Uri.file(file), undefined, mainFile);
  } finally {
    await fs.rm(folder, { recursive: true, force: true });
  }
}

/** Writes a new scenario into `tests`, beside the main file, and opens it. */
export async function saveFaultAsTest({ fault, mainFile }: ListedFault): Promise<void> {
  const folder = vscode.Uri.joinPath(mainFile, '..', 'tests');
  await vscode.workspace.fs.createDirectory(folder);
  const file = await unusedFile(folder, fault.scenarioName);
  await vscode.workspace.fs.writeFile(file, Buffer.from(fault.scenario));
  await vscode.window.showTextDocument(file, { preview: false });
}
