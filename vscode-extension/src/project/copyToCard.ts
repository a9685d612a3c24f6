import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { withoutLinks } from '../plainText';
import { endingOf, explain } from '../server/ending';
import type { LanguageServer } from '../server/languageServer';
import { showFailure } from '../server/showFailure';
import { chooseProject } from './chooseProject';

const lastCardKey = 'lastCard';
const warningPrefix = 'warning: ';

/** Runs `itex export` on the project of `file`, into a folder that the user picks. */
export async function copyToCard(server: LanguageServer, state: vscode.Memento, file?: unknown): Promise<void> {
  const project = file instanceof vscode.Uri ? file : await chooseProject(server);
  if (!project || !(await saveSources())) return;

  const last = state.get<string>(lastCardKey);
  const [card] =
    (await vscode.window.showOpenDialog({
      title: 'Choose the SD card',
      openLabel: 'Copy Here',
      canSelectFiles: false,
      canSelectFolders: true,
      defaultUri: last !== undefined && fs.existsSync(last) ? vscode.Uri.file(last) : undefined,
    })) ?? [];
  if (!card) return;
  await state.update(lastCardKey, card.fsPath);

  const { log, executable } = server;
  const progress = { location: vscode.ProgressLocation.Notification, title: 'Copying to the SD card…' };
  const ending = await vscode.window.withProgress(progress, () => {
    const child = executable.spawn(['export', project.fsPath, '-o', card.fsPath]);
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text: string) => log.appendLine(text.trimEnd()));
    return endingOf(child);
  });

  // The command's closing lines say what it did, or why it stopped.
  const verdict = ending.stderr.replace(/^itex: /gm, '').trim();
  if (ending.exitCode === 0) {
    if (await showCopied(verdict)) log.show();
  } else if (ending.exitCode === 1) {
    void showFailure(log, verdict, { 'Show Problems': 'workbench.actions.view.problems' });
  } else {
    void showFailure(log, ending.exitCode === 2 ? verdict : `The copy failed. ${explain(ending, executable)}`);
  }
}

/** Warnings go first, since a notification cuts off a long text. Resolves to whether the user asked for the log. */
async function showCopied(summary: string): Promise<boolean> {
  const lines = summary.split(/\r?\n/);
  const warnings = lines.filter((line) => line.startsWith(warningPrefix)).map((line) => line.slice(warningPrefix.length));
  const results = lines.filter((line) => !line.startsWith(warningPrefix));
  const message = withoutLinks([...warnings, ...results].join(' '));
  const choice =
    warnings.length > 0
      ? await vscode.window.showWarningMessage(message, 'Show Log')
      : await vscode.window.showInformationMessage(message, 'Show Log');
  return choice !== undefined;
}

/** The card gets what is on the disk, so that must be what the editor shows. */
async function saveSources(): Promise<boolean> {
  const unsaved = vscode.workspace.textDocuments.filter(
    (document) =>
      document.isDirty &&
      document.uri.scheme === 'file' &&
      (document.languageId === 'itex' || path.basename(document.fileName) === 'itex.json'),
  );
  for (const document of unsaved) {
    if (!(await document.save())) {
      void vscode.window.showErrorMessage(
        withoutLinks(`Nothing was copied, because ${path.basename(document.fileName)} could not be saved.`),
      );
      return false;
    }
  }
  return true;
}
