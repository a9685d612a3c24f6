import * as vscode from 'vscode';
import type { Location, MoveResult, Range, Target } from './protocol';

export function targetOf(editor: vscode.TextEditor | undefined): Target | undefined {
  if (editor?.document.languageId !== 'itex' || editor.document.uri.scheme !== 'file') return undefined;
  const { line, character } = editor.selection.active;
  return { uri: editor.document.uri.toString(), position: { line, character } };
}

export function toRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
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

  /** Applies the server's answer as one undoable edit, or says why not. */
  async edit(ask: () => Promise<MoveResult>): Promise<string | undefined> {
    const versions = new Map(vscode.workspace.textDocuments.map((document) => [document, document.version]));
    const { edits, refusal } = await ask();
    if (refusal) return refusal;
    if ([...versions].some(([document, version]) => document.languageId === 'itex' && document.version !== version)) {
      return 'The source changed meanwhile, so nothing was moved.';
    }
    const edit = new vscode.WorkspaceEdit();
    for (const { uri, range, newText } of edits) edit.replace((this.lastEdited = vscode.Uri.parse(uri)), toRange(range), newText);
    if (!(await vscode.workspace.applyEdit(edit))) return 'The file could not be changed.';
    if (this.lastEdited && edits[0]) {
      const editor = await this.show(this.lastEdited, false);
      editor.revealRange(toRange(edits[0].range), vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    }
    return undefined;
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
