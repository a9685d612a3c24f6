import * as vscode from 'vscode';
import { withoutLinks } from '../plainText';

/** Logs a failure and shows it, with a button for the log and one for each command in `actions`. */
export async function showFailure(log: vscode.LogOutputChannel, message: string, actions: Record<string, string> = {}): Promise<void> {
  log.error(message);
  const commands: Record<string, string> = { ...actions, 'Show Log': 'itex.showLog' };
  const choice = await vscode.window.showErrorMessage(withoutLinks(message), ...Object.keys(commands));
  const command = choice && commands[choice];
  if (command) await vscode.commands.executeCommand(command);
}
