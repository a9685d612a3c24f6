import path from 'node:path';
import * as vscode from 'vscode';
import { withoutLinks } from '../plainText';
import { chooseProject } from '../project/chooseProject';
import { projectInfo } from '../project/projectInfo';
import { saveSources } from '../project/saveSources';
import type { LanguageServer } from '../server/languageServer';
import { showFailure } from '../server/showFailure';
import { faultCommands, type FaultList, type ListedFault } from './faultList';
import type { Report } from './report';
import { search } from './search';

const secondsSetting = 'itex.explore.seconds';
const defaultSeconds = 10;

/** "iTex: Explore for Run-time Errors". One search runs at a time, since each takes every core. */
export class ExploreCommand {
  private isSearching = false;

  constructor(
    private readonly server: LanguageServer,
    private readonly faults: FaultList,
  ) {}

  async run(file?: unknown): Promise<void> {
    const chosen = file instanceof vscode.Uri ? file : await chooseProject(this.server);
    if (!chosen || !(await saveSources('The search did not start'))) return;
    const mainFile = await this.mainFileOf(chosen);
    if (this.isSearching) {
      void vscode.window.showInformationMessage('A search is running already. Wait for its end, or cancel it.');
      return;
    }

    this.isSearching = true;
    try {
      const report = await this.searchWithProgress(mainFile);
      this.log(report);
      void showResult(report, this.faults.replace(mainFile, report.faults));
    } catch (error) {
      void showFailure(this.server.log, error instanceof Error ? error.message : String(error));
    } finally {
      this.isSearching = false;
    }
  }

  private async mainFileOf(file: vscode.Uri): Promise<vscode.Uri> {
    const client = await this.server.ready();
    const project = client && (await projectInfo(client, file));
    return project?.mainFile ? vscode.Uri.parse(project.mainFile) : file;
  }

  private searchWithProgress(mainFile: vscode.Uri): Thenable<Report> {
    const seconds = vscode.workspace.getConfiguration(undefined, mainFile).get(secondsSetting, defaultSeconds);
    const title = withoutLinks(`Exploring ${path.basename(mainFile.fsPath)}`);
    return vscode.window.withProgress({ location: vscode.ProgressLocation.Notification, title, cancellable: true }, (bar, token) => {
      let shownShare = 0;
      return search(this.server.executable, {
        mainFile: mainFile.fsPath,
        seconds,
        token,
        onProgress({ share, commands, totalCommands, faults }) {
          const message = `${errorCount(faults)} so far, ${commands} of ${totalCommands} commands reached.`;
          bar.report({ increment: 100 * (share - shownShare), message });
          shownShare = share;
        },
      });
    });
  }

  private log(report: Report): void {
    const { log, executable } = this.server;
    for (const { file, line, column, message } of [...report.faults, ...report.neverLeft, ...report.notReached]) {
      log.info(`${executable.resolve(file)}:${line}:${column}: ${message}`);
    }
    log.info(summaryOf(report));
  }
}

async function showResult(report: Report, faults: ListedFault[]): Promise<void> {
  const isSingle = faults.length === 1;
  const actions: Record<string, string> = isSingle ? faultCommands : {};
  const commands: Record<string, string> = { ...actions, 'Show Log': 'itex.showLog' };
  const hint = faults.length > 1 ? ' Click one in Problems, then choose an action above its line.' : '';
  if (faults.length > 0) await vscode.commands.executeCommand('workbench.panel.markers.view.focus');

  const choice = await vscode.window.showInformationMessage(summaryOf(report) + hint, ...Object.keys(commands));
  const command = choice && commands[choice];
  if (command) await vscode.commands.executeCommand(command, faults[0]);
}

function summaryOf({ interrupted, faults, commands, totalCommands }: Report): string {
  const subject = interrupted ? 'The search was cancelled. It' : 'The search';
  return `${subject} found ${errorCount(faults.length)}, and reached ${commands} of ${totalCommands} commands.`;
}

function errorCount(count: number): string {
  return count === 1 ? '1 run-time error' : `${count} run-time errors`;
}
