// The steps of docs/first-panel.md. A test takes them, and so does the script that retakes the page's pictures.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { inRoot } from '../../scripts/lib/paths.js';
import { DebuggerViews } from './harness/debugger.js';
import { DesignPane } from './harness/designPane.js';
import { eventually, type WindowOptions, type Workbench } from './harness/index.js';

type TakePicture = (name: string) => Promise<void>;
type Step = (vscode: Workbench, takePicture: TakePicture) => Promise<void>;

export const guide = fs.readFileSync(inRoot('docs/first-panel.md'), 'utf8').replaceAll('\r\n', '\n');

export const guideWindow: WindowOptions = {
  viewport: { width: 1440, height: 860 },
  deviceScaleFactor: 1,
  // Completions pop up while the user types, as they do in a fresh profile.
  settings: { 'workbench.colorTheme': 'Default Dark Modern', '[itex]': undefined, 'editor.quickSuggestions': undefined },
};

const project = 'my-display';
const pages = `${project}/pages.mnu`;
const [misspeltLines = '', guardedLines = ''] = [...guide.matchAll(/```itex\n([^]*?)\n```/g)].map((match) => match[1]);
const division = 'CALC(period, 1000, count';

/** Slow enough for completions to appear. */
const typing = { delay: 80 };

const plus: [number, number] = [300, 196];
const periodButton: [number, number] = [400, 116];
const backButton: [number, number] = [240, 210];

/** By the guide's headings. The harness has installed the extension. */
export const steps: Record<string, Step> = {
  'Start a project': startProject,
  'Draw the pages': drawPages,
  'Write the function': writeFunction,
  'Watch it run in the debugger': debug,
  'Keep the run as a test': saveTest,
  'Let the explorer look for faults': explore,
  'Copy it to the card': copyToCard,
};

async function startProject(vscode: Workbench, takePicture: TakePicture): Promise<void> {
  const pane = await DesignPane.newProject(vscode, project);
  await pane.shows(0, 0, '102030');
  await pane.tap(...plus);
  await pane.tap(...plus);
  await hasValue(pane, 'count', '2');
  await takePicture('first-project');
}

async function drawPages(vscode: Workbench, takePicture: TakePicture): Promise<void> {
  const pane = new DesignPane(vscode);
  await pane.mode('Design');
  await pane.row('txtTitle').waitFor();
  await pane.point(240, 56);
  await vscode.page.mouse.down();
  await vscode.page.mouse.up();
  await vscode.page.mouse.down({ clickCount: 2 });
  await vscode.page.mouse.up({ clickCount: 2 });
  await pane.typeText('Frequency in Hz');
  await pane.addFromPalette('button', periodButton, { Label: 'Period', 'Name of the function': 'fnPeriod' });
  await vscode.editor(pages).locator('.view-line', { hasText: 'FUNC(fnPeriod)' }).waitFor();
  await pane.reveals(pages, 39);

  await pane.button('Add page').click();
  await pane.fillDialog({ Name: 'pgPeriod' });
  await pane.showsPage('pgPeriod');
  await pane.drop('text', [240, 56]);
  await pane.typeText('Period in ms');
  await pane.addFromPalette('value', [240, 120], { 'Name of the variable': 'period' });
  await pane.addFromPalette('button', backButton, { Label: 'Back', 'When it is tapped': 'Go to pgMain' });
  await pane.reveals(pages, 35);
  await takePicture('first-design');
  await vscode.page.keyboard.press('Control+s');
  await pane.says(/^Saved/);
}

async function writeFunction(vscode: Workbench, takePicture: TakePicture): Promise<void> {
  const { keyboard } = vscode.page;
  assert.match(vscode.read(pages), /FUNC\(fnPeriod\)\s*\{\s*\}\s*$/);
  await vscode.openAt(pages, 'FUNC(fnPeriod)');
  await keyboard.press('ArrowDown');
  await keyboard.press('End');
  await keyboard.type(`\n${misspeltLines}`, typing);
  await vscode.editor(pages).locator('.squiggly-error, .squiggly-warning').first().waitFor();
  const word = vscode.editor(pages).locator('.view-line').getByText('cuont');
  await eventually(async () => {
    await vscode.page.mouse.move(0, 0);
    await word.hover({ force: true, timeout: 3000 });
    await vscode.page.locator('.monaco-hover:visible', { hasText: "'count'" }).waitFor({ timeout: 3000 });
  });
  await vscode.page.locator('.monaco-hover:visible', { hasText: /Quick Fix/, hasNotText: 'Loading' }).waitFor();
  await takePicture('first-mistake');

  await word.click({ force: true });
  // VS Code's own search for the light bulb cancels a request that comes straight after the click.
  await eventually(async () => {
    await keyboard.press('Escape');
    await keyboard.press('Control+.');
    await vscode.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'count' }).waitFor({ timeout: 5000 });
  });
  await keyboard.press('Enter');
  await word.waitFor({ state: 'detached' });
  await saveUntil(vscode, division);

  const pane = new DesignPane(vscode);
  await pane.mode('Interact');
  await pane.root.locator('.page-card', { hasText: 'pgPeriod' }).waitFor();
  await pane.pagePicker.selectOption('pgMain');
  await hasValue(pane, 'count', '2');
  await pane.tap(...periodButton);
  await pane.showsPage('pgPeriod');
  await hasValue(pane, 'period', '500');
  await pane.tap(...backButton);
  await pane.showsPage('pgMain');
}

async function debug(vscode: Workbench, takePicture: TakePicture): Promise<void> {
  const views = new DebuggerViews(vscode);
  const pane = new DesignPane(vscode);
  await views.setBreakpoint(pages, division);
  await views.start();
  await hasValue(pane, 'count', '0');
  for (let taps = 0; taps < 4; taps++) await pane.tap(...plus);
  await pane.tap(...periodButton);
  await views.hasValue('count', '4');
  await views.hasValue('period', '0');
  await views.press('Step Over');
  await views.hasValue('period', '250');
  await takePicture('first-debug');

  await views.press('Step Back');
  await views.hasValue('period', '0');
  await views.press('Continue');
  await pane.showsPage('pgPeriod');
  await views.stop();
  await vscode.editor(pages).locator('.codicon-debug-breakpoint').first().click();
  await vscode.editor(pages).locator('.codicon-debug-breakpoint').waitFor({ state: 'detached' });
}

async function saveTest(vscode: Workbench, takePicture: TakePicture): Promise<void> {
  const pane = new DesignPane(vscode);
  await pane.tab('Trace');
  const trace = pane.root.getByRole('log', { name: 'Trace' });
  await trace.getByText('Page pgPeriod').waitFor();
  await takePicture('first-test');
  await pane.button('Save this run as a scenario').click();
  await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();
  await vscode.editor('recording.itextest.json').waitFor();
  await vscode.command('Test: Run All Tests');
  await vscode.page.locator('.activitybar').getByRole('tab', { name: 'Testing' }).click();
  await testsPass(vscode, 2);
  // The test results have taken height from the preview, and the trace must still show its last row.
  const heightBelow = (log: HTMLElement) => log.scrollHeight - log.scrollTop - log.clientHeight;
  await eventually(async () => assert.ok((await trace.evaluate(heightBelow)) < 2));
  assert.match(vscode.read(`${project}/recording.itextest.json`), /"txtPeriod\w*": "250"/);
}

async function explore(vscode: Workbench, takePicture: TakePicture): Promise<void> {
  await vscode.command('iTex: Explore for Run-time Errors');
  const result = vscode.notification('The search found 1 run-time error');
  await result.waitFor();
  await vscode.page.locator('.markers-panel .monaco-list-row', { hasText: /Division by zero.*Tap keyPeriod/s }).waitFor();
  await takePicture('first-explore');
  await result.getByRole('button', { name: 'Save as a test' }).click();
  await vscode.page.locator('.tab.active', { hasText: /pages-\d+\.itextest\.json/ }).waitFor();

  await vscode.openAt(pages, division);
  await vscode.page.keyboard.press('Shift+End');
  await vscode.page.keyboard.type(guardedLines, typing);
  await saveUntil(vscode, guardedLines.replaceAll('\n', '\n    ') + '\n');
  await vscode.command('Test: Run All Tests');
  await testsPass(vscode, 3);
  await vscode.command('iTex: Explore for Run-time Errors');
  await vscode.notification('The search found 0 run-time errors').waitFor();
}

async function copyToCard(vscode: Workbench): Promise<void> {
  const card = path.join(vscode.folder, '../card');
  fs.mkdirSync(card);
  await vscode.command('iTex: Copy to SD Card');
  await vscode.chooseFolder(card);
  await vscode.notification(/Copied 3 files/).waitFor();
  assert.deepEqual(fs.readdirSync(card).sort(), ['TU480A.mnu', 'pages.mnu', 'styles.mnu']);
}

/** The guide reads the number from the screen, which a test cannot do. */
async function hasValue(pane: DesignPane, name: string, value: string): Promise<void> {
  await pane.tab('Variables');
  await pane.hasValue(name, value);
}

async function saveUntil(vscode: Workbench, text: string): Promise<void> {
  await vscode.page.keyboard.press('Control+s');
  await eventually(() => assert.ok(vscode.read(pages).includes(text), vscode.read(pages)));
}

async function testsPass(vscode: Workbench, count: number): Promise<void> {
  await vscode.page.locator('.test-explorer .result-summary', { hasText: `${count}/${count}` }).waitFor();
}
