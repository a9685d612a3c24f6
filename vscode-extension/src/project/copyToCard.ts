import fs from 'node:fs';
import * as vscode from 'vscode';
import { withoutLinks } from '../plainText';
import { endingOf, explain } from '../server/ending';
import type { LanguageServer } from '../server/languageServer';
import { showFailure } from '../server/showFailure';
import { chooseProject } from './chooseProject';
import { saveSources } from './saveSources';

const lastCardKey = 'lastCard';
const warningPrefix = 'warning: ';

/** Runs `itex export` on the project of `file`, into a folder that the user picks once the project is known to be fit for it. */
export async function copyToCard(server: LanguageServer, state: vscode.Memento, file?: unknown): Promise<void> {
  const project = file instanceof vscode.Uri ? file : await chooseProject(server);
  if (!project || !(await saveSources('Nothing was copied'))) return;
  if ((await runExport(server, 'Checking the project…', [project.fsPath, '--check'])) === undefined) return;

  const card = await chooseCard(state);
  if (!card) return;
  const summary = await runExport(server, 'Copying to the SD card…', [project.fsPath, '-o', card.fsPath]);
  if (summary !== undefined && (await showCopied(summary))) server.log.show();
}

async function chooseCard(state: vscode.Memento): Promise<vscode.Uri | undefined> {
  const last = state.get<string>(lastCardKey);
  const [card] =
    (await vscode.window.showOpenDialog({
      title: 'Choose the SD card',
      openLabel: 'Copy Here',
      canSelectFiles: false,
      canSelectFolders: true,
      defaultUri: last !== undefined && fs.existsSync(last) ? vscode.Uri.file(last) : undefined,
    })) ?? [];
  if (card) await state.update(lastCardKey, card.fsPath);
  return card;
}

/** Resolves to the command's closing lines, which say what it did. If it stopped, the user is told why, and there are none. */
async function runExport({ log, executable }: LanguageServer, title: string, args: string[]): Promise<string | undefined> {
  const ending = await vscode.window.withProgress({ location: vscode.ProgressLocation.Notification, title }, () => {
    const child = executable.spawn(['export', ...args]);
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text: string) => log.appendLine(text.trimEnd()));
    return endingOf(child);
  });

  const summary = ending.stderr.replace(/^itex: /gm, '').trim();
  if (ending.exitCode === 0) return summary;
  if (ending.exitCode === 1) {
    void showFailure(log, summary, { 'Show Problems': 'workbench.actions.view.problems' });
  } else {
    void showFailure(log, ending.exitCode === 2 ? summary : `The copy failed. ${explain(ending, executable)}`);
  }
  return undefined;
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
