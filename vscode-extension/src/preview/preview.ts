import * as vscode from 'vscode';
import { debugType } from '../debugging/launchConfiguration';
import { withoutLinks } from '../plainText';
import type { LanguageServer } from '../server/languageServer';
import type { Call } from './design/calls';
import { Designer } from './design/designer';
import { loadWebview } from './html';
import type { FromWebview, Target, ToWebview } from './messages';
import { attachPort } from './ports';
import type { Update } from './protocol';
import { offerRecording, saveFrame, saveRecording } from './saving';
import { Session } from './session';
import { Sources, targetOf } from './sources';

const keepStateSetting = 'itex.preview.keepState';

/** Joins the webview to the server's session and to the editors. */
export class Preview {
  private readonly session: Session;
  private readonly sources: Sources;
  private readonly designer: Designer;
  private remembered = '';
  private locked = false;
  /** The server is recording, and the user has not asked it to stop. */
  private recording = false;

  constructor(
    private readonly panel: vscode.WebviewPanel,
    extension: vscode.Uri,
    private readonly server: LanguageServer,
    target: Target | undefined,
  ) {
    this.sources = new Sources(panel);
    this.session = new Session(server, target, (update) => this.update(update));
    this.designer = new Designer(this.session, this.sources);
    let visible = panel.visible;
    const subscriptions = vscode.Disposable.from(
      this.session,
      server.onDidChangeClient((client) => this.post({ type: 'connection', connected: client !== undefined })),
      vscode.debug.onDidStartDebugSession(({ type }) => {
        if (type === debugType) this.post({ type: 'debuggerTookControl' });
      }),
      vscode.window.onDidChangeActiveTextEditor((editor) => this.follow(editor)),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => this.follow(textEditor)),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration(keepStateSetting)) this.session.changeView({ keepState: keepsState() });
      }),
      vscode.workspace.onDidChangeTextDocument((change) => this.noticeChange(change)),
      vscode.window.tabGroups.onDidChangeTabs(() => this.keepInView()),
      panel.onDidChangeViewState(() => {
        this.keepInView();
        if (visible !== panel.visible) this.session.changeView({ visible: (visible = panel.visible) });
      }),
      panel.webview.onDidReceiveMessage((message: FromWebview) => {
        this.receive(message).catch(showError);
      }),
    );
    panel.onDidDispose(() => {
      subscriptions.dispose();
      // The last group outlives its editors, and would keep the lock.
      if (vscode.window.tabGroups.all.length === 1) void vscode.commands.executeCommand('workbench.action.unlockEditorGroup');
    });
    panel.iconPath = vscode.Uri.joinPath(extension, 'media/icon.png');
    loadWebview(panel.webview, extension);
  }

  show(target: Target | undefined): void {
    this.panel.reveal(undefined, true);
    if (target) this.session.goTo(target);
  }

  /** A tap makes the preview's group the active one, so the next file would open over it. A locked group takes no files. */
  private keepInView(): void {
    const { all } = vscode.window.tabGroups;
    const isAlone = all.find((group) => group.viewColumn === this.panel.viewColumn)?.tabs.length === 1;
    if (this.locked || !this.panel.active || !isAlone) return;
    this.locked = true;
    void vscode.commands.executeCommand('workbench.action.lockEditorGroup');
  }

  private follow(editor: vscode.TextEditor | undefined): void {
    const cursor = targetOf(editor);
    // While the user works in the preview, it is the preview that moves the cursor.
    const isUsersMove = editor === vscode.window.activeTextEditor && !this.designer.isEditing;
    if (!cursor || !isUsersMove) return;
    this.session.follow(cursor);
    this.post({ type: 'cursorMoved' });
  }

  private noticeChange(change: vscode.TextDocumentChangeEvent): void {
    if (change.document.languageId !== 'itex' || change.contentChanges.length === 0) return;
    this.designer.noticeChange(change);
    this.post({ type: 'sourceChanged' });
  }

  private update(update: Update): void {
    const { place } = this.session;
    if (place && JSON.stringify(place) !== this.remembered) {
      this.remembered = JSON.stringify(place);
      this.panel.title = titleOf(vscode.Uri.parse(place.uri));
      this.post({ type: 'target', target: place });
    }
    this.post({ type: 'update', update });
    if (this.recording && update.status?.recording === false) this.collectEndedRecording().catch(showError);
  }

  private async record(start: boolean): Promise<void> {
    this.recording = false;
    const recording = await this.session.request('record', { start });
    this.recording = start && !recording.refusal;
    await saveRecording(recording, this.sources);
  }

  private async collectEndedRecording(): Promise<void> {
    this.recording = false;
    await offerRecording(await this.session.request('record', { start: false }), this.sources);
  }

  private post(message: ToWebview): void {
    void this.panel.webview.postMessage(message);
  }

  private async receive(message: FromWebview): Promise<void> {
    const { session, sources } = this;
    switch (message.type) {
      case 'ready':
        this.remembered = '';
        // What was last shown comes back at once, whatever state the server is in. No update of the server's has the number 0.
        this.update({ ...session.sections, sequence: 0, refusal: undefined });
        session.open(session.place, { ...message.view, visible: this.panel.visible, keepState: keepsState(), keepThumbnails: true });
        this.post({ type: 'connection', connected: (await this.server.ready()) !== undefined });
        break;
      case 'view':
        session.changeView(message.view);
        break;
      case 'ack':
        session.notify('ack', { sequence: message.sequence });
        break;
      case 'input':
        session.notify('input', message.input);
        break;
      case 'reveal':
        await sources.reveal(message.location, message.focus);
        break;
      case 'call':
        await this.answer(message.id, message.call);
        break;
      case 'record':
        await this.record(message.start);
        break;
      case 'saveScenario':
        await saveRecording(await session.request('scenario', {}), sources);
        break;
      case 'goBack':
        session.notify('goBack', message.moment);
        // The debugger holds the program there. If the clock stayed paused too, its Continue would do nothing.
        if (vscode.debug.activeDebugSession?.type === debugType) this.post({ type: 'debuggerTookControl' });
        break;
      case 'startAfresh':
        session.notify('startAfresh', {});
        break;
      case 'attach':
        await attachPort(session, message.port);
        break;
      case 'detach':
        await session.request('attach', { port: message.port, target: null });
        break;
      case 'clearTraffic':
        session.notify('clearTraffic', { port: message.port });
        break;
      case 'save':
        await saveFrame(session.sections);
        break;
      case 'restartServer':
        await this.server.restart();
        break;
    }
  }

  private async answer(id: number, call: Call): Promise<void> {
    try {
      this.post({ type: 'answer', id, result: await this.designer.answer(call) });
    } catch (error) {
      this.post({ type: 'answer', id, failure: messageOf(error) });
    }
  }
}

function keepsState(): boolean {
  return vscode.workspace.getConfiguration().get(keepStateSetting) !== false;
}

/** Names the project by its folder. An untitled file has none. */
function titleOf(main: vscode.Uri): string {
  return `Preview ${main.path.split('/').at(-2) ?? main.path}`;
}

function showError(error: unknown): void {
  void vscode.window.showErrorMessage(withoutLinks(messageOf(error)));
}

function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
