import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { explain, type Ending } from './ending';
import { Executable, serverPathSetting } from './executable';
import { Session } from './session';
import { showFailure } from './showFailure';

export type ServerState = 'starting' | 'running' | 'stopped';

const crashLimit = 5;
const crashWindow = 60_000;

/** Keeps an `itex lsp` running: starts it, restarts it when it dies, and says why when it cannot. */
export class LanguageServer implements vscode.Disposable {
  readonly executable: Executable;
  private readonly clientChanged = new vscode.EventEmitter<LanguageClient | undefined>();
  private readonly stateChanged = new vscode.EventEmitter<void>();
  private readonly subscriptions: vscode.Disposable[] = [this.clientChanged, this.stateChanged];
  private session: Session | undefined;
  private currentState: ServerState = 'stopped';
  private startedPath: string | undefined;
  private starting = Promise.resolve();
  private crashTimes: number[] = [];

  /**
   * Fires with the client each time a server is ready, and with `undefined` each time one stops or dies.
   * Each server has a new client and remembers nothing, so register notification handlers and reopen sessions here.
   */
  readonly onDidChangeClient = this.clientChanged.event;
  readonly onDidChangeState = this.stateChanged.event;

  constructor(
    context: vscode.ExtensionContext,
    readonly log: vscode.LogOutputChannel,
  ) {
    this.executable = new Executable(context.extensionPath);
    const followPath = () => {
      if (this.executable.path !== this.startedPath) void this.restart();
    };
    vscode.workspace.onDidGrantWorkspaceTrust(followPath, undefined, this.subscriptions);
    vscode.workspace.onDidChangeConfiguration(
      (change) => {
        if (change.affectsConfiguration(serverPathSetting)) followPath();
      },
      undefined,
      this.subscriptions,
    );
  }

  get state(): ServerState {
    return this.currentState;
  }

  /** The client, while a server is running. */
  get client(): LanguageClient | undefined {
    return this.state === 'running' ? this.session?.client : undefined;
  }

  /** The client once any start in progress has ended; `undefined` if it failed. */
  async ready(): Promise<LanguageClient | undefined> {
    while (this.state === 'starting') await this.starting;
    return this.client;
  }

  restart(): Promise<void> {
    this.crashTimes = [];
    return this.start();
  }

  stop(): Promise<void> {
    return this.leave('stopped');
  }

  dispose(): void {
    vscode.Disposable.from(...this.subscriptions).dispose();
  }

  private start(): Promise<void> {
    const previous = Promise.all([this.starting, this.leave('starting')]);
    const starting: Promise<void> = previous.then(async () => {
      if (this.starting === starting && this.state === 'starting') await this.open();
    });
    return (this.starting = starting);
  }

  private async leave(state: ServerState): Promise<void> {
    const session = this.session;
    this.session = undefined;
    this.enter(state);
    await session?.stop();
  }

  private async open(): Promise<void> {
    this.startedPath = this.executable.path;
    let session: Session;
    try {
      session = this.session = new Session(this.executable, this.log);
    } catch (error) {
      this.fail('could not start', { errorCode: (error as NodeJS.ErrnoException).code ?? String(error), stderr: '' });
      return;
    }

    const started = await session.start();
    const ending = started ? undefined : await session.ended;
    if (session !== this.session) return;
    if (ending) {
      this.fail('could not start', ending);
      return;
    }

    this.enter('running');
    void session.ended.then((ending) => {
      if (session === this.session) this.recover(ending);
    });
  }

  private recover(ending: Ending): void {
    const withoutLog = { ...ending, stderr: '' };
    this.crashTimes = [...this.crashTimes.filter((time) => time > Date.now() - crashWindow), Date.now()];
    if (this.crashTimes.length >= crashLimit) {
      this.fail(`has stopped ${crashLimit} times in a minute`, withoutLog);
    } else {
      this.log.warn(explain(withoutLog, this.executable));
      void this.start();
    }
  }

  private fail(what: string, ending: Ending): void {
    void this.leave('stopped');
    void showFailure(this.log, `The iTex language server ${what}. ${explain(ending, this.executable)}`, {
      'Try Again': 'itex.restartServer',
    });
  }

  private enter(state: ServerState): void {
    const clientChanges = (state === 'running') !== (this.state === 'running');
    this.currentState = state;
    if (clientChanges) this.clientChanged.fire(this.client);
    this.stateChanged.fire();
  }
}
