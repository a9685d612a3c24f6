import path from 'node:path';
import * as vscode from 'vscode';
import { withoutIcons } from '../plainText';
import { modules } from './modules';

/** A file of the project that a command is for: the one in the editor, else the workspace's only project, else the user's choice. */
export async function chooseProject(): Promise<vscode.Uri | undefined> {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const shown = editors.find((editor) => editor?.document.languageId === 'itex' && editor.document.uri.scheme === 'file');
  if (shown) return shown.document.uri;

  const names = modules.flatMap((module) => module.mainFiles).map((name) => name.toLowerCase());
  const sources = await vscode.workspace.findFiles('**/*.[mM][nN][uU]');
  const mainFiles = sources.filter((file) => names.includes(path.basename(file.fsPath).toLowerCase()));
  if (mainFiles.length === 0) void vscode.window.showInformationMessage('Open a .mnu file of the project first.');
  if (mainFiles.length <= 1) return mainFiles[0];

  const items = mainFiles.map((file) => ({ label: withoutIcons(vscode.workspace.asRelativePath(file)), file }));
  items.sort((a, b) => a.label.localeCompare(b.label));
  return (await vscode.window.showQuickPick(items, { title: 'Which project?' }))?.file;
}
