import * as vscode from 'vscode';
import { registerDebugger } from './debugging/register';
import { guardEncodings } from './encoding/encodingGuard';
import { guardSaves } from './encoding/saveGuard';
import { registerExploring } from './exploring/register';
import { moveCursor } from './navigation/moveCursor';
import { showReferences } from './navigation/showReferences';
import { registerPreview } from './preview/register';
import { copyToCard } from './project/copyToCard';
import { measureModule } from './project/measureModule';
import { newProject, showIfNewProject } from './project/newProject';
import { ReportViewer } from './project/reportViewer';
import { LanguageServer } from './server/languageServer';
import { StatusItem } from './status/statusItem';
import { registerScenarios } from './testing/scenarios';

let server: LanguageServer | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const log = vscode.window.createOutputChannel('iTex', { log: true });
  const languageServer = (server = new LanguageServer(context, log));
  const reportViewer = new ReportViewer();
  context.subscriptions.push(
    log,
    reportViewer,
    languageServer,
    guardEncodings(log),
    guardSaves(log),
    new StatusItem(languageServer),
    registerPreview(context, languageServer),
    registerDebugger(languageServer),
    registerScenarios(context, languageServer),
    registerExploring(languageServer),
    vscode.commands.registerCommand('itex.newProject', () => newProject(context)),
    vscode.commands.registerCommand('itex.copyToCard', (file?: unknown) => copyToCard(languageServer, context.globalState, file)),
    vscode.commands.registerCommand('itex.measureModule', () => measureModule(languageServer, context.globalState, reportViewer)),
    vscode.commands.registerCommand('itex.showReferences', showReferences.bind(undefined, languageServer)),
    vscode.commands.registerCommand('itex.moveCursor', moveCursor),
    vscode.commands.registerCommand('itex.restartServer', () => languageServer.restart()),
    vscode.commands.registerCommand('itex.showLog', () => log.show()),
  );

  // Not awaited: the commands must work while the server starts, and when it cannot.
  void languageServer.restart();
  void showIfNewProject(context);
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
