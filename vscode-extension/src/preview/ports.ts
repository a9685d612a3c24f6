import * as vscode from 'vscode';
import { withoutIcons } from '../plainText';
import { portTargets, type PortTarget } from './portTargets';
import type { Session } from './session';

/** Asks where to attach a port. Only this opens one: nothing in a project or a setting can. */
export async function attachPort(session: Session, port: string): Promise<void> {
  if (!vscode.workspace.isTrusted) {
    const manage = 'Manage Workspace Trust';
    const choice = await vscode.window.showWarningMessage('An untrusted workspace cannot open a port.', manage);
    if (choice === manage) await vscode.commands.executeCommand('workbench.trust.manage');
    return;
  }
  // An older server, or a system that will not list its devices, still lets the user type a name.
  const { devices } = await session.request('devices', {}).catch(() => ({ devices: [] }));
  const target = await pickTarget(port, devices);
  if (!target) return;
  const { refusal } = await session.request('attach', { port, target });
  if (refusal) throw new Error(refusal);
}

function pickTarget(port: string, devices: string[]): Promise<string | undefined> {
  const picker = vscode.window.createQuickPick<PortTarget & vscode.QuickPickItem>();
  const fill = () => {
    picker.items = portTargets(devices, picker.value).map((item) => ({ ...item, label: withoutIcons(item.target) }));
  };
  picker.title = `Attach ${port}`;
  picker.placeholder = "Choose, or type a serial device's name, or tcp: and a port number";
  picker.onDidChangeValue(fill);
  fill();
  picker.show();

  return new Promise((resolve) => {
    picker.onDidAccept(() => {
      // Enter can come before the list has caught up with what was typed.
      const typed = picker.value.trim();
      const selected = picker.selectedItems[0];
      resolve(selected?.typed === typed ? selected.target : typed);
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
  });
}
