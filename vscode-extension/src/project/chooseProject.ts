import path from 'node:path';
import * as vscode from 'vscode';
import { withoutIcons } from '../plainText';
import type { LanguageServer } from '../server/languageServer';
import { modules } from './modules';
import { projectInfo } from './projectInfo';

/** A file of the project that a command is for: the one in the editor, else the workspace's only project, else the user's choice. */
export async function chooseProject(server: LanguageServer): Promise<vscode.Uri | undefined> {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const shown = editors.find((editor) => editor?.document.languageId === 'itex' && editor.document.uri.scheme === 'file');
  if (shown) return shown.document.uri;

  const mainFiles = await findMainFiles(server);
  if (mainFiles.length === 0) void vscode.window.showInformationMessage('Open a .mnu file of the project first.');
  return pickMainFile(mainFiles);
}

/** The files with a module's name, and those that an itex.json names. */
export async function findMainFiles(server: LanguageServer): Promise<vscode.Uri[]> {
  const names = modules.flatMap((module) => module.mainFiles).map((name) => name.toLowerCase());
  const sources = await vscode.workspace.findFiles('**/*.[mM][nN][uU]');
  const named = sources.filter((file) => names.includes(path.basename(file.fsPath).toLowerCase()));
  const mainFiles = [...named, ...(await configuredMainFiles(server))];
  return [...new Map(mainFiles.map((file) => [file.toString(), file])).values()];
}

/** Asks only if there are several. */
export async function pickMainFile(mainFiles: vscode.Uri[]): Promise<vscode.Uri | undefined> {
  if (mainFiles.length <= 1) return mainFiles[0];
  const items = mainFiles.map((file) => ({ label: withoutIcons(vscode.workspace.asRelativePath(file)), file }));
  items.sort((a, b) => a.label.localeCompare(b.label));
  return (await vscode.window.showQuickPick(items, { title: 'Which project?' }))?.file;
}

async function configuredMainFiles(server: LanguageServer): Promise<vscode.Uri[]> {
  const configFiles = await vscode.workspace.findFiles('**/itex.json', '**/node_modules/**');
  const client = configFiles.length > 0 ? await server.ready() : undefined;
  if (!client) return [];
  const projects = await Promise.all(configFiles.map((file) => projectInfo(client, file)));
  return projects.flatMap((project) => (project?.mainFile ? [vscode.Uri.parse(project.mainFile)] : []));
}
