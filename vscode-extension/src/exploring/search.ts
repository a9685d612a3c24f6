import readline from 'node:readline';
import type * as vscode from 'vscode';
import { endingOf, explain } from '../server/ending';
import type { Executable } from '../server/executable';
import type { Progress, Report } from './report';

export interface Search {
  mainFile: string;
  seconds: number;
  onProgress: (progress: Progress) => void;
  /** A search that is cancelled still reports what it has found. */
  token: vscode.CancellationToken;
}

/** Runs `itex explore`. Throws, with a sentence for the user, if that gives no report. */
export async function search(executable: Executable, { mainFile, seconds, onProgress, token }: Search): Promise<Report> {
  const child = executable.spawn(['explore', mainFile, '--format', 'json', '--progress', '--seconds', String(seconds)]);
  const ended = endingOf(child);
  let printed = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => (printed += text));
  const messages: string[] = [];
  readline.createInterface({ input: child.stderr }).on('line', (line) => {
    const progress = parse(line) as Progress | undefined;
    if (progress) onProgress(progress);
    else messages.push(line);
  });

  // The end of its input stands for Ctrl-C, which Windows cannot send.
  const cancellation = token.onCancellationRequested(() => child.stdin.destroy());
  const ending = await ended;
  cancellation.dispose();

  const report = parse(printed) as Report | undefined;
  if (report) return report;
  const stderr = executable.withShortPaths(messages.join('\n').replace(/^itex: /gm, ''));
  throw new Error(ending.exitCode === 2 ? stderr : `The search failed. ${explain({ ...ending, stderr }, executable)}`);
}

/** Gives nothing for text that is not one whole JSON object. */
function parse(text: string): unknown {
  try {
    return text.startsWith('{') ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}
