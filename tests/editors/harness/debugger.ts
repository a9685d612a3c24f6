import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { eventually } from './until.js';
import type { Workbench } from './workbench.js';

/** VS Code's own views and buttons for debugging. */
export class DebuggerViews {
  readonly toolbar: Locator;
  readonly callStack: Locator;
  readonly console: Locator;

  constructor(private readonly vscode: Workbench) {
    this.toolbar = vscode.page.locator('.debug-toolbar');
    this.callStack = vscode.page.locator('.debug-call-stack');
    this.console = vscode.page.locator('.repl');
  }

  /** Ends any session, and removes what an earlier test has left. */
  async reset(): Promise<void> {
    if (await this.toolbar.isVisible()) await this.stop();
    await this.vscode.reset();
    await this.vscode.command('Remove All Breakpoints');
  }

  /** Presses F9 in the line that holds a text. */
  async setBreakpoint(file: string, text: string): Promise<void> {
    await this.vscode.openAt(file, text);
    await this.vscode.page.keyboard.press('F9');
    await this.vscode.editor(file).locator('.codicon-debug-breakpoint').first().waitFor();
  }

  /** Presses F5 in the active editor. */
  async start(): Promise<void> {
    await this.vscode.page.keyboard.press('F5');
    await this.toolbar.waitFor();
  }

  async stop(): Promise<void> {
    await this.press('Stop');
    await this.toolbar.waitFor({ state: 'hidden' });
  }

  async press(button: 'Continue' | 'Pause' | 'Step Over' | 'Step Back' | 'Reverse' | 'Restart' | 'Stop'): Promise<void> {
    await this.toolbar.getByRole('button', { name: new RegExp(`^${button}`) }).click();
  }

  /** Waits until the program is stopped in the line of a saved file that holds a text. */
  async stopsAt(file: string, text: string): Promise<void> {
    const line =
      1 +
      this.vscode
        .read(file)
        .split('\n')
        .findIndex((line) => line.includes(text));
    const top = this.callStack.locator('.stack-frame').first();
    await top
      .filter({ hasText: file })
      .locator('.line-number', { hasText: new RegExp(`^${line}:`) })
      .waitFor();
  }

  /** The row of the Variables view for a name. */
  variable(name: string): Locator {
    return this.row('.debug-variables', name);
  }

  /** Waits until the Variables view shows a value. */
  async hasValue(name: string, value: string): Promise<void> {
    await eventually(async () => assert.equal(await this.variable(name).locator('.value').textContent(), value));
  }

  async watch(expression: string): Promise<Locator> {
    await this.vscode.command('Debug: Focus on Watch View');
    await this.vscode.page.locator('.pane-header', { hasText: 'Watch' }).hover();
    await this.vscode.page.getByRole('button', { name: 'Add Expression' }).click();
    await this.vscode.page.locator('.debug-watch input').fill(expression);
    await this.vscode.page.keyboard.press('Enter');
    return this.row('.debug-watch', expression).locator('.value');
  }

  async runInConsole(text: string): Promise<void> {
    await this.vscode.command('Debug Console: Focus on Debug Console View');
    await this.console.locator('.repl-input-wrapper .monaco-editor.focused').waitFor();
    await this.vscode.page.keyboard.insertText(text);
    await this.vscode.page.keyboard.press('Enter');
  }

  private row(view: string, name: string): Locator {
    const label = this.vscode.page.locator('.name', { hasText: new RegExp(`^${name}\\s*[=:]`) });
    return this.vscode.page.locator(`${view} .monaco-list-row`, { has: label });
  }
}
