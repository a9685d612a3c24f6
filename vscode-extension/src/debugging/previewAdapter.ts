import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import type { LanguageClient } from 'vscode-languageclient/node';
import { withoutLinks } from '../plainText';
import type { LanguageServer } from '../server/languageServer';
import { uriOf } from './launchConfiguration';

export const messageMethod = 'itex/debug/message';
const closeMethod = 'itex/debug/close';

export interface CarriedMessage {
  session: string;
  message: DebugProtocol.ProtocolMessage;
}

/** Carries one debug session's messages to and from the language server, which runs the preview's program. */
export class PreviewAdapter implements vscode.DebugAdapter {
  private readonly sent = new vscode.EventEmitter<vscode.DebugProtocolMessage>();
  private readonly subscriptions: vscode.Disposable;
  private readonly unanswered = new Map<number, DebugProtocol.Request>();
  private client: LanguageClient | undefined;

  readonly onDidSendMessage = this.sent.event;

  /** @param arrivals The server's messages for every session. */
  constructor(
    private readonly session: string,
    server: LanguageServer,
    arrivals: vscode.Event<CarriedMessage>,
  ) {
    this.client = server.client;
    this.subscriptions = vscode.Disposable.from(
      this.sent,
      arrivals((carried) => {
        if (carried.session === session) this.receive(carried.message);
      }),
      server.onDidChangeClient(() => this.loseServer()),
    );
  }

  handleMessage(request: DebugProtocol.Request): void {
    if (!this.client) {
      this.answerAlone(request);
      return;
    }
    this.unanswered.set(request.seq, request);
    this.client.sendNotification(messageMethod, { session: this.session, message: request }).catch(() => this.loseServer());
  }

  dispose(): void {
    this.subscriptions.dispose();
    // A server that cannot be told has ended, and the session with it.
    this.client?.sendNotification(closeMethod, { session: this.session }).catch(() => undefined);
    this.client = undefined;
  }

  private receive(message: DebugProtocol.ProtocolMessage): void {
    if (message.type === 'response') {
      const response = message as DebugProtocol.ErrorResponse;
      this.unanswered.delete(response.request_seq);
      // VS Code shows some refusals as notifications, and they quote the user's text.
      if (!response.success && response.body.error) response.body.error.format = withoutLinks(response.body.error.format);
    } else if ((message as DebugProtocol.Event).event === 'process') {
      const mainFile = (message as DebugProtocol.ProcessEvent).body.name;
      void vscode.commands.executeCommand('itex.openPreview', uriOf(mainFile));
    }
    this.sent.fire(message);
  }

  /** A new server knows nothing of this session. */
  private loseServer(): void {
    if (!this.client) return;
    this.client = undefined;
    for (const request of this.unanswered.values()) this.answerAlone(request);
    const output = { category: 'stderr', output: 'The iTex language server has stopped, so this debug session ends.\n' };
    this.sent.fire({ seq: 0, type: 'event', event: 'output', body: output });
    this.sent.fire({ seq: 0, type: 'event', event: 'terminated' });
  }

  private answerAlone({ seq, command }: DebugProtocol.Request): void {
    const success = command === 'disconnect';
    const message = success ? undefined : 'The iTex language server is not running.';
    this.sent.fire({ seq: 0, type: 'response', request_seq: seq, command, success, message });
  }
}
