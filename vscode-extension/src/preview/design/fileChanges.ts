import path from 'node:path';
import * as vscode from 'vscode';
import { applyGuardedEdit, openRightly } from '../../encoding/guardedEdits';
import type { SourceEdit } from '../protocol';
import { toRange } from '../sources';
import { carriedOver, resultOf, type TextChange } from './textChanges';

export interface FileChange extends TextChange {
  file: vscode.Uri;
}

/** Applies what `plan` gives as one step for the editor's own undo. Throws, with a sentence for the user, if it cannot. */
export async function applyChanges(plan: () => Promise<FileChange[]>): Promise<FileChange[]> {
  let changes: FileChange[] = [];
  await applyGuardedEdit(async () => {
    changes = await plan();
    const edit = new vscode.WorkspaceEdit();
    for (const { file, replacements } of changes) {
      const document = await vscode.workspace.openTextDocument(file);
      for (const { start, end, text } of replacements) {
        edit.replace(file, new vscode.Range(document.positionAt(start), document.positionAt(end)), text);
      }
    }
    return edit;
  });
  return changes;
}

export async function changesFrom(edits: SourceEdit[]): Promise<FileChange[]> {
  const changes: FileChange[] = [];
  for (const uri of new Set(edits.map((edit) => edit.uri))) {
    const document = await open(vscode.Uri.parse(uri));
    // VS Code gives new text the line ends of its document.
    const lineEnd = document.eol === vscode.EndOfLine.CRLF ? '\r\n' : '\n';
    const replacements = edits
      .filter((edit) => edit.uri === uri)
      .map(({ range, newText }) => ({
        start: document.offsetAt(toRange(range).start),
        end: document.offsetAt(toRange(range).end),
        text: newText.replace(/\r\n|\r|\n/g, lineEnd),
      }))
      .sort((a, b) => a.start - b.start || a.end - b.end);
    changes.push({ file: document.uri, original: document.getText(), replacements });
  }
  return changes;
}

/** Fits changes to the files as they are now. Throws, with a sentence for the user, if an edit since is in the way. */
export async function fittedToFiles(changes: FileChange[]): Promise<FileChange[]> {
  const fitted: FileChange[] = [];
  for (const change of changes) {
    const carried = carriedOver(change, (await open(change.file)).getText());
    if (!carried) throw new Error(`That part of ${path.posix.basename(change.file.path)} was edited since. Undo in its editor first.`);
    fitted.push({ ...carried, file: change.file });
  }
  return fitted;
}

/** Whether the open files already read as the changes would leave them. */
export function areApplied(changes: FileChange[]): boolean {
  return changes.every((change) => openDocumentOf(change.file)?.getText() === resultOf(change));
}

export function openDocumentOf(file: vscode.Uri): vscode.TextDocument | undefined {
  return vscode.workspace.textDocuments.find((document) => document.uri.toString() === file.toString());
}

async function open(file: vscode.Uri): Promise<vscode.TextDocument> {
  await openRightly([file]);
  return vscode.workspace.openTextDocument(file);
}
