// An editor with one file open, talking to a real server process.
import { spawn } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { createMessageConnection } from 'vscode-jsonrpc/node';
import { inRoot, releaseExecutable } from '../../scripts/lib/paths.js';
import type { SourceEdit } from '../../vscode-extension/src/preview/protocol.js';
import type { Input, Position } from './projects.js';

export interface Server {
  command: string;
  args: string[];
  language: string;
  /** Ask for diagnostics. The CSS server waits 500 ms before it pushes them, which would flatter us. */
  pulls: boolean;
}

export const itexExecutable = process.env.ITEX_EXE ?? releaseExecutable;
export const itexServer: Server = { command: itexExecutable, args: ['lsp', '--stdio'], language: 'itex', pulls: false };
export const cssServer: Server = {
  command: process.execPath,
  args: [inRoot('node_modules/vscode-langservers-extracted/bin/vscode-css-language-server'), '--stdio'],
  language: 'css',
  pulls: true,
};

export const hangGuard = () => ({ signal: AbortSignal.timeout(120_000) });

export class Editor {
  readonly uri: string;
  readonly child;
  readonly connection;
  private readonly events = new EventEmitter();
  private readonly typed = new Set<Position>();
  private version = 1;

  constructor(
    private readonly server: Server,
    readonly input: Input,
  ) {
    this.uri = pathToFileURL(input.file).href;
    this.child = spawn(server.command, server.args, { stdio: ['pipe', 'pipe', 'ignore'] });
    this.connection = createMessageConnection(this.child.stdout, this.child.stdin);
    this.connection.onRequest(() => null);
    this.connection.onNotification('textDocument/publishDiagnostics', (published: { uri: string; diagnostics: unknown[] }) => {
      if (published.uri === this.uri) this.events.emit('diagnostics', published.diagnostics.length);
    });
    this.connection.listen();
  }

  /** Shakes hands and opens the file with one mistake in it, and returns once that is reported. */
  async open(): Promise<void> {
    const folder = pathToFileURL(this.input.folder).href;
    const formats = ['markdown', 'plaintext'];
    const textDocument = {
      completion: { completionItem: { snippetSupport: true, documentationFormat: formats } },
      hover: { contentFormat: formats },
      publishDiagnostics: {},
      ...(this.server.pulls ? { diagnostic: {} } : {}),
    };
    await this.connection.sendRequest('initialize', { processId: process.pid, rootUri: folder, capabilities: { textDocument } });
    await this.connection.sendNotification('initialized', {});
    const lines = this.input.text.split('\n');
    const { line, character } = this.input.word;
    lines[line] = `${lines[line]?.slice(0, character) ?? ''}q${lines[line]?.slice(character) ?? ''}`;
    this.typed.add(this.input.word);
    const opened = { uri: this.uri, languageId: this.server.language, version: this.version, text: lines.join('\n') };
    let count = await this.diagnosed(() => this.connection.sendNotification('textDocument/didOpen', { textDocument: opened }));
    while (count === 0 && !this.server.pulls) count = await this.diagnosed(() => Promise.resolve());
    if (count === 0) throw new Error(`${this.server.language}: the planted mistake was not reported.`);
  }

  /** Types a letter at a place, or takes back the one typed there. */
  toggle(start: Position): Promise<void> {
    const removes = this.typed.delete(start);
    if (!removes) this.typed.add(start);
    const range = { start, end: { line: start.line, character: start.character + (removes ? 1 : 0) } };
    return this.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: [{ range, text: removes ? '' : 'q' }],
    });
  }

  /** Applies edits whose ranges are all in the text as it is now. */
  apply(edits: SourceEdit[]): Promise<void> {
    const inOrder = edits.toSorted(({ range: a }, { range: b }) => a.start.line - b.start.line || a.start.character - b.start.character);
    return this.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: this.uri, version: ++this.version },
      contentChanges: inOrder.toReversed().map(({ range, newText }) => ({ range, text: newText })),
    });
  }

  /** Makes or fixes the mistake, and returns the number of diagnostics that follow. */
  edit(): Promise<number> {
    return this.diagnosed(() => this.toggle(this.input.word));
  }

  async ask(feature: 'completion' | 'hover'): Promise<void> {
    const place = { textDocument: { uri: this.uri }, position: this.input.word };
    if (!(await this.connection.sendRequest(`textDocument/${feature}`, place))) throw new Error(`${this.server.language}: no ${feature}.`);
  }

  async close(): Promise<void> {
    const exited = once(this.child, 'exit');
    this.connection.dispose();
    this.child.kill();
    await exited;
  }

  private async diagnosed(send: () => Promise<void>): Promise<number> {
    if (this.server.pulls) {
      await send();
      const report = await this.connection.sendRequest<{ items: unknown[] }>('textDocument/diagnostic', {
        textDocument: { uri: this.uri },
      });
      return report.items.length;
    }
    const [[count]] = (await Promise.all([once(this.events, 'diagnostics', hangGuard()), send()])) as [[number], unknown];
    return count;
  }
}

export async function withEditor<T>(server: Server, input: Input, use: (editor: Editor) => Promise<T>): Promise<T> {
  const editor = new Editor(server, input);
  try {
    return await use(editor);
  } finally {
    await editor.close();
  }
}
