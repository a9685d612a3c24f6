import assert from 'node:assert/strict';
import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { DebugClient } from '@vscode/debugadapter-testsupport';
import type { DebugProtocol } from '@vscode/debugprotocol';
import { until } from '../editors/harness/until.js';
import { assertValid, type Message } from './schema.js';

export const thread = { threadId: 1 };

/** Microsoft's test client, on a process of `itex dap`. It keeps all that the process sends, so no event can be missed. */
export class Client extends DebugClient {
  private readonly chunks: Buffer[] = [];
  private readonly awaited = new Map<string, number>();
  private readonly closed: Promise<unknown[]>;
  private log = '';

  constructor(readonly itex: ChildProcessWithoutNullStreams) {
    super('itex', 'dap', 'itex');
    itex.stdout.on('data', (chunk: Buffer) => this.chunks.push(chunk));
    itex.stderr.on('data', (chunk: Buffer) => (this.log += chunk.toString()));
    this.closed = once(itex, 'close');
    this.connect(itex.stdout, itex.stdin);
  }

  /** Every whole message so far. */
  get messages(): Message[] {
    const messages: Message[] = [];
    let rest = Buffer.concat(this.chunks);
    for (let end; (end = rest.indexOf('\r\n\r\n')) >= 0;) {
      const length = /^Content-Length: (\d+)$/.exec(rest.toString('utf8', 0, end))?.[1];
      assert.ok(length, 'Standard output holds something that is no message.');
      const next = end + 4 + Number(length);
      if (next > rest.length) break;
      messages.push(JSON.parse(rest.toString('utf8', end + 4, next)) as Message);
      rest = rest.subarray(next);
    }
    return messages;
  }

  events<T extends DebugProtocol.Event>(name: string): T[] {
    return this.messages.filter((message): message is T => 'event' in message && message.event === name);
  }

  /** The text of the output events of one category. */
  output(category: 'console' | 'stdout' | 'stderr'): string {
    const bodies = this.events<DebugProtocol.OutputEvent>('output').map(({ body }) => body);
    return bodies.flatMap((body) => (body.category === category ? [body.output] : [])).join('');
  }

  /** The first event of this name that has not been given out yet. */
  nextEvent<T extends DebugProtocol.Event>(name: string): Promise<T> {
    const index = this.awaited.get(name) ?? 0;
    this.awaited.set(name, index + 1);
    return until(`the event '${name}'`, () => this.events<T>(name)[index]);
  }

  async stack(): Promise<DebugProtocol.StackFrame[]> {
    return (await this.stackTraceRequest(thread)).body.stackFrames;
  }

  /** Waits for the next stop, and checks its reason and its place. */
  async stopsAt(reason: string, place: { line: number; column: number }): Promise<DebugProtocol.StoppedEvent['body']> {
    const { body } = await this.nextEvent<DebugProtocol.StoppedEvent>('stopped');
    const [top] = await this.stack();
    assert.deepEqual({ reason: body.reason, line: top?.line, column: top?.column }, { reason, line: place.line, column: place.column });
    return body;
  }

  async exitCode(): Promise<number> {
    const { body } = await this.nextEvent<DebugProtocol.ExitedEvent>('exited');
    await this.nextEvent('terminated');
    return body.exitCode;
  }

  async value(expression: string, context = 'watch'): Promise<string> {
    return (await this.evaluateRequest({ expression, context })).body.result;
  }

  async scope(name: string): Promise<number> {
    const { scopes } = (await this.scopesRequest({ frameId: 1 })).body;
    const scope = scopes.find((scope) => scope.name === name);
    assert.ok(scope, `There is no scope ${name} in ${JSON.stringify(scopes)}.`);
    return scope.variablesReference;
  }

  async child(variablesReference: number, name: string): Promise<DebugProtocol.Variable> {
    const { variables } = (await this.variablesRequest({ variablesReference })).body;
    const variable = variables.find((variable) => variable.name === name);
    assert.ok(variable, `There is no ${name} in ${JSON.stringify(variables)}.`);
    return variable;
  }

  /** Closes the input, on which the process must end well. All that it has sent must fit the protocol's schema. */
  async finish(): Promise<void> {
    this.itex.stdin.end();
    assert.deepEqual(await this.closed, [0, null], this.log);
    const { messages } = this;
    messages.forEach(assertValid);
    assert.deepEqual(
      messages.map(({ seq }) => seq),
      messages.map((_, index) => index + 1),
    );
    assert.doesNotMatch(JSON.stringify(messages), /Internal error/, this.log);
  }
}
