import { isAscii } from 'node:buffer';
import fs from 'node:fs/promises';
import * as vscode from 'vscode';
import type { Middleware } from 'vscode-languageclient/node';
import { editedFiles } from './editedFiles';
import { encodingOf, guessedEncodings } from './encodingOf';

/** When each document's file was last written, as of its last check. Until that changes, "Reopen with Encoding" has the last word. */
const checks = new WeakMap<vscode.TextDocument, { written: number; done: Promise<void> }>();

/**
 * Reopens each iTex file that VS Code has decoded wrongly. Read as UTF-8, a Windows-1252 file would lose its `°` on saving.
 * The manifest turns on VS Code's own guess, which covers the moment before this runs; but it is statistical, and often wrong on a short file.
 */
export function guardEncodings(log: vscode.LogOutputChannel): vscode.Disposable {
  const check = (document: vscode.TextDocument) => {
    correctEncoding(document).catch((error: unknown) => log.warn(`Could not check the encoding of ${document.fileName}: ${String(error)}`));
  };
  vscode.workspace.textDocuments.forEach(check);
  return vscode.Disposable.from(
    vscode.workspace.onDidOpenTextDocument(check),
    vscode.workspace.onDidChangeTextDocument(({ document }) => check(document)),
  );
}

/** A rename edits and saves closed files at once, too fast for the guard, so this opens and corrects them beforehand. */
export const openEditedFilesFirst: NonNullable<Middleware['sendRequest']> = async (type, parameters, token, next) => {
  const result = await next(type, parameters, token);
  const files = editedFiles(typeof type === 'string' ? type : type.method, result);
  // A file that cannot be opened is one that the edit creates, or one that VS Code will report itself.
  await Promise.allSettled(files.map(async (uri) => correctEncoding(await vscode.workspace.openTextDocument(vscode.Uri.parse(uri)))));
  return result;
};

async function correctEncoding(document: vscode.TextDocument): Promise<void> {
  if (document.languageId !== 'itex' || document.uri.scheme !== 'file' || document.isDirty) return;
  const written = (await fs.stat(document.fileName)).mtimeMs;
  let check = checks.get(document);
  if (check?.written !== written) checks.set(document, (check = { written, done: reopenIfWrong(document) }));
  await check.done;
}

async function reopenIfWrong(document: vscode.TextDocument): Promise<void> {
  if (!guessedEncodings.includes(document.encoding)) return;
  const bytes = await fs.readFile(document.fileName);
  const encoding = encodingOf(bytes);
  if (!isAscii(bytes) && encoding !== document.encoding && !document.isDirty) {
    await vscode.workspace.openTextDocument(document.uri, { encoding });
  }
}
