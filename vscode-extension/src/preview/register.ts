import * as vscode from 'vscode';
import { findMainFiles, pickMainFile } from '../project/chooseProject';
import type { LanguageServer } from '../server/languageServer';
import type { Target } from './messages';
import { Preview } from './preview';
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

/** A window has one preview, which follows the editor from project to project. */
export function registerPreview(context: vscode.ExtensionContext, server: LanguageServer): vscode.Disposable {
  let preview: Preview | undefined;
  const adopt = (panel: vscode.WebviewPanel, target: Target | undefined): void => {
    preview = new Preview(panel, context.extensionUri, server, target);
    panel.onDidDispose(() => (preview = undefined));
  };

  const show = (target: Target | undefined): void => {
    const position = { viewColumn: vscode.ViewColumn.Beside, preserveFocus: true };
    if (preview) preview.show(target);
    else adopt(vscode.window.createWebviewPanel(viewType, 'iTex Preview', position), target);
  };
  const showChosenProject = async (): Promise<void> => {
    const mainFiles = await findMainFiles(server);
    const chosen = await pickMainFile(mainFiles);
    if (chosen) show({ uri: chosen.toString() });
    else if (mainFiles.length === 0) show(undefined);
  };

  return vscode.Disposable.from(
    vscode.commands.registerCommand('itex.openPreview', async (uri?: unknown, page?: unknown) => {
      const target = requestedTarget(uri, page);
      if (target || preview) show(target);
      else await showChosenProject();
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
