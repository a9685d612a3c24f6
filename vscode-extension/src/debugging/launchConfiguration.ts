import type * as vscode from 'vscode';

export const debugType = 'itex';

/** An entry of launch.json. `program` and `scenario` are paths, or URIs for a document that has no file. */
export interface LaunchConfiguration extends vscode.DebugConfiguration {
  program?: string;
  scenario?: string;
  stopOnEntry?: boolean;
}
