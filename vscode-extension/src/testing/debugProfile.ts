import * as vscode from 'vscode';
import { debugScenario, type ScenarioOutcome } from '../debugging/debugScenario';
import { uriOf } from '../debugging/launchConfiguration';

/** Plays the chosen scenarios in the preview, one after another, under the debugger. Stopping one skips the rest. */
export function addDebugProfile(controller: vscode.TestController): void {
  const debug = async (request: vscode.TestRunRequest, token: vscode.CancellationToken): Promise<void> => {
    const testRun = controller.createTestRun(request);
    const items = (request.include ?? [...controller.items].map(([, item]) => item)).filter((item) => !request.exclude?.includes(item));
    for (const item of items) testRun.enqueued(item);
    let isStopped = false;
    try {
      for (const item of items) {
        if (isStopped || token.isCancellationRequested) {
          testRun.skipped(item);
          continue;
        }
        testRun.started(item);
        const outcome = await debugScenario(vscode.Uri.parse(item.id), testRun);
        report(testRun, item, outcome);
        isStopped = outcome.exitCode === undefined;
      }
    } finally {
      testRun.end();
    }
  };
  controller.createRunProfile('Debug', vscode.TestRunProfileKind.Debug, debug, true);
}

function report(testRun: vscode.TestRun, item: vscode.TestItem, { exitCode, stoppedAtFailure, problems }: ScenarioOutcome): void {
  if (exitCode === undefined && !stoppedAtFailure) testRun.skipped(item);
  else if (exitCode === 0) testRun.passed(item);
  else testRun.failed(item, problems.map(messageOf));
}

function messageOf({ output, source, line = 1, column = 1 }: ScenarioOutcome['problems'][number]): vscode.TestMessage {
  const message = new vscode.TestMessage(output.trimEnd());
  if (source?.path) message.location = new vscode.Location(uriOf(source.path), new vscode.Position(line - 1, column - 1));
  return message;
}
