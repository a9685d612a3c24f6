import path from 'node:path';
import * as vscode from 'vscode';
import { withoutLinks } from '../plainText';

export function isSourceOrSettings(document: vscode.TextDocument): boolean {
  return document.uri.scheme === 'file' && (document.languageId === 'itex' || path.basename(document.fileName) === 'itex.json');
}

/**
 * The `itex` command reads the disk, so that must hold what the editor shows.
 * @param refusal How the message starts if a file cannot be saved, such as "Nothing was copied".
 */
export async function saveSources(refusal: string): Promise<boolean> {
  const unsaved = vscode.workspace.textDocuments.filter((document) => document.isDirty && isSourceOrSettings(document));
  for (const document of unsaved) {
    if (!(await document.save())) {
      void vscode.window.showErrorMessage(withoutLinks(`${refusal}, because ${path.basename(document.fileName)} could not be saved.`));
      return false;
    }
  }
  return true;
}
