import * as vscode from 'vscode';
import type { Location } from '../preview/protocol';
import { toRange } from '../preview/sources';
import type { LanguageServer } from '../server/languageServer';

export const scenarioSuffix = '.itextest.json';
const pattern = `**/*${scenarioSuffix}`;

interface Failure {
  message: string;
  expected?: string;
  actual?: string;
  location?: Location;
}

function testMessage({ message, expected, actual, location }: Failure): vscode.TestMessage {
  const result =
    expected === undefined || actual === undefined ? new vscode.TestMessage(message) : vscode.TestMessage.diff(message, expected, actual);
  if (location) result.location = new vscode.Location(vscode.Uri.parse(location.uri), toRange(location.range));
  return result;
}

/** Shows each scenario in the Test Explorer. The server runs them with the runner of `itex test`. */
export function registerScenarios(server: LanguageServer): vscode.Disposable {
  const controller = vscode.tests.createTestController('itex', 'iTex scenarios');

  const add = (uri: vscode.Uri): void => {
    const item = controller.createTestItem(uri.toString(), uri.path.slice(uri.path.lastIndexOf('/') + 1, -scenarioSuffix.length), uri);
    item.description = vscode.workspace.asRelativePath(vscode.Uri.joinPath(uri, '..')).replace(/^(\/|\w:).*/, '');
    item.sortText = `${item.description}/${item.label}`;
    item.range = new vscode.Range(0, 0, 0, 0);
    controller.items.add(item);
  };
  const discover = async (): Promise<void> => {
    const files = await vscode.workspace.findFiles(pattern, '**/node_modules/**');
    controller.items.replace([]);
    files.forEach(add);
  };

  const run = async (request: vscode.TestRunRequest, token: vscode.CancellationToken, update: boolean): Promise<void> => {
    const testRun = controller.createTestRun(request);
    const items = (request.include ?? [...controller.items].map(([, item]) => item)).filter((item) => !request.exclude?.includes(item));
    for (const item of items) testRun.enqueued(item);
    for (const item of items) {
      if (token.isCancellationRequested) break;
      testRun.started(item);
      const started = Date.now();
      try {
        const client = await server.ready();
        if (!client) throw new Error('The iTex server is not running.');
        const { failures } = await client.sendRequest<{ failures: Failure[] }>('itex/runScenario', { uri: item.id, update }, token);
        const lines = [
          `${failures.length === 0 ? 'pass' : 'FAIL'}  ${item.label}`,
          ...failures.flatMap(({ message }) => message.split('\n')),
        ];
        // The output is a terminal, and a message may quote anything that the program sent.
        testRun.appendOutput(`${lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\r\n      ')}\r\n`);
        if (failures.length === 0) testRun.passed(item, Date.now() - started);
        else testRun.failed(item, failures.map(testMessage), Date.now() - started);
      } catch (error) {
        if (error instanceof vscode.CancellationError) testRun.skipped(item);
        else testRun.errored(item, new vscode.TestMessage(String(error)));
      }
    }
    testRun.end();
  };

  controller.refreshHandler = discover;
  controller.createRunProfile('Run', vscode.TestRunProfileKind.Run, (request, token) => run(request, token, false), true);
  controller.createRunProfile('Accept screenshots', vscode.TestRunProfileKind.Run, (request, token) => run(request, token, true), false);
  const watcher = vscode.workspace.createFileSystemWatcher(pattern, false, true, false);
  watcher.onDidCreate(add);
  watcher.onDidDelete((uri) => controller.items.delete(uri.toString()));
  void discover();
  return vscode.Disposable.from(controller, watcher, vscode.workspace.onDidChangeWorkspaceFolders(discover));
}
