import * as vscode from 'vscode';
import type { LanguageServer } from '../server/languageServer';
import { ConfigurationProvider, debugType, defaultConfiguration, pathOf } from './launchConfiguration';
import { messageMethod, PreviewAdapter, type CarriedMessage } from './previewAdapter';

/** Makes F5 debug the program in the preview. */
export function registerDebugger(server: LanguageServer): vscode.Disposable {
  const arrivals = new vscode.EventEmitter<CarriedMessage>();
  return vscode.Disposable.from(
    arrivals,
    server.onDidChangeClient((client) => client?.onNotification(messageMethod, (carried: CarriedMessage) => arrivals.fire(carried))),
    vscode.debug.registerDebugConfigurationProvider(debugType, new ConfigurationProvider(server)),
    vscode.debug.registerDebugAdapterDescriptorFactory(debugType, {
      async createDebugAdapterDescriptor(session) {
        if (!(await server.ready())) throw new Error('The iTex language server is not running. Run "iTex: Restart Language Server".');
        return new vscode.DebugAdapterInlineImplementation(new PreviewAdapter(session.id, server, arrivals.event));
      },
    }),
    vscode.commands.registerCommand('itex.debug', debugProgram),
  );
}

/** A menu passes its file. */
async function debugProgram(file: unknown): Promise<void> {
  const uri = file instanceof vscode.Uri ? file : undefined;
  const folder = uri && vscode.workspace.getWorkspaceFolder(uri);
  await vscode.debug.startDebugging(folder, { ...defaultConfiguration, program: uri && pathOf(uri) });
}
