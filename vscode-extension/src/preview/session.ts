import type * as vscode from 'vscode';
import { DidChangeWatchedFilesNotification, FileChangeType, type LanguageClient } from 'vscode-languageclient/node';
import type { LanguageServer } from '../server/languageServer';
import type { Sections, Target } from './messages';
import {
  methodPrefix,
  updateMethod,
  type Notifications,
  type Requests,
  type StatusSection,
  type Update,
  type ViewParams,
} from './protocol';
import { withThumbnails } from './thumbnails';

const nothingOpen: StatusSection = {
  state: 'empty',
  problem: { message: 'Open an iTex file to see its project here.' },
  callStack: [],
  pages: [],
  notes: [],
  recording: false,
  held: false,
  redrawPending: false,
};

/** The preview's session on the server. It remembers enough to carry on with a new server, and to refill a new webview. */
export class Session implements vscode.Disposable {
  /** The latest of every section. */
  sections: Sections = {};
  private unseenCursor: Target | undefined;
  private view: ViewParams | undefined;
  private updates: vscode.Disposable | undefined;
  private readonly clients: vscode.Disposable;

  constructor(
    private readonly server: LanguageServer,
    private target: Target | undefined,
    private readonly onUpdate: (update: Update) => void,
  ) {
    this.clients = server.onDidChangeClient((client) => {
      this.listen(client);
      this.open();
    });
    this.listen(server.client);
    if (!target) this.sections = { status: nothingOpen };
  }

  /** The project and page to come back to. */
  get place(): Target | undefined {
    return this.target;
  }

  /** Asks for every section afresh, since whatever was in flight to an earlier webview will never be acknowledged. */
  open(target = this.target, view = this.view): void {
    this.target = target;
    this.view = view;
    if (target && view) this.notify('open', { ...target, view });
    if (this.unseenCursor && view?.visible) this.follow(this.unseenCursor);
  }

  /** Goes where the user has asked, wherever the cursor has been. */
  goTo(target: Target): void {
    this.unseenCursor = undefined;
    this.open(target);
  }

  follow(cursor: Target): void {
    // A hidden preview comes back at its old place, so it must hear again where the user has gone since.
    this.unseenCursor = this.view?.visible === false ? cursor : undefined;
    if (this.target) this.notify('cursor', cursor);
    else this.open(cursor);
  }

  changeView(changes: Partial<ViewParams>): void {
    if (!this.view) return;
    this.view = { ...this.view, ...changes };
    this.notify('view', this.view);
  }

  notify<K extends keyof Notifications>(method: K, parameters: Notifications[K]): void {
    this.server.client?.sendNotification(methodPrefix + method, parameters).catch((error: unknown) => {
      this.server.log.warn(`The preview could not send "${method}": ${String(error)}`);
    });
  }

  async request<K extends keyof Requests>(method: K, parameters: Requests[K]['parameters']): Promise<Requests[K]['result']> {
    const client = await this.server.ready();
    if (!client) throw new Error('The iTex server is not running.');
    return client.sendRequest(methodPrefix + method, parameters);
  }

  /** The file watcher would tell the server too late for a request that follows at once. */
  async announceNewFile(uri: string): Promise<void> {
    await this.server.client?.sendNotification(DidChangeWatchedFilesNotification.type, {
      changes: [{ uri, type: FileChangeType.Created }],
    });
  }

  dispose(): void {
    this.notify('close', {});
    this.clients.dispose();
    this.updates?.dispose();
  }

  private listen(client: LanguageClient | undefined): void {
    this.updates?.dispose();
    this.updates = client?.onNotification(updateMethod, (update: Update) => {
      this.sections = { ...this.sections, ...withThumbnails(update, this.sections.pages) };
      const { status, frame } = this.sections;
      if (status?.main) this.target = { uri: status.main, page: frame?.page ?? this.target?.page };
      this.onUpdate(update);
    });
  }
}
