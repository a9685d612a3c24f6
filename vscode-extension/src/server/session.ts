import { createInterface } from 'node:readline';
import * as vscode from 'vscode';
import {
  CloseAction,
  CompletionRequest,
  DefinitionRequest,
  DidChangeTextDocumentNotification,
  DidCloseTextDocumentNotification,
  DidOpenTextDocumentNotification,
  ErrorAction,
  LanguageClient,
  TextDocumentSyncKind,
  type LanguageClientOptions,
} from 'vscode-languageclient/node';
import { openEditedFilesFirst } from '../encoding/guardedEdits';
import { scenarioPattern } from '../testing/scenarioFiles';
import { endingOf, type Ending } from './ending';
import type { Executable } from './executable';

const startLimit = 120_000;
const exitLimit = 2000;

/** Only logs: the library would report one failed start in three messages, none of which gives the cause. */
class QuietClient extends LanguageClient {
  override error(message: string, data?: unknown, showNotification?: boolean | 'force'): void {
    super.error(message, data, showNotification === 'force' ? false : showNotification);
  }
}

/** One `itex lsp` process, from its start to its end, and the client that talks to it. */
export class Session {
  readonly client: LanguageClient;
  readonly ended: Promise<Ending>;
  private readonly kill: () => void;

  constructor(executable: Executable, log: vscode.LogOutputChannel) {
    log.info(`Starting ${executable.path}`);
    const child = executable.spawn(['lsp', '--stdio']);
    this.ended = endingOf(child);
    this.kill = () => child.kill('SIGKILL');
    createInterface({ input: child.stderr }).on('line', (line) => log.appendLine(line));

    const options: LanguageClientOptions = {
      documentSelector: [
        { language: 'itex', scheme: 'file' },
        { language: 'itex', scheme: 'untitled' },
      ],
      initializationOptions: { commands: ['itex.openPreview', 'itex.showReferences', 'itex.moveCursor'], grammar: true },
      outputChannel: log,
      middleware: { sendRequest: openEditedFilesFirst },
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: ErrorAction.Continue, handled: true }),
        closed: () => {
          this.killIfItLingers();
          return { action: CloseAction.DoNotRestart, message: 'The connection to the server has closed.', handled: true };
        },
      },
    };
    this.client = new QuietClient('itex', 'iTex', () => Promise.resolve({ reader: child.stdout, writer: child.stdin }), options);
  }

  /** Says whether the server answered. If not, its process ends soon. */
  async start(): Promise<boolean> {
    const timer = setTimeout(this.kill, startLimit);
    const answered = this.client.start().then(
      () => true,
      () => false,
    );
    const started = await Promise.race([answered, this.ended.then(() => false)]);
    clearTimeout(timer);
    if (started) this.serveJsonFiles();
    else this.killIfItLingers();
    return started;
  }

  async stop(): Promise<void> {
    // The client logs its own failure to shut down, and the process ends either way.
    if (this.client.isRunning()) await this.client.dispose().catch(this.kill);
    else this.kill();
    this.killIfItLingers();
  }

  /** In the client's own selector, these files would get the server as a second JSON formatter. */
  private serveJsonFiles(): void {
    const id = 'json';
    const scenarios = [{ pattern: scenarioPattern, scheme: 'file' }];
    const documentSelector = [{ pattern: '**/itex.json', scheme: 'file' }, ...scenarios];
    const syncKind = TextDocumentSyncKind.Incremental;
    this.client.getFeature(DidOpenTextDocumentNotification.method).register({ id, registerOptions: { documentSelector } });
    this.client.getFeature(DidChangeTextDocumentNotification.method).register({ id, registerOptions: { documentSelector, syncKind } });
    this.client.getFeature(DidCloseTextDocumentNotification.method).register({ id, registerOptions: { documentSelector } });
    this.client.getFeature(DefinitionRequest.method).register({ id, registerOptions: { documentSelector: scenarios } });
    const completion = { documentSelector: scenarios, triggerCharacters: ['"'] };
    this.client.getFeature(CompletionRequest.method).register({ id, registerOptions: completion });
  }

  private killIfItLingers(): void {
    const timer = setTimeout(this.kill, exitLimit);
    void this.ended.then(() => clearTimeout(timer));
  }
}
