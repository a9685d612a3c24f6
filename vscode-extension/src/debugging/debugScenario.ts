import { randomUUID } from 'node:crypto';
import path from 'node:path';
import type { DebugProtocol } from '@vscode/debugprotocol';
import * as vscode from 'vscode';
import { debugType } from './launchConfiguration';

export interface ScenarioOutcome {
  /** 0 if every check passed. It is missing if the session did not start, or was stopped before the scenario's end. */
  exitCode?: number;
  /** The debugger has stopped at a failed check or a run-time error. */
  stoppedAtFailure?: boolean;
  /** The failed checks and run-time errors. */
  problems: DebugProtocol.OutputEvent['body'][];
}

/**
 * Plays a scenario file in the preview, under the debugger. It resolves when that session has ended.
 * @param program The main file, for a scenario that lies outside its project.
 */
export async function debugScenario(file: vscode.Uri, testRun?: vscode.TestRun, program?: vscode.Uri): Promise<ScenarioOutcome> {
  const outcome: ScenarioOutcome = { problems: [] };
  const runId = randomUUID();
  const isOurs = (session: vscode.DebugSession): boolean => session.configuration.runId === runId;
  const subscriptions: vscode.Disposable[] = [
    vscode.debug.registerDebugAdapterTrackerFactory(debugType, {
      createDebugAdapterTracker: (session) => (isOurs(session) ? trackerOf(outcome) : undefined),
    }),
    vscode.debug.onDidStartDebugSession((session) => {
      if (isOurs(session) && testRun) subscriptions.push(testRun.token.onCancellationRequested(() => vscode.debug.stopDebugging(session)));
    }),
  ];
  const ended = new Promise<void>((resolve) => {
    subscriptions.push(
      vscode.debug.onDidTerminateDebugSession((session) => {
        if (isOurs(session)) resolve();
      }),
    );
  });

  try {
    const configuration = {
      type: debugType,
      request: 'launch',
      name: path.basename(file.fsPath),
      program: program?.fsPath,
      scenario: file.fsPath,
      runId,
    };
    const started = await vscode.debug.startDebugging(vscode.workspace.getWorkspaceFolder(program ?? file), configuration, { testRun });
    if (started) await ended;
    return outcome;
  } finally {
    vscode.Disposable.from(...subscriptions).dispose();
  }
}

function trackerOf(outcome: ScenarioOutcome): vscode.DebugAdapterTracker {
  return {
    onWillReceiveMessage(request: Partial<DebugProtocol.Request>) {
      if (request.command !== 'restart') return;
      outcome.problems = [];
      outcome.stoppedAtFailure = false;
    },
    onDidSendMessage(message: Partial<DebugProtocol.Event>) {
      if (message.event === 'exited') outcome.exitCode = (message as DebugProtocol.ExitedEvent).body.exitCode;
      if (message.event === 'stopped') outcome.stoppedAtFailure ||= (message as DebugProtocol.StoppedEvent).body.reason === 'exception';
      if (message.event !== 'output') return;
      const { body } = message as DebugProtocol.OutputEvent;
      if (body.category === 'stderr') outcome.problems.push(body);
    },
  };
}
