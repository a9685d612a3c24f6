import * as vscode from 'vscode';
import { withoutIcons } from '../plainText';
import { methodPrefix, type DevicesResult } from '../preview/protocol';
import type { LanguageServer } from '../server/languageServer';
import { chooseCard, runForCard, showSummary } from './cardCommands';
import { chooseProject } from './chooseProject';
import type { ReportViewer } from './reportViewer';
import { saveSources } from './saveSources';

const title = 'Measure My Module';
const modulePorts = ['RS2', 'RS4', 'AS1', 'AS2', 'DBG', 'USB'];

/** Leads through `itex probe`: first the card, then the answers. The second step can also be taken alone, as on another day. */
export async function measureModule(server: LanguageServer, state: vscode.Memento, viewer: ReportViewer): Promise<void> {
  const project = await chooseProject(server);
  if (!project) return;

  const write = {
    label: '1. Write the probe to an SD card',
    detail: 'A program that measures your fonts and asks how your firmware behaves.',
  };
  const read = { label: '2. Read the answers', detail: 'From a serial port, or from the log of a terminal program.' };
  const step = await vscode.window.showQuickPick([write, read], { title, placeHolder: 'No real module has run this probe yet' });
  if (step === read || (step === write && (await writeCard(server, state, project)))) await readAnswers(server, project, viewer);
}

/** Resolves to whether the user wants to go on to the answers. */
async function writeCard(server: LanguageServer, state: vscode.Memento, project: vscode.Uri): Promise<boolean> {
  if (!(await saveSources('The probe was not written'))) return false;
  const port = await vscode.window.showQuickPick(modulePorts, {
    title,
    placeHolder: "Which of the module's ports is to send the answers?",
  });
  const card = port && (await chooseCard(state, 'Write Here'));
  if (!port || !card) return false;
  const output = await runForCard(server, 'Writing the probe…', ['probe', project.fsPath, '-o', card.fsPath, '--port', port]);
  if (!output) return false;

  const detail = [
    '1. Switch the module off, and put the card in it.',
    `2. Connect its ${port} port to this computer, in place of anything else. The probe sends at 115200 baud, 8N1.`,
    '3. Choose "Read the Answers" and your serial port. Then switch the module on.',
  ].join('\n');
  return (
    (await vscode.window.showInformationMessage('The probe is on the card.', { modal: true, detail }, 'Read the Answers')) !== undefined
  );
}

async function readAnswers(server: LanguageServer, project: vscode.Uri, viewer: ReportViewer): Promise<void> {
  const source = await chooseSource(server);
  if (!source) return;
  const progress = source.isDevice ? 'Switch the module on now. Waiting for its answers…' : 'Reading the answers…';
  const output = await runForCard(server, progress, ['probe', project.fsPath, '--read', source.name], { cancellable: source.isDevice });
  if (!output) return;

  await viewer.show('Answers of the module', output.stdout);
  const isProgress = (line: string) => /^Listening on |lines have come\.$/.test(line);
  await showSummary(
    server,
    output.summary.filter((line) => !isProgress(line)),
  );
}

async function chooseSource(server: LanguageServer): Promise<{ name: string; isDevice: boolean } | undefined> {
  const devices = (await listDevices(server)).map((device) => ({ label: withoutIcons(device), description: 'Serial port', device }));
  const log = { label: 'A log file…', description: 'Saved by a terminal program', device: undefined };
  const choice = await vscode.window.showQuickPick([...devices, log], { title, placeHolder: 'Where do the answers come from?' });
  if (!choice) return undefined;
  if (choice.device !== undefined) return { name: choice.device, isDevice: true };

  const [file] = (await vscode.window.showOpenDialog({ title: 'Choose the log', openLabel: 'Read' })) ?? [];
  return file && { name: file.fsPath, isDevice: false };
}

/** An untrusted workspace opens no port. */
async function listDevices(server: LanguageServer): Promise<string[]> {
  const client = vscode.workspace.isTrusted ? await server.ready() : undefined;
  const result = await client?.sendRequest<DevicesResult>(`${methodPrefix}devices`, {}).catch(() => undefined);
  return result?.devices ?? [];
}
