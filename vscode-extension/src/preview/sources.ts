import * as vscode from 'vscode';
import type { Target } from './messages';
import type { Location, TextRange } from './protocol';

/** The server is told of no other kind of document, such as the left side of a diff. */
const previewedSchemes = ['file', 'untitled'];

const linesOfButton = 3;

export function targetOf(editor: vscode.TextEditor | undefined): Target | undefined {
  if (editor?.document.languageId !== 'itex' || !previewedSchemes.includes(editor.document.uri.scheme)) return undefined;
  const { line, character } = editor.selection.active;
  return { uri: editor.document.uri.toString(), position: { line, character } };
}

export function toRange({ start, end }: TextRange): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** By its start, so that a narrow editor does not scroll sideways. */
function revealLine(editor: vscode.TextEditor, line: number): void {
  editor.revealRange(new vscode.Range(line, 0, line, 0), vscode.TextEditorRevealType.InCenterIfOutsideViewport);
}

/** Reveals source on behalf of the preview, never in the preview's own editor group. */
export class Sources {
  constructor(private readonly panel: vscode.WebviewPanel) {}

  async reveal({ uri, range }: Location, focus: boolean): Promise<void> {
    const { start, end } = toRange(range);
    const editor = await this.show(vscode.Uri.parse(uri), focus);
    // The cursor goes to the start, which is inside the command, so that the preview selects the same component.
    editor.selection = new vscode.Selection(start.line === end.line ? end : start, start);
    if (focus) editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
    else revealLine(editor, start.line);
  }

  /** Puts the cursor on something new, with the lines that follow it in view. The keyboard stays where it is. */
  async revealAddition(location: Location): Promise<void> {
    const { start } = toRange(location.range);
    const editor = await this.show(vscode.Uri.parse(location.uri), false);
    editor.selection = new vscode.Selection(start, start);
    const lines = new vscode.Range(start.line, 0, start.line + linesOfButton, 0);
    editor.revealRange(lines, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
  }

  /** Brings a place into view, and leaves the cursor and the keyboard where they are. */
  async scrollTo(file: vscode.Uri, offset: number): Promise<void> {
    const editor = await this.show(file, false);
    revealLine(editor, editor.document.positionAt(offset).line);
  }

  show(uri: vscode.Uri, focus: boolean): Thenable<vscode.TextEditor> {
    const editors = vscode.window.visibleTextEditors.filter((editor) => editor.viewColumn !== undefined);
    const beside = editors.find((editor) => editor.document.uri.toString() === uri.toString()) ?? editors[0];
    const other = this.panel.viewColumn === vscode.ViewColumn.One ? vscode.ViewColumn.Two : vscode.ViewColumn.One;
    return vscode.window.showTextDocument(uri, { viewColumn: beside?.viewColumn ?? other, preserveFocus: !focus });
  }
}
