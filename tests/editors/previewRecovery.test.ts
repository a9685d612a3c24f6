import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { eventually, sharedVSCode, type Workbench } from './harness/index.js';
import { PreviewPane } from './harness/previewPane.js';
import { colours, files, square } from './previewProject.js';

async function openAtOtherPage(vscode: Workbench): Promise<PreviewPane> {
  const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
  await pane.tap(200, 200);
  await pane.shows(0, 0, colours.blue);
  return pane;
}

/** The page that was in view is back, and not only as a picture: it follows an edit. */
async function assertLive(pane: PreviewPane): Promise<void> {
  await pane.shows(0, 0, colours.blue);
  await pane.retype('TU480A.mnu', 'blue', 'lime');
  await pane.shows(0, 0, colours.lime);
}

describe('the preview never goes blank or stale', () => {
  const test = sharedVSCode('preview-recovery', { files });

  test('keeps the last good frame under a notice while the source is broken', async (vscode) => {
    const pane = await openAtOtherPage(vscode);
    const notice = pane.root.locator('.notice', { hasText: 'Showing the last good frame.' });
    const screen = await pane.canvas.boundingBox();
    assert.ok(screen);
    await pane.retype('TU480A.mnu', 'count, 0', 'count= 0');
    await notice.getByRole('button', { name: 'TU480A.mnu:8' }).waitFor();
    assert.deepEqual(await pane.canvas.boundingBox(), screen);
    assert.ok(screen.y + screen.height <= ((await notice.boundingBox())?.y ?? 0), 'The notice lies under the screen.');
    await pane.retype('TU480A.mnu', 'blue', 'lime');
    await pane.shows(0, 0, colours.blue);
    await pane.retype('TU480A.mnu', 'count, 0', 'count, 0');
    await pane.shows(0, 0, colours.lime);
    await notice.waitFor({ state: 'hidden' });
  });

  test('comes back after being hidden, with the program as it was or at the project that was opened meanwhile', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.tab('Variables');
    await pane.tap(100, 200);
    await pane.hasValue('count', '1');
    await vscode.command('View: Unlock Editor Group');
    await vscode.open('pages.mnu');
    await eventually(async () => assert.equal(await vscode.page.locator('iframe.webview:visible').count(), 0));
    await vscode.page.getByRole('tab', { name: /^Preview project/ }).click();
    await pane.shows(35, 75, colours.lime);
    await pane.tap(100, 200);
    await pane.hasValue('count', '2');

    await vscode.open('second/TU800A.mnu');
    await eventually(async () => assert.equal(await vscode.page.locator('iframe.webview:visible').count(), 0));
    await vscode.page.getByRole('tab', { name: /^Preview project/ }).click();
    await new PreviewPane(vscode, 800).shows(799, 479, colours.yellow);
  });

  test('locks its group when it opens with no editor, so that a file opens beside it', async (vscode) => {
    await vscode.reset();
    await vscode.command('iTex: Open Preview to the Side');
    await vscode.pick('TU480A.mnu');
    const pane = new PreviewPane(vscode);
    await pane.shows(35, 75, colours.red);
    await vscode.page.locator('.editor-group-container.locked').waitFor();
    await vscode.open('pages.mnu');
    await pane.tap(100, 200);
    await pane.shows(35, 75, colours.lime);
  });

  test('comes back after being closed and reopened', async (vscode) => {
    await openAtOtherPage(vscode);
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.shows(35, 75, colours.red);
    await pane.tap(100, 200);
    await pane.shows(35, 75, colours.lime);
  });

  test('comes back after the server is killed', async (vscode) => {
    const pane = await openAtOtherPage(vscode);
    await vscode.killLanguageServer();
    await assertLive(pane);
    await pane.root.locator('.notice').waitFor({ state: 'hidden' });
  });

  test('redraws an image that changes on the disk', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.shows(410, 20, colours.red);
    vscode.write('logo.png', square(colours.yellow));
    await pane.shows(410, 20, colours.yellow);
  });

  test('switches to the project of the active editor', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await vscode.open('second/TU800A.mnu');
    await new PreviewPane(vscode, 800).shows(799, 479, colours.yellow);
    await vscode.open('pages.mnu');
    await pane.shows(35, 75, colours.red);
  });

  test('comes back after a window reload', async (vscode) => {
    const pane = await openAtOtherPage(vscode);
    await vscode.reload();
    await assertLive(pane);
  });
});
