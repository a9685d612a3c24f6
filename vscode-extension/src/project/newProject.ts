import fs from 'node:fs/promises';
import path from 'node:path';
import * as vscode from 'vscode';
import { examplesIn, filesOf } from './examples';
import { folderNameProblem } from './folderName';
import { modules } from './modules';
import { pagesFile, template } from './template';

interface Start extends vscode.QuickPickItem {
  folderName: string;
  files: () => Promise<Record<string, string | Uint8Array>>;
}

/** Asks what to start from, a place and a name, writes a working project there, and opens it with its preview. */
export async function newProject(context: vscode.ExtensionContext): Promise<void> {
  const title = 'New iTex Project';
  const choice = await chooseStart(title, context);
  const parent = choice && (await chooseParent(title));
  if (!choice || parent === undefined) return;
  const name = await vscode.window.showInputBox({
    title,
    prompt: 'A name for its folder',
    value: choice.folderName,
    validateInput: (name) => folderNameProblem(parent, name),
  });
  if (name === undefined) return;

  const folder = vscode.Uri.file(path.join(parent, name));
  await fs.mkdir(folder.fsPath);
  for (const [name, content] of Object.entries(await choice.files())) {
    const file = path.join(folder.fsPath, name);
    await fs.mkdir(path.dirname(file), { recursive: true });
    await fs.writeFile(file, content);
  }

  if (vscode.workspace.getWorkspaceFolder(folder)) {
    await showProject(folder);
  } else {
    // Opening a folder starts the extension afresh, so it leaves itself a note.
    await fs.mkdir(context.globalStorageUri.fsPath, { recursive: true });
    await fs.writeFile(notePath(context), folder.fsPath);
    await vscode.commands.executeCommand('vscode.openFolder', folder, { forceNewWindow: vscode.workspace.workspaceFolders !== undefined });
  }
}

/** In the window that `newProject` opened, finishes its work. */
export async function showIfNewProject(context: vscode.ExtensionContext): Promise<void> {
  const folder = vscode.workspace.workspaceFolders?.[0]?.uri;
  const note = await fs.readFile(notePath(context), 'utf8').catch(() => undefined);
  if (!folder || note !== folder.fsPath) return;
  await fs.rm(notePath(context), { force: true });
  await showProject(folder);
}

/** The small program comes first, once for each module, and then the examples. */
async function chooseStart(title: string, context: vscode.ExtensionContext): Promise<Start | undefined> {
  const smallPrograms = modules.map((module): Start => ({
    label: module.name,
    description: `${module.width}×${module.height}`,
    detail: module.description,
    folderName: 'my-display',
    files: () => Promise.resolve(template(module)),
  }));
  const examples = (await examplesIn(context.asAbsolutePath('examples'))).map((example): Start => ({
    label: example.name,
    description: `${example.module.name}, ${example.module.width}×${example.module.height}`,
    detail: example.summary,
    folderName: example.name,
    files: () => filesOf(example),
  }));
  const heading = (label: string): vscode.QuickPickItem => ({ label, kind: vscode.QuickPickItemKind.Separator });
  const items = [heading('A small program'), ...smallPrograms, heading('Examples'), ...examples];
  const placeHolder = 'Choose your module, or start from an example';
  const chosen = await vscode.window.showQuickPick(items, { title, placeHolder, matchOnDescription: true });
  return [...smallPrograms, ...examples].find((start) => start === chosen);
}

async function chooseParent(title: string): Promise<string | undefined> {
  const open = (vscode.workspace.workspaceFolders ?? []).map(({ uri }) => ({ label: 'In this workspace', detail: uri.fsPath }));
  if (open.length > 0) {
    const choice = await vscode.window.showQuickPick([...open, { label: 'Somewhere else…', detail: '' }], { title, placeHolder: 'Where?' });
    if (choice?.detail !== '') return choice?.detail;
  }
  const options = {
    title: "Choose where the project's folder goes",
    openLabel: 'Create Here',
    canSelectFiles: false,
    canSelectFolders: true,
  };
  return (await vscode.window.showOpenDialog(options))?.[0]?.fsPath;
}

async function showProject(folder: vscode.Uri): Promise<void> {
  const pages = vscode.Uri.joinPath(folder, pagesFile);
  await vscode.window.showTextDocument(pages, { preview: false, viewColumn: vscode.ViewColumn.One });
  await vscode.commands.executeCommand('itex.openPreview', pages.toString());
}

function notePath(context: vscode.ExtensionContext): string {
  return path.join(context.globalStorageUri.fsPath, 'new-project.txt');
}
