import { describe } from 'node:test';
import { findTheBug, guideProgram, stopAtTheError } from './debuggingGuide.js';
import { DebuggerViews } from './harness/debugger.js';
import { sharedVSCode, type Workbench } from './harness/index.js';
import { PreviewPane } from './harness/previewPane.js';
import { colours, files } from './previewProject.js';

const main = 'TU480A.mnu';
const counts = 'CALC(count';
const lights = 'LOAD(glow.back, lime)';
const redraws = 'TEXT(shown, count);;';

const scenario = (count: number) => JSON.stringify({ steps: [{ tap: 'add' }, { tap: 'add' }, { expect: { values: { count } } }] });

/** F9, F5 and a tap on the key that counts. */
async function tapToBreakpoint(vscode: Workbench, command: string): Promise<{ views: DebuggerViews; pane: PreviewPane }> {
  const views = new DebuggerViews(vscode);
  const pane = new PreviewPane(vscode);
  await views.reset();
  await views.setBreakpoint(main, command);
  await views.start();
  await pane.shows(35, 75, colours.red);
  await pane.tap(100, 200);
  await views.stopsAt(main, command);
  return { views, pane };
}

describe('debugging', () => {
  const test = sharedVSCode('debugging', {
    files: { ...files, 'right.itextest.json': scenario(2), 'wrong.itextest.json': scenario(3) },
    viewport: { width: 1500, height: 900 },
  });

  test('stops at a breakpoint for a tap, with no launch.json, and shows the values', async (vscode) => {
    const { views } = await tapToBreakpoint(vscode, lights);
    await views.callStack.getByText('fnAdd').waitFor();
    await views.callStack.getByText(/\badd\b/).waitFor();
    await views.hasValue('count', '1');
    await vscode
      .editor(main)
      .getByText(/count\s=\s1/)
      .first()
      .waitFor();
    await (await views.watch('left')).getByText('300').waitFor();

    await vscode.openAt(main, 'left, 300', 1);
    await vscode.command('Debug: Show Hover');
    await vscode.page.locator('.debug-hover-widget', { hasText: '300' }).waitFor();
    await vscode.screenshot('debugging values');
  });

  test('steps back, and the screen and the variables go back too', async (vscode) => {
    const { views, pane } = await tapToBreakpoint(vscode, counts);
    await views.press('Continue');
    await pane.shows(35, 75, colours.lime);
    await pane.tap(100, 200);
    await views.stopsAt(main, counts);
    await views.hasValue('count', '1');

    await views.press('Step Back');
    await views.stopsAt(main, redraws);
    await pane.shows(35, 75, colours.red);
    await vscode.screenshot('debugging back');
    await views.press('Reverse');
    await views.stopsAt(main, counts);
    await views.hasValue('count', '0');
  });

  test('plays the later inputs at Continue, after going back in the trace', async (vscode) => {
    const { views, pane } = await tapToBreakpoint(vscode, counts);
    await views.press('Continue');
    await pane.shows(35, 75, colours.lime);
    await pane.tap(100, 200);
    await views.stopsAt(main, counts);

    await pane.tab('Trace');
    await pane.root.locator('.trace-row', { hasText: 'Page home' }).getByTitle('Go back to this moment').click();
    await views.callStack.getByText('waiting for an input').waitFor();
    await views.press('Continue');
    await views.stopsAt(main, counts);
    await views.hasValue('count', '0');
  });

  test('runs a command in the console, and the preview runs on after Stop', async (vscode) => {
    const { views, pane } = await tapToBreakpoint(vscode, counts);
    await views.runInConsole('LOAD(count, 41);');
    await views.hasValue('count', '41');
    await views.stop();
    await pane.shows(35, 75, colours.lime);
    await pane.tab('Variables');
    await pane.hasValue('count', '42');
  });

  test('takes the preview out of design mode, and goes back to the write of a variable', async (vscode) => {
    const views = new DebuggerViews(vscode);
    await views.reset();
    const pane = await PreviewPane.open(vscode, main);
    await pane.mode('Design');
    await vscode.open(main);
    await views.start();
    await pane.root.getByRole('radio', { name: 'Interact', checked: true }).waitFor();
    await pane.tap(100, 200);
    await pane.shows(35, 75, colours.lime);

    await views.press('Pause');
    await vscode.command('View: Show Run and Debug');
    await views.variable('count').click({ button: 'right' });
    await vscode.page.getByRole('menuitem', { name: 'Break on Value Change' }).click({ delay: 200 });
    await vscode.page.locator('.debug-breakpoints .codicon-debug-breakpoint-data').waitFor();
    await views.press('Reverse');
    await views.stopsAt(main, counts);
  });

  test('plays a scenario from Test Explorer in the preview', async (vscode) => {
    const views = new DebuggerViews(vscode);
    const pane = new PreviewPane(vscode);
    await views.reset();
    await views.setBreakpoint(main, counts);
    const row = (label: RegExp) => vscode.page.locator('.test-explorer').getByRole('treeitem', { name: label });
    const debug = async (name: RegExp) => {
      await vscode.command('Testing: Focus on Test Explorer View');
      await row(name).hover();
      await row(name).getByRole('button', { name: 'Debug Test' }).click();
    };

    await debug(/^right/);
    await views.stopsAt(main, counts);
    await pane.shows(35, 75, colours.red);
    await views.press('Continue');
    await views.hasValue('count', '1');
    await pane.shows(35, 75, colours.lime);
    await vscode.screenshot('debugging scenario');
    await views.press('Continue');
    await views.toolbar.waitFor({ state: 'hidden' });

    await vscode.command('Remove All Breakpoints');
    await debug(/^wrong/);
    await vscode.page.locator('.exception-widget', { hasText: /Failed\sstep.*expected\s3,\sactual\s2/ }).waitFor();
    await views.stop();
    await row(/^right \(Passed\)/).waitFor();
    await row(/^wrong \(Failed\)/).waitFor();
    await vscode.page
      .getByText(/expected\s3,\sactual\s2/)
      .filter({ visible: true })
      .first()
      .waitFor();
  });

  test('ends the session when the language server stops', async (vscode) => {
    const { views } = await tapToBreakpoint(vscode, counts);
    await vscode.killLanguageServer();
    await views.toolbar.waitFor({ state: 'hidden' });
    await vscode.command('Debug Console: Focus on Debug Console View');
    await views.console.getByText('The iTex language server has stopped').waitFor();
  });
});

describe('the guide to debugging', () => {
  const test = sharedVSCode('debugging-guide', { files: { [main]: guideProgram() }, viewport: { width: 1500, height: 900 } });

  test('leads to the write that causes the error, and to a program that works', async (vscode) => {
    const { views, pane } = await findTheBug(vscode);
    await views.hasValue('i', '3');

    const program = guideProgram().replace('VAR(i, 0, U8);', '$&\nVAR(j, 0, U8);');
    const fixed = program.replace(/FUNC\(fnShowAverage[^]*/, (rest) => rest.replaceAll(/\bi\b/g, 'j'));
    vscode.write(main, fixed);
    await pane.tab('Variables');
    await pane.root.getByLabel('Value of j', { exact: true }).waitFor();
    await views.press('Restart');
    await pane.hasValue('sum', '0');
    for (const average of ['62', '125', '187', '250', '250']) {
      await pane.tap(240, 200);
      await pane.hasValue('sum', average);
    }
    await pane.hasValue('i', '1');
  });
});

describe('a run-time error in the debugger', () => {
  const test = sharedVSCode('debugging-error', { files: { [main]: guideProgram() }, viewport: { width: 1500, height: 900 } });

  test('stays at Continue, and is gone after going back in the trace', async (vscode) => {
    const { views, pane } = await stopAtTheError(vscode);
    const header = vscode.page.locator('.call-stack-state-message');
    await views.press('Continue');
    await vscode.page.getByText('A program cannot run on after a run-time error').first().waitFor();
    await views.stopsAt(main, 'LOAD(weights.i, weight)');
    await header.getByText('weights').waitFor();
    await vscode.screenshot('debugging refused');

    await pane.tab('Trace');
    await pane.root.locator('.trace-row', { hasText: 'Page pgMain' }).getByTitle('Go back to this moment').click();
    await views.callStack.getByText('waiting for an input').waitFor();
    await header.getByText('Paused').waitFor();
    await vscode.screenshot('debugging before the error');
  });
});
