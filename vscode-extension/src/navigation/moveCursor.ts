import * as vscode from 'vscode';

/** The command that follows a code action which has made something to fill in. */
export async function moveCursor(uri: string, line: number, character: number): Promise<void> {
  const selection = new vscode.Range(line, character, line, character);
  await vscode.window.showTextDocument(vscode.Uri.parse(uri), { selection });
}
