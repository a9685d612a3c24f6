import * as vscode from 'vscode';
import { LanguageServer } from './server/languageServer';

let server: LanguageServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('iTex', { log: true });
  const languageServer = (server = new LanguageServer(context, log));
  context.subscriptions.push(
    log,
    languageServer,
    vscode.commands.registerCommand('itex.restartServer', () => languageServer.restart()),
    vscode.commands.registerCommand('itex.showLog', () => log.show()),
  );

  // Not awaited: the commands must work while the server starts, and when it cannot.
  void languageServer.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
