import * as vscode from 'vscode';
import type { LanguageServer } from '../server/languageServer';
import { ExploreCommand } from './exploreCommand';
import { debugFault, saveFaultAsTest } from './faultActions';
import { debugCommand, FaultList, saveCommand } from './faultList';

export function registerExploring(server: LanguageServer): vscode.Disposable {
  const faults = new FaultList(server);
  const command = new ExploreCommand(server, faults);
  return vscode.Disposable.from(
    faults,
    vscode.commands.registerCommand('itex.explore', (file?: unknown) => command.run(file)),
    vscode.commands.registerCommand(debugCommand, debugFault),
    vscode.commands.registerCommand(saveCommand, saveFaultAsTest),
  );
}
