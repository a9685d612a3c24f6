import fs from 'node:fs';
import * as vscode from 'vscode';
import { withoutLinks } from '../plainText';
import { endingOf, explain } from '../server/ending';
import type { LanguageServer } from '../server/languageServer';
import { showFailure } from '../server/showFailure';

const lastCardKey = 'lastCard';
const warningPrefix = 'warning: ';

interface Output {
  stdout: string;
  /** The command's closing lines, which say what it did. */
  summary: string[];
}

export async function chooseCard(state: vscode.Memento, openLabel: string): Promise<vscode.Uri | undefined> {
  const last = state.get<string>(lastCardKey);
  const [card] =
    (await vscode.window.showOpenDialog({
      title: 'Choose the SD card',
      openLabel,
      canSelectFiles: false,
      canSelectFolders: true,
      defaultUri: last !== undefined && fs.existsSync(last) ? vscode.Uri.file(last) : undefined,
    })) ?? [];
  if (card) await state.update(lastCardKey, card.fsPath);
  return card;
}

/** Runs `itex export` or `itex probe`. If it stopped, the user is told why, and there is no output. */
export async function runForCard(
  { log, executable }: LanguageServer,
  title: string,
  args: string[],
  { cancellable = false } = {},
): Promise<Output | undefined> {
  let stdout = '';
  const options = { location: vscode.ProgressLocation.Notification, title, cancellable };
  const ending = await vscode.window.withProgress(options, async (_, token) => {
    const child = executable.spawn(args);
    for (const stream of [child.stdout, child.stderr])
      stream.setEncoding('utf8').on('data', (text: string) => log.appendLine(text.trimEnd()));
    child.stdout.on('data', (text: string) => (stdout += text));
    token.onCancellationRequested(() => child.kill());
    const ended = await endingOf(child);
    return token.isCancellationRequested ? undefined : ended;
  });
  if (!ending) return undefined;

  const summary = executable.withShortPaths(ending.stderr.replace(/^itex: /gm, '').trim());
  if (ending.exitCode === 0) return { stdout, summary: summary.split(/\r?\n/) };
  if (ending.exitCode === 1) {
    void showFailure(log, summary, { 'Show Problems': 'workbench.actions.view.problems' });
  } else {
    void showFailure(log, ending.exitCode === 2 ? summary : `The command failed. ${explain(ending, executable)}`);
  }
  return undefined;
}

/** Warnings go first, since a notification cuts off a long text. */
export async function showSummary({ log }: LanguageServer, lines: string[]): Promise<void> {
  const warnings = lines.filter((line) => line.startsWith(warningPrefix)).map((line) => line.slice(warningPrefix.length));
  const results = lines.filter((line) => !line.startsWith(warningPrefix));
  const message = withoutLinks([...warnings, ...results].join(' '));
  const choice =
    warnings.length > 0
      ? await vscode.window.showWarningMessage(message, 'Show Log')
      : await vscode.window.showInformationMessage(message, 'Show Log');
  if (choice !== undefined) log.show();
}
