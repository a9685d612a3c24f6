import path from 'node:path';
import * as vscode from 'vscode';
import { chooseProject } from '../project/chooseProject';
import type { LanguageServer } from '../server/languageServer';

export const debugType = 'itex';

/** An entry of launch.json. `program` and `scenario` are paths, or URIs for a document that has no file. */
interface LaunchConfiguration extends vscode.DebugConfiguration {
  program?: unknown;
  scenario?: unknown;
}

export const defaultConfiguration = { type: debugType, request: 'launch', name: 'Debug in the preview' };

/** One letter before the colon is a drive. */
const uriScheme = /^[a-z][a-z\d+.-]+:/i;

export function uriOf(pathOrUri: string): vscode.Uri {
  return uriScheme.test(pathOrUri) ? vscode.Uri.parse(pathOrUri) : vscode.Uri.file(pathOrUri);
}

export function pathOf(uri: vscode.Uri): string {
  return uri.scheme === 'file' ? uri.fsPath : uri.toString();
}

/** Fills in what launch.json leaves out, which is everything if there is no such file. */
export class ConfigurationProvider implements vscode.DebugConfigurationProvider {
  constructor(private readonly server: LanguageServer) {}

  resolveDebugConfiguration(_folder: vscode.WorkspaceFolder | undefined, configuration: LaunchConfiguration): LaunchConfiguration {
    // The debug console would take half of the preview's height.
    return { ...defaultConfiguration, internalConsoleOptions: 'neverOpen', ...configuration };
  }

  async resolveDebugConfigurationWithSubstitutedVariables(
    folder: vscode.WorkspaceFolder | undefined,
    configuration: LaunchConfiguration,
  ): Promise<LaunchConfiguration | undefined> {
    const { program, scenario } = configuration;
    if (program || scenario) return { ...configuration, program: fullPath(program, folder), scenario: fullPath(scenario, folder) };

    const edited = vscode.window.activeTextEditor?.document;
    const isNewProgram = edited?.isUntitled && edited.languageId === 'itex';
    const file = isNewProgram ? edited.uri : await chooseProject(this.server);
    return file && { ...configuration, program: pathOf(file) };
  }
}

/** A value of the wrong type is left for the debugger to refuse. */
function fullPath(value: unknown, folder: vscode.WorkspaceFolder | undefined): unknown {
  const isPath = typeof value === 'string' && value !== '' && !uriScheme.test(value);
  return isPath && folder ? path.resolve(folder.uri.fsPath, value) : value;
}
