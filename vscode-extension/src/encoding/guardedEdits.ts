// Every edit that the extension makes passes through `openRightly`, since an edit to a closed file would otherwise
// reach it before the encoding guard does. ESLint forbids `applyEdit` elsewhere.
import * as vscode from 'vscode';
import type { Middleware } from 'vscode-languageclient/node';
import { editedFiles } from './editedFiles';
import { correctEncoding } from './encodingGuard';

/** For the edits that VS Code applies itself: rename, code actions, file moves and formatting. */
export const openEditedFilesFirst: NonNullable<Middleware['sendRequest']> = async (type, parameters, token, next) => {
  const result = await next(type, parameters, token);
  const files = editedFiles(typeof type === 'string' ? type : type.method, parameters, result);
  await openRightly(files.map((file) => vscode.Uri.parse(file)));
  return result;
};

/**
 * For the edits that the extension applies: works one out with `plan`, and applies it as one step to undo.
 * Throws, with a sentence for the user, if it is not applied.
 */
export async function applyGuardedEdit(plan: () => Promise<vscode.WorkspaceEdit>): Promise<vscode.WorkspaceEdit> {
  const versions = new Map(vscode.workspace.textDocuments.map((document) => [document, document.version]));
  const edit = await plan();
  if (edit.size === 0) return edit;
  await openRightly(edit.entries().map(([file]) => file));

  // Nothing may be awaited between this check and the edit, which VS Code refuses if a document changes after it is sent.
  const hasChanged = (document: vscode.TextDocument) =>
    versions.has(document) ? versions.get(document) !== document.version : document.isDirty;
  if (vscode.workspace.textDocuments.some((document) => document.languageId === 'itex' && hasChanged(document))) {
    throw new Error('The source changed meanwhile, so it was left as it is.');
  }
  // eslint-disable-next-line no-restricted-properties -- This is the guarded route.
  if (!(await vscode.workspace.applyEdit(edit))) throw new Error('The file could not be changed.');
  return edit;
}

/** Opens each file, in the encoding in which the server reads it. */
export async function openRightly(files: vscode.Uri[]): Promise<void> {
  // A file that cannot be opened is one that the edit creates, or one that VS Code will report itself.
  const results = await Promise.allSettled(files.map(openAndCorrect));
  const opened = results.filter((result) => result.status === 'fulfilled').map((result) => result.value);

  // VS Code keeps only the last 50 or so documents that extensions have opened, and would guess wrongly again for the others.
  for (const { document, encoding } of opened) {
    if (encoding && document.isClosed) await vscode.workspace.openTextDocument(document.uri, { encoding });
  }
}

async function openAndCorrect(file: vscode.Uri): Promise<{ document: vscode.TextDocument; encoding: string | undefined }> {
  const document = await vscode.workspace.openTextDocument(file);
  return { document, encoding: await correctEncoding(document) };
}
