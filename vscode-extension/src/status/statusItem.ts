import path from 'node:path';
import * as vscode from 'vscode';
import { withoutIcons } from '../plainText';
import { projectInfo, type ProjectInfo } from '../project/projectInfo';
import type { LanguageServer } from '../server/languageServer';

/** An edit can move a file to another project, and its diagnostics then change; but they also do on each key press. */
const refreshDelay = 500;

/** Shows the main file and module of the file in the editor, or what is wrong with the server. */
export class StatusItem implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem('itex.project', vscode.StatusBarAlignment.Left);
  private readonly subscriptions: vscode.Disposable[];
  private timer: NodeJS.Timeout | undefined;
  private latest = 0;

  constructor(private readonly server: LanguageServer) {
    this.item.name = 'iTex Project';
    const now = () => void this.refresh();
    const soon = () => {
      clearTimeout(this.timer);
      this.timer = setTimeout(now, refreshDelay);
    };
    const configFiles = vscode.workspace.createFileSystemWatcher('**/itex.json');
    this.subscriptions = [
      this.item,
      configFiles,
      configFiles.onDidChange(soon),
      configFiles.onDidCreate(soon),
      configFiles.onDidDelete(soon),
      server.onDidChangeState(now),
      vscode.window.onDidChangeActiveTextEditor(now),
      vscode.languages.onDidChangeDiagnostics(soon),
    ];
  }

  dispose(): void {
    clearTimeout(this.timer);
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async refresh(): Promise<void> {
    const turn = ++this.latest;
    const editors = vscode.window.activeTextEditor ? [vscode.window.activeTextEditor] : vscode.window.visibleTextEditors;
    const file = editors.find((editor) => editor.document.languageId === 'itex')?.document.uri;
    const client = this.server.client;
    if (!file) {
      this.item.hide();
    } else if (this.server.state === 'starting') {
      this.show('$(loading~spin) iTex', 'The language server is starting. Click for its log.', 'itex.showLog');
    } else if (!client) {
      this.show('$(error) iTex: server stopped', 'Click to start the language server again.', 'itex.restartServer');
    } else {
      // The request fails when the server dies, which brings another refresh.
      const info = await projectInfo(client, file).catch(() => null);
      if (turn === this.latest) this.showProject(info);
    }
  }

  private showProject(info: ProjectInfo | null): void {
    if (!info) {
      this.item.hide();
    } else if (!info.mainFile) {
      this.show('$(warning) iTex: no main file', 'No main file includes this file, so undefined names are not errors.');
    } else {
      const main = vscode.Uri.parse(info.mainFile);
      this.show(
        `$(vm) ${withoutIcons(path.basename(main.fsPath))} · ${info.module} ${info.width}×${info.height}`,
        `The main file is ${main.fsPath}. Click to open it.`,
        { title: 'Open the Main File', command: 'vscode.open', arguments: [main] },
      );
    }
  }

  private show(text: string, tooltip: string, command?: string | vscode.Command): void {
    this.item.text = text;
    this.item.tooltip = tooltip;
    this.item.command = command;
    this.item.backgroundColor = this.server.state === 'stopped' ? new vscode.ThemeColor('statusBarItem.errorBackground') : undefined;
    this.item.show();
  }
}
