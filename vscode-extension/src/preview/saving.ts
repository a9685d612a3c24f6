import path from 'node:path';
import * as vscode from 'vscode';
import { withoutLinks } from '../plainText';
import { asScenarioName, scenarioSuffix, unusedScenarioName } from '../testing/scenarioFiles';
import type { Sections } from './messages';
import type { RecordResult } from './protocol';
import type { Sources } from './sources';

export async function saveFrame({ frame, status }: Sections): Promise<void> {
  if (!frame || !status?.main) return;
  const main = vscode.Uri.parse(status.main);
  const folder = main.scheme === 'file' ? vscode.Uri.joinPath(main, '..') : vscode.workspace.workspaceFolders?.[0]?.uri;
  const defaultUri = folder && vscode.Uri.joinPath(folder, `${frame.page ?? 'screen'}.png`);
  const file = await vscode.window.showSaveDialog({ defaultUri, title: 'Save the frame', filters: { 'PNG image': ['png'] } });
  if (file) await vscode.workspace.fs.writeFile(file, Buffer.from(frame.png, 'base64'));
}

export async function saveRecording({ scenario, folder, refusal }: RecordResult, sources: Sources): Promise<void> {
  if (refusal) void vscode.window.showWarningMessage(withoutLinks(refusal));
  if (!scenario || !folder) return;
  let file: vscode.Uri | undefined;
  try {
    file = await saveScenario(scenario, vscode.Uri.parse(folder));
  } finally {
    // Neither a dismissed dialog nor a failed write may throw the recording away.
    await sources.show(file ?? (await vscode.workspace.openTextDocument({ language: 'json', content: scenario })).uri, true);
  }
}

/** For a recording that something else has ended. A dialog would take the keys from a user who is typing. */
export async function offerRecording(recording: RecordResult, sources: Sources): Promise<void> {
  if (!recording.scenario) {
    await vscode.window.showWarningMessage('The server restarted, so the recording was lost.');
  } else if (await vscode.window.showWarningMessage('The recording has ended. Save the steps so far?', 'Save Recording')) {
    await saveRecording(recording, sources);
  }
}

async function saveScenario(scenario: string, project: vscode.Uri): Promise<vscode.Uri | undefined> {
  // An untitled program has no folder.
  const defaultUri = await unusedFile(project, `recording${scenarioSuffix}`).catch(() => undefined);
  const chosen = await vscode.window.showSaveDialog({ defaultUri, title: `Save the scenario as *${scenarioSuffix}` });
  if (!chosen) return undefined;

  // The dialog has asked about replacing only the file that was typed.
  const typedName = path.posix.basename(chosen.path);
  const name = asScenarioName(typedName);
  const file = name === typedName ? chosen : await unusedFile(vscode.Uri.joinPath(chosen, '..'), name);
  await vscode.workspace.fs.writeFile(file, Buffer.from(scenario));
  if (!isInside(file, project)) {
    void vscode.window.showWarningMessage("A scenario runs only from its project's folder, or a folder below it. Move it there.");
  }
  return file;
}

export async function unusedFile(folder: vscode.Uri, name: string): Promise<vscode.Uri> {
  const taken = (await vscode.workspace.fs.readDirectory(folder)).map(([entry]) => entry);
  return vscode.Uri.joinPath(folder, unusedScenarioName(name, taken));
}

export function isInside(file: vscode.Uri, folder: vscode.Uri): boolean {
  const relative = path.relative(folder.fsPath, file.fsPath);
  return relative.split(path.sep)[0] !== '..' && !path.isAbsolute(relative);
}
