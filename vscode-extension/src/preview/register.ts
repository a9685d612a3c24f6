import * as vscode from 'vscode';
import type { LanguageServer } from '../server/languageServer';
import { Preview } from './preview';
import type { Target } from './protocol';
import { targetOf } from './sources';

const viewType = 'itex.preview';

/** A command's argument is a string from a code lens, or a Uri from a menu. */
function requestedTarget(uri: unknown, page: unknown): Target | undefined {
  const editors = [vscode.window.activeTextEditor, ...vscode.window.visibleTextEditors];
  const cursors = editors.map(targetOf).filter((target) => target !== undefined);
  if (typeof uri !== 'string' && !(uri instanceof vscode.Uri)) return cursors[0];
  const file = (typeof uri === 'string' ? vscode.Uri.parse(uri) : uri).toString();
  return typeof page === 'string' ? { uri: file, page } : (cursors.find((target) => target.uri === file) ?? { uri: file });
}

async function anyMainFile(): Promise<Target | undefined> {
  const [file] = await vscode.workspace.findFiles('**/[tT][uU][0-9]*.[mM][nN][uU]', undefined, 1);
  return file && { uri: file.toString() };
}

/** A window has one preview, which follows the editor from project to project. */
export function registerPreview(context: vscode.ExtensionContext, server: LanguageServer): vscode.Disposable {
  let preview: Preview | undefined;
  const adopt = (panel: vscode.WebviewPanel, target: Target | undefined): void => {
    preview = new Preview(panel, context.extensionUri, server, target);
    panel.onDidDispose(() => (preview = undefined));
  };

  return vscode.Disposable.from(
    vscode.commands.registerCommand('itex.openPreview', async (uri?: unknown, page?: unknown) => {
      const target = requestedTarget(uri, page) ?? (preview ? undefined : await anyMainFile());
      if (preview) preview.show(target);
      else
        adopt(
          vscode.window.createWebviewPanel(viewType, 'iTex Preview', { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true }),
          target,
        );
    }),
    vscode.window.registerWebviewPanelSerializer(viewType, {
      deserializeWebviewPanel(panel, state: { target?: Target } | undefined) {
        if (preview) panel.dispose();
        else adopt(panel, state?.target ?? requestedTarget(undefined, undefined));
        return Promise.resolve();
      },
    }),
  );
}
