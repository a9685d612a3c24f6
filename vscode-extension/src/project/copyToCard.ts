import * as vscode from 'vscode';
import type { LanguageServer } from '../server/languageServer';
import { chooseCard, runForCard, showSummary } from './cardCommands';
import { chooseProject } from './chooseProject';
import { saveSources } from './saveSources';

/** Runs `itex export` on the project of `file`, into a folder that the user picks once the project is known to be fit for it. */
export async function copyToCard(server: LanguageServer, state: vscode.Memento, file?: unknown): Promise<void> {
  const project = file instanceof vscode.Uri ? file : await chooseProject(server);
  if (!project || !(await saveSources('Nothing was copied'))) return;
  if (!(await runForCard(server, 'Checking the project…', ['export', project.fsPath, '--check']))) return;

  const card = await chooseCard(state, 'Copy Here');
  if (!card) return;
  const output = await runForCard(server, 'Copying to the SD card…', ['export', project.fsPath, '-o', card.fsPath]);
  if (output) await showSummary(server, output.summary);
}
