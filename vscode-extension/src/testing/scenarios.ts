import * as vscode from 'vscode';
import type { LanguageServer } from '../server/languageServer';
import { addDebugProfile } from './debugProfile';
import { FailureMessages, type Failure } from './failureMessages';
import { loadDetailedCoverage, RunCoverage } from './runCoverage';
import { runScenario } from './runScenario';
import { ScenarioList } from './scenarioList';

/** Shows each scenario in the Test Explorer. The server runs them with the runner of `itex test`. */
export function registerScenarios(context: vscode.ExtensionContext, server: LanguageServer): vscode.Disposable {
  const controller = vscode.tests.createTestController('itex', 'iTex scenarios');
  const messages = new FailureMessages(context.storageUri ?? context.globalStorageUri);

  const run = async (request: vscode.TestRunRequest, token: vscode.CancellationToken, update: boolean): Promise<void> => {
    const testRun = controller.createTestRun(request);
    const items = (request.include ?? [...controller.items].map(([, item]) => item)).filter((item) => !request.exclude?.includes(item));
    const waiting = new Set(items);
    const coverage = request.profile?.kind === vscode.TestRunProfileKind.Coverage;
    const reached = new RunCoverage();
    // At once, since the server may be busy for a while yet.
    const cancellation = token.onCancellationRequested(() => waiting.forEach((item) => testRun.skipped(item)));
    for (const item of items) testRun.enqueued(item);
    for (const item of items) {
      if (token.isCancellationRequested) break;
      testRun.started(item);
      const started = Date.now();
      try {
        const { failures, coverage: sources } = await runScenario(server, { uri: item.id, update, coverage }, token);
        reached.add(sources);
        const duration = Date.now() - started;
        testRun.appendOutput(outputOf(item, failures));
        const testMessages = failures.map((failure) => messages.of(failure));
        if (failures.length === 0) testRun.passed(item, duration);
        else testRun.failed(item, testMessages, duration);
      } catch (error) {
        reportError(testRun, item, error, token);
      }
      waiting.delete(item);
    }
    cancellation.dispose();
    reached.reportTo(testRun);
    testRun.end();
  };

  addDebugProfile(controller);
  controller.createRunProfile('Run', vscode.TestRunProfileKind.Run, (request, token) => run(request, token, false), true);
  controller.createRunProfile('Accept screenshots', vscode.TestRunProfileKind.Run, (request, token) => run(request, token, true), false);
  const counting = controller.createRunProfile('Coverage', vscode.TestRunProfileKind.Coverage, (request, token) =>
    run(request, token, false),
  );
  counting.isDefault = true;
  counting.loadDetailedCoverage = loadDetailedCoverage;
  return vscode.Disposable.from(new ScenarioList(controller), messages, controller);
}

function reportError(testRun: vscode.TestRun, item: vscode.TestItem, error: unknown, token: vscode.CancellationToken): void {
  // The server answers a cancelled request with an error.
  if (token.isCancellationRequested) testRun.skipped(item);
  else testRun.errored(item, new vscode.TestMessage(String(error)));
}

function outputOf(item: vscode.TestItem, failures: Failure[]): string {
  const lines = [`${failures.length === 0 ? 'pass' : 'FAIL'}  ${item.label}`, ...failures.flatMap(({ message }) => message.split('\n'))];
  // The output is a terminal, and a message may quote anything that the program sent.
  return `${lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\r\n      ')}\r\n`;
}
