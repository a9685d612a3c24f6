import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import type { Locator } from 'playwright-core';
import { eventually, sharedVSCode, type Workbench } from './harness/index.js';
import { PreviewPane } from './harness/previewPane.js';
import { colours, files as project } from './previewProject.js';

const files = {
  ...project,
  'taps.itextest.json': '{ "steps": [{ "tap": "add" }] }\n',
  'picture.itextest.json': '{ "steps": [{ "screenshot": "home.png" }] }\n',
  'checks/moved.ITexTest.json': '{ "steps": [{ "tap": "add" }] }\n',
};

/** VS Code names a row by the scenario's folder, or by its own name at the top of the workspace. */
function row(vscode: Workbench, label: RegExp): Locator {
  return vscode.page.locator('.test-explorer').getByRole('treeitem', { name: label });
}

async function showTests(vscode: Workbench): Promise<void> {
  await vscode.command('Testing: Focus on Test Explorer View');
  await row(vscode, /^taps /).waitFor();
}

function run(vscode: Workbench): Promise<void> {
  return vscode.command('Test: Run Tests in Current File');
}

async function recordATap(vscode: Workbench): Promise<PreviewPane> {
  const pane = await PreviewPane.open(vscode, 'pages.mnu');
  await pane.button('Record a scenario').click();
  await pane.button('Stop recording and save').waitFor();
  await pane.tap(100, 200);
  await pane.shows(35, 75, colours.lime);
  return pane;
}

async function saveAs(vscode: Workbench, name: string): Promise<void> {
  const dialog = vscode.page.locator('.quick-input-widget');
  await eventually(async () => assert.match(await dialog.locator('input[type=text]').inputValue(), /recording\.itextest\.json$/));
  await dialog.locator('input[type=text]').fill(path.join(vscode.folder, name));
  await dialog.getByRole('button', { name: 'OK' }).click();
}

describe('scenarios', () => {
  const test = sharedVSCode('scenarios', {
    files,
    viewport: { width: 1600, height: 900 },
    // VS Code's own save races with the run, so with it on, a run of the old text would fail only sometimes.
    settings: {
      'testing.saveBeforeTest': false,
      'testing.automaticallyOpenTestResults': 'neverOpen',
      'testing.automaticallyOpenPeekView': 'failureInVisibleDocument',
    },
  });

  test('a run sees the unsaved text', async (vscode) => {
    await vscode.openAt('taps.itextest.json', 'add');
    await showTests(vscode);
    await run(vscode);
    await row(vscode, /^taps \(Passed\)/).waitFor();

    await vscode.openAt('taps.itextest.json', 'add');
    await vscode.page.keyboard.type('no_');
    await run(vscode);
    await row(vscode, /^taps \(Failed\)/).waitFor();
    assert.equal(vscode.read('taps.itextest.json'), files['taps.itextest.json']);
  });

  test('a failed screenshot shows its pictures', async (vscode) => {
    await vscode.reset();
    await showTests(vscode);
    await vscode.open('picture.itextest.json');
    await run(vscode);
    await row(vscode, /^picture \(Failed\)/).waitFor();
    const pictures = vscode.page.locator('.test-output-peek img');
    const widths = (images: HTMLImageElement[]) => images.map((image) => image.naturalWidth);
    await eventually(async () => assert.deepEqual(await pictures.evaluateAll(widths), [480]));
    await vscode.screenshot('a failed screenshot');
  });

  test('a cancelled run is skipped, not an error', async (vscode) => {
    await vscode.reset();
    await showTests(vscode);
    await vscode.open('taps.itextest.json');
    const skipped = row(vscode, /^taps /).locator('.codicon-testing-skipped-icon');
    // A server that is held still cannot finish before the user cancels.
    const server = await vscode.languageServer();
    process.kill(server, 'SIGSTOP');
    try {
      await run(vscode);
      await row(vscode, /^taps /)
        .locator('.codicon-loading')
        .waitFor();
      await vscode.page.locator('.test-explorer .result-summary-container .codicon-loading').waitFor();
      await vscode.page.locator('.sidebar').getByRole('button', { name: 'Cancel Test Run' }).click();
      await skipped.waitFor();
    } finally {
      process.kill(server, 'SIGCONT');
    }
    await vscode.page.locator('.test-explorer .result-summary-container .codicon-loading').waitFor({ state: 'detached' });
    assert.equal(await skipped.count(), 1);
  });

  test('the list follows a folder that is renamed or deleted', async (vscode) => {
    await showTests(vscode);
    const folders = async () => (await row(vscode, /^(checks|trials) /).allInnerTexts()).map((text) => text.replace('moved', '').trim());
    await eventually(async () => assert.deepEqual(await folders(), ['checks']));
    fs.renameSync(path.join(vscode.folder, 'checks'), path.join(vscode.folder, 'trials'));
    await eventually(async () => assert.deepEqual(await folders(), ['trials']));
    fs.renameSync(path.join(vscode.folder, 'trials'), path.join(vscode.folder, '../trials'));
    await eventually(async () => assert.deepEqual(await folders(), []));
  });

  test('a recording saved as name.json is listed, and replaces no scenario', async (vscode) => {
    const pane = await recordATap(vscode);
    await pane.button('Stop recording and save').click();
    await saveAs(vscode, 'taps.json');
    await vscode.editor('taps-2.itextest.json').waitFor();
    await showTests(vscode);
    await row(vscode, /^taps-2/).waitFor();
    assert.equal(vscode.read('taps.itextest.json'), files['taps.itextest.json']);
  });

  test('a switch of project ends a recording, and offers its steps', async (vscode) => {
    const pane = await recordATap(vscode);
    await vscode.command('View: Focus First Editor Group');
    await vscode.open('second/TU800A.mnu');
    await pane.button('Record a scenario').waitFor();
    await vscode.notification('The recording has ended').getByRole('button', { name: 'Save Recording' }).click();
    await saveAs(vscode, 'ended.itextest.json');
    await eventually(() => assert.match(vscode.read('ended.itextest.json'), /"(tap|hold)": "add"/));
  });

  test("attaching a port lists this computer's serial devices, and takes a typed target", async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'pages.mnu');
    await pane.tab('Serial');
    await pane.button('Attach to TCP or a serial device').click();
    const labels = vscode.page.locator('.quick-input-list .monaco-list-row:visible .label-name');
    await labels.first().waitFor();
    const offered = await labels.allInnerTexts();
    const isKnown = (target: string) => target === 'tcp:5000' || fs.statSync(target).isCharacterDevice();
    assert.ok(offered.every(isKnown), offered.join());

    await vscode.page.locator('.quick-input-box input').fill('tcp:0');
    await vscode.pick('tcp:0');
    await pane.root.getByText('Attached to 127.0.0.1:').waitFor();
  });
});
