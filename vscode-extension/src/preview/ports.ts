import * as vscode from 'vscode';
import type { Session } from './session';

/** Asks where to attach a port. Only this opens one: nothing in a project or a setting can. */
export async function attachPort(session: Session, port: string): Promise<void> {
  if (!vscode.workspace.isTrusted) {
    const manage = 'Manage Workspace Trust';
    const choice = await vscode.window.showWarningMessage('An untrusted workspace cannot open a port.', manage);
    if (choice === manage) await vscode.commands.executeCommand('workbench.trust.manage');
    return;
  }
  const device = process.platform === 'win32' ? 'COM3' : '/dev/ttyUSB0';
  const target = await vscode.window.showInputBox({
    title: `Attach ${port}`,
    prompt: `A TCP port to listen on, on this machine only, such as tcp:5000; or a serial device, such as ${device}.`,
    value: 'tcp:5000',
  });
  if (!target?.trim()) return;
  const { refusal } = await session.request('attach', { port, target: target.trim() });
  if (refusal) throw new Error(refusal);
}
