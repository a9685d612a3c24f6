import { isAscii } from 'node:buffer';
import fs from 'node:fs/promises';
import * as vscode from 'vscode';
import { encodingOf, guessedEncodings } from './encodingOf';

interface Check {
  /** When the file was last written. Until that changes, "Reopen with Encoding" has the last word. */
  written: number;
  newEncoding: Promise<string | undefined>;
}

const checks = new WeakMap<vscode.TextDocument, Check>();

export function isSourceFile(document: vscode.TextDocument): boolean {
  return document.languageId === 'itex' && document.uri.scheme === 'file';
}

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

/** Resolves once the document is decoded rightly, with its new encoding if it had to be reopened. An unsaved one cannot be. */
export async function correctEncoding(document: vscode.TextDocument): Promise<string | undefined> {
  if (!isSourceFile(document) || document.isDirty) return undefined;
  const written = (await fs.stat(document.fileName)).mtimeMs;
  let check = checks.get(document);
  if (check?.written !== written) {
    check = { written, newEncoding: reopenIfWrong(document) };
    checks.set(document, check);
  }
  return check.newEncoding;
}

async function reopenIfWrong(document: vscode.TextDocument): Promise<string | undefined> {
  if (!guessedEncodings.includes(document.encoding)) return undefined;
  const bytes = await fs.readFile(document.fileName);
  const encoding = encodingOf(bytes);
  if (isAscii(bytes) || encoding === document.encoding || document.isDirty) return undefined;
  await vscode.workspace.openTextDocument(document.uri, { encoding });
  return encoding;
}
