import * as vscode from 'vscode';
import { applyGuardedEdit } from '../encoding/guardedEdits';
import type { Target } from './messages';
import type { Location, MoveResult, TextRange } from './protocol';

/** The server is told of no other kind of document, such as the left side of a diff. */
const previewedSchemes = ['file', 'untitled'];

export function targetOf(editor: vscode.TextEditor | undefined): Target | undefined {
  if (editor?.document.languageId !== 'itex' || !previewedSchemes.includes(editor.document.uri.scheme)) return undefined;
  const { line, character } = editor.selection.active;
  return { uri: editor.document.uri.toString(), position: { line, character } };
}

export function toRange({ start, end }: TextRange): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

function toWorkspaceEdit({ edits, refusal }: MoveResult): vscode.WorkspaceEdit {
  if (refusal) throw new Error(refusal);
  const edit = new vscode.WorkspaceEdit();
  for (const { uri, range, newText } of edits) edit.replace(vscode.Uri.parse(uri), toRange(range), newText);
  return edit;
}

/** Reveals and edits source on behalf of the preview, never in the preview's own editor group. */
export class Sources {
  private lastEdited: vscode.Uri | undefined;

  constructor(private readonly panel: vscode.WebviewPanel) {}

  async reveal({ uri, range }: Location, focus: boolean): Promise<void> {
    const { start, end } = toRange(range);
    const editor = await this.show(vscode.Uri.parse(uri), focus);
    // The cursor goes to the start, which is inside the command, so that the preview selects the same component.
    editor.selection = new vscode.Selection(start.line === end.line ? end : start, start);
    editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  /** Applies the server's answer as one undoable edit, and shows it. Throws, with a sentence for the user, if it cannot. */
  async edit(ask: () => Promise<MoveResult>): Promise<void> {
    const applied = await applyGuardedEdit(async () => toWorkspaceEdit(await ask()));
    const [file, edits] = applied.entries()[0] ?? [];
    if (!file || !edits?.[0]) return;
    this.lastEdited = file;
    const editor = await this.show(file, false);
    editor.revealRange(edits[0].range, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  /** Undo and redo act on the editor that has the focus, so the file of the last move borrows it. */
  async step(command: 'undo' | 'redo'): Promise<void> {
    if (!this.lastEdited) return;
    await this.show(this.lastEdited, true);
    await vscode.commands.executeCommand(command);
    this.panel.reveal();
  }

  show(uri: vscode.Uri, focus: boolean): Thenable<vscode.TextEditor> {
    const editors = vscode.window.visibleTextEditors.filter((editor) => editor.viewColumn !== undefined);
    const beside = editors.find((editor) => editor.document.uri.toString() === uri.toString()) ?? editors[0];
    const other = this.panel.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
    return vscode.window.showTextDocument(uri, { viewColumn: beside?.viewColumn ?? other, preserveFocus: !focus });
  }
}
