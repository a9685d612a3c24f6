import * as vscode from 'vscode';
import { LanguageClient, State } from 'vscode-languageclient/node';

/** The `itex lsp` process and the client that talks to it. */
export class LanguageServer implements vscode.Disposable {
  private readonly changed = new vscode.EventEmitter<LanguageClient | undefined>();
  private current: LanguageClient | undefined;
  private running: LanguageClient | undefined;
  private queue = Promise.resolve();

  /**
   * Fires with the client each time a server is ready, and with `undefined` each time one stops or dies.
   * Each server has a new client and remembers nothing, so register notification handlers and reopen sessions here.
   */
  readonly onDidChangeClient = this.changed.event;

  constructor(
    private readonly context: vscode.ExtensionContext,
    readonly log: vscode.LogOutputChannel,
  ) {}

  /** The client, while a server is running. */
  get client(): LanguageClient | undefined {
    return this.running;
  }

  /** The client once any start in progress has ended; `undefined` if it failed. */
  async ready(): Promise<LanguageClient | undefined> {
    await this.queue;
    return this.running;
  }

  restart(): Promise<void> {
    return this.enqueue(async () => {
      await this.close();
      await this.open();
    });
  }

  stop(): Promise<void> {
    return this.enqueue(() => this.close());
  }

  dispose(): void {
    this.changed.dispose();
  }

  private enqueue(step: () => Promise<void>): Promise<void> {
    return (this.queue = this.queue.then(step).catch((error: unknown) => this.log.error(String(error))));
  }

  private async open(): Promise<void> {
    const command = this.context.asAbsolutePath(process.platform === 'win32' ? 'server/itex.exe' : 'server/itex');
    const client = new LanguageClient(
      'itex',
      'iTex',
      { command, args: ['lsp', '--stdio'] },
      { documentSelector: [{ language: 'itex' }], outputChannel: this.log },
    );
    this.current = client;
    client.onDidChangeState(({ newState }) => this.publish(newState === State.Running ? client : undefined));
    await client.start();
  }

  private async close(): Promise<void> {
    const client = this.current;
    this.current = undefined;
    if (client?.isRunning()) await client.dispose();
  }

  private publish(client: LanguageClient | undefined): void {
    if (client === this.running) return;
    this.running = client;
    this.changed.fire(client);
  }
}
