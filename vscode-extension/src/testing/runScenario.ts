import * as vscode from 'vscode';
import type { LanguageServer } from '../server/languageServer';
import type { Failure } from './failureMessages';
import type { SourceCoverage } from './runCoverage';

export interface ScenarioRequest {
  uri: string;
  /** Accepts each screenshot that is missing or differs. */
  update?: boolean;
  coverage?: boolean;
  /** Is run in place of the file, which need not exist. */
  text?: string;
}

export interface ScenarioResult {
  failures: Failure[];
  coverage?: SourceCoverage[];
}

export async function runScenario(
  server: LanguageServer,
  request: ScenarioRequest,
  token: vscode.CancellationToken,
): Promise<ScenarioResult> {
  const client = await server.ready();
  if (!client) throw new Error('The iTex server is not running.');
  // VS Code saves the editors while a run starts, not before it. The server has the unsaved sources and itex.json already.
  const unsaved = vscode.workspace.textDocuments.find((document) => document.isDirty && document.uri.toString() === request.uri);
  const result = await client.sendRequest<ScenarioResult>('itex/runScenario', { text: unsaved?.getText(), ...request }, token);
  if (token.isCancellationRequested) throw new vscode.CancellationError();
  return result;
}
