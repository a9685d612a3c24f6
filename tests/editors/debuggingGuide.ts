import assert from 'node:assert/strict';
import fs from 'node:fs';
import { inRoot } from '../../scripts/lib/paths.js';
import { DebuggerViews } from './harness/debugger.js';
import type { Workbench } from './harness/index.js';
import { PreviewPane } from './harness/previewPane.js';

const main = 'TU480A.mnu';

/** The program with which docs/debugging.md starts. */
export function guideProgram(): string {
  const program = /```itex\r?\n([^]*?)```/.exec(fs.readFileSync(inRoot('docs/debugging.md'), 'utf8'))?.[1];
  assert.ok(program);
  return program;
}

/** Follows the guide up to the run-time error. */
export async function stopAtTheError(vscode: Workbench): Promise<{ views: DebuggerViews; pane: PreviewPane }> {
  const views = new DebuggerViews(vscode);
  const pane = new PreviewPane(vscode);
  await vscode.open(main);
  await views.start();
  await pane.shows(0, 0, '000080');
  await pane.tap(240, 200);
  await pane.tap(240, 200);
  await views.stopsAt(main, 'LOAD(weights.i, weight)');
  await vscode.page.locator('.exception-widget', { hasText: 'weights' }).waitFor();
  await views.hasValue('i', '4');
  return { views, pane };
}

/** Follows the guide up to the write that causes the error. */
export async function findTheBug(vscode: Workbench): Promise<{ views: DebuggerViews; pane: PreviewPane }> {
  const { views, pane } = await stopAtTheError(vscode);
  await vscode.screenshot('debugging error');

  await views.press('Reverse');
  await views.stopsAt(main, 'CALC(i, i, 1, "+"); // next to add');
  await views.callStack.getByText('fnShowAverage').first().waitFor();
  return { views, pane };
}
