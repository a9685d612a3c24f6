import * as vscode from 'vscode';
import { scenarioSuffix } from '../testing/scenarios';
import type { Recording, Sections } from './protocol';
import type { Sources } from './sources';

export async function saveFrame({ frame, status }: Sections): Promise<void> {
  if (!frame || !status?.main) return;
  const defaultUri = vscode.Uri.joinPath(vscode.Uri.parse(status.main), '..', `${frame.page ?? 'screen'}.png`);
  const file = await vscode.window.showSaveDialog({ defaultUri, title: 'Save the frame', filters: { 'PNG image': ['png'] } });
  if (file) await vscode.workspace.fs.writeFile(file, Buffer.from(frame.png, 'base64'));
}

async function unusedName(folder: vscode.Uri): Promise<vscode.Uri> {
  const taken = new Set((await vscode.workspace.fs.readDirectory(folder)).map(([name]) => name.toLowerCase()));
  let name = `recording${scenarioSuffix}`;
  for (let n = 2; taken.has(name); n++) name = `recording-${n}${scenarioSuffix}`;
  return vscode.Uri.joinPath(folder, name);
}

export async function saveRecording({ scenario, folder, refusal }: Recording, sources: Sources): Promise<void> {
  if (refusal) void vscode.window.showWarningMessage(refusal);
  if (!scenario || !folder) return;
  const defaultUri = await unusedName(vscode.Uri.parse(folder));
  const file = await vscode.window.showSaveDialog({ defaultUri, title: `Save the scenario as *${scenarioSuffix}` });
  if (file) await vscode.workspace.fs.writeFile(file, Buffer.from(scenario));
  // A dismissed dialog must not throw the recording away.
  await sources.show(file ?? (await vscode.workspace.openTextDocument({ language: 'json', content: scenario })).uri, true);
}
