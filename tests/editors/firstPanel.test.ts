import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { describe, it } from 'node:test';
import { guide, guideWindow, steps } from './firstPanelGuide.js';
import { DebuggerViews } from './harness/debugger.js';
import { DesignPane } from './harness/designPane.js';
import { sharedVSCode } from './harness/index.js';

describe('Your first panel', () => {
  // A scenario that has just been saved must be found even if the file watcher has not reported it.
  const settings = { ...guideWindow.settings, 'files.watcherExclude': { '**/*.itextest.json': true } };
  const test = sharedVSCode('first-panel', { ...guideWindow, settings });

  it('has a test for each step after installing', () => {
    const headings = [...guide.matchAll(/^## \d+\. (.+)$/gm)].map((match) => match[1]);
    assert.deepEqual(headings.slice(1), Object.keys(steps));
  });

  for (const [heading, step] of Object.entries(steps)) test(heading, (vscode) => step(vscode, (name) => vscode.screenshot(name)));

  test('leaves a project with no warning, in the standard layout', (vscode) => {
    const folder = path.join(vscode.folder, 'my-display');
    const itex = (...args: string[]) => spawnSync(process.env.ITEX_EXE ?? '', [...args, folder], { encoding: 'utf8' });
    assert.deepEqual(JSON.parse(itex('lint', '--format', 'json').stdout), []);
    assert.equal(itex('format', '--check').status, 0);
    return Promise.resolve();
  });

  test('says why a tap does nothing while the debugger has stopped the program', async (vscode) => {
    const views = new DebuggerViews(vscode);
    const pane = new DesignPane(vscode);
    await views.setBreakpoint('my-display/pages.mnu', 'SHOW(pgPeriod)');
    await views.start();
    await pane.showsPage('pgMain');
    await pane.tap(400, 116);
    await pane.root.getByText('Stopped in the debugger', { exact: true }).waitFor();
    await pane.tap(5, 5);
    await pane.says('Press Continue');
  });
});
