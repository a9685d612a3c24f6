import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import { withoutLinks } from '../plainText';
import { correctEncoding, isSourceFile } from './encodingGuard';
import { encodingOf } from './encodingOf';
import { restoreBytes } from './restoreBytes';

/** What VS Code shows for a byte that it could not decode. */
const replacementCharacter = '\ufffd';

/**
 * Undoes the damage of saving a file that was decoded wrongly. An edit can still come before the right encoding:
 * from Replace in Files, from another extension, or from a key pressed as the file opens. VS Code lets no extension stop a save.
 */
export function guardSaves(log: vscode.LogOutputChannel): vscode.Disposable {
  const originals = new WeakMap<vscode.TextDocument, Buffer>();
  return vscode.Disposable.from(
    vscode.workspace.onWillSaveTextDocument(({ document }) => {
      originals.delete(document);
      const isAtRisk = isSourceFile(document) && document.getText().includes(replacementCharacter);
      // The save waits for a listener that blocks, but only briefly for a promise.
      if (isAtRisk && fs.existsSync(document.fileName)) originals.set(document, fs.readFileSync(document.fileName));
    }),
    vscode.workspace.onDidSaveTextDocument((document) => {
      const original = originals.get(document);
      originals.delete(document);
      if (!original) return;
      restore(document, original, log).catch((error: unknown) => {
        log.error(`Could not restore the characters of ${document.fileName}: ${String(error)}`);
        return offerOriginal(document, original);
      });
    }),
  );
}

async function restore(document: vscode.TextDocument, original: Buffer, log: vscode.LogOutputChannel): Promise<void> {
  const { encoding, uri } = document;
  const damaged = await vscode.workspace.encode(await vscode.workspace.decode(original, { encoding }), { encoding });
  if (original.equals(damaged)) return;

  const restored = restoreBytes(original, damaged, await vscode.workspace.fs.readFile(uri));
  if (!restored) return offerOriginal(document, original);
  await vscode.workspace.fs.writeFile(uri, restored);
  log.info(`Restored the characters of ${document.fileName} that saving it as ${encoding} had replaced.`);
  if (!document.isClosed) await correctEncoding(document);
}

async function offerOriginal(document: vscode.TextDocument, original: Buffer): Promise<void> {
  const name = path.basename(document.fileName);
  const message = `${name} was open in the wrong encoding, so saving it has replaced some characters with ${replacementCharacter}.`;
  if (!(await vscode.window.showWarningMessage(withoutLinks(message), 'Show the Earlier Text'))) return;
  const content = await vscode.workspace.decode(original, { encoding: encodingOf(original) });
  await vscode.window.showTextDocument(await vscode.workspace.openTextDocument({ language: 'itex', content }));
}
