import path from 'node:path';
import * as vscode from 'vscode';
import { isScenario, scenarioPattern, scenarioSuffix } from './scenarioFiles';

/** A checkout or a copy makes many files at once, and one search serves them all. */
const searchDelay = 200;

/** Keeps one test item for each scenario in the workspace. */
export class ScenarioList implements vscode.Disposable {
  private readonly subscriptions: vscode.Disposable[];
  private timer: NodeJS.Timeout | undefined;
  private latest = 0;

  constructor(private readonly controller: vscode.TestController) {
    // Everything, because a folder that is made, renamed or deleted is reported without its files.
    const watcher = vscode.workspace.createFileSystemWatcher('**/*', false, true, false);
    this.subscriptions = [
      watcher,
      watcher.onDidCreate((uri) => this.created(uri)),
      watcher.onDidDelete((uri) => this.deleted(uri)),
      vscode.workspace.onDidOpenTextDocument(({ uri }) => this.opened(uri)),
      vscode.workspace.onDidChangeWorkspaceFolders(() => this.search()),
    ];
    controller.refreshHandler = () => this.search();
    void this.search();
  }

  dispose(): void {
    clearTimeout(this.timer);
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private async created(uri: vscode.Uri): Promise<void> {
    if (isScenario(uri.path) || (await isFolder(uri))) this.searchSoon();
  }

  /** A scenario that has just been saved is opened, and may be run, well before the watcher reports it. */
  private opened(uri: vscode.Uri): void {
    const { items } = this.controller;
    const isInWorkspace = uri.scheme === 'file' && vscode.workspace.getWorkspaceFolder(uri) !== undefined;
    if (isInWorkspace && isScenario(uri.path) && !items.get(uri.toString())) items.add(this.itemOf(uri));
  }

  private deleted(uri: vscode.Uri): void {
    const heldScenarios = [...this.controller.items].some(([id]) => id.startsWith(`${uri.toString()}/`));
    if (isScenario(uri.path) || heldScenarios) this.searchSoon();
  }

  private searchSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => void this.search(), searchDelay);
  }

  private async search(): Promise<void> {
    const turn = ++this.latest;
    const files = await vscode.workspace.findFiles(scenarioPattern, '**/node_modules/**');
    if (turn !== this.latest) return;
    const { items } = this.controller;
    items.replace(files.map((file) => items.get(file.toString()) ?? this.itemOf(file)));
  }

  private itemOf(file: vscode.Uri): vscode.TestItem {
    const item = this.controller.createTestItem(file.toString(), path.posix.basename(file.path).slice(0, -scenarioSuffix.length), file);
    item.description = vscode.workspace.asRelativePath(vscode.Uri.joinPath(file, '..')).replace(/^(\/|\w:).*/, '');
    item.sortText = `${item.description}/${item.label}`;
    item.range = new vscode.Range(0, 0, 0, 0);
    return item;
  }
}

function isFolder(uri: vscode.Uri): Thenable<boolean> {
  return vscode.workspace.fs.stat(uri).then(
    ({ type }) => (type & vscode.FileType.Directory) !== 0,
    () => false,
  );
}
