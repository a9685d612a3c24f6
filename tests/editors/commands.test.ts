import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { inRoot } from '../../scripts/lib/paths.js';
import { eventually, sharedVSCode, type Workbench } from './harness/index.js';
import { PreviewPane } from './harness/previewPane.js';

// A shell would trip over this name.
const project = "it's $HOME & more";
const files = {
  [`${project}/TU480A.mnu`]: 'INC("SDHC/vars.mnu");\n',
  [`${project}/vars.mnu`]: 'VAR(count, 0, U8);\n',
  [`${project}/notes.txt`]: 'Not for the card.',
  'stops/TU480A.mnu': 'VAR(n, 0, U8);\nCALC(n, 1, n, "/");\n',
  'broken/TU800A.mnu': 'SHOW(nothing);\n',
  'named/itex.json': '{"main":"demo.mnu","module":"TU480"}',
  'named/demo.mnu': 'STYLE(plain, Page) { back = blue; }\nPAGE(home, plain) { }\nSHOW(home);\n',
};

function newFolder(vscode: Workbench, name: string): string {
  const folder = path.resolve(vscode.folder, '..', name);
  fs.mkdirSync(folder);
  return folder;
}

async function nameIt(vscode: Workbench, name: string): Promise<void> {
  await vscode.page.locator('.quick-input-message', { hasText: 'A name for its folder' }).waitFor();
  await vscode.page.locator('.quick-input-box input').fill(name);
  await vscode.page.keyboard.press('Enter');
}

describe('commands', () => {
  const test = sharedVSCode('commands', { files });

  test('Copy to SD Card saves, then copies what the project uses and touches nothing else', async (vscode) => {
    const card = newFolder(vscode, 'card');
    fs.writeFileSync(path.join(card, 'log.txt'), 'kept');
    await vscode.open('vars.mnu');
    await vscode.page.keyboard.type('// Unsaved.\n');
    await vscode.command('iTex: Copy to SD Card');
    await vscode.chooseFolder(card);
    await vscode.notification(/Copied 2 files/).waitFor();
    assert.deepEqual(fs.readdirSync(card).sort(), ['TU480A.mnu', 'log.txt', 'vars.mnu']);
    assert.equal(fs.readFileSync(path.join(card, 'vars.mnu'), 'utf8'), '// Unsaved.\nVAR(count, 0, U8);\n');
    assert.equal(fs.readFileSync(path.join(card, 'log.txt'), 'utf8'), 'kept');
  });

  test('Copy to SD Card asks which project, and stops on an error before it asks for the card', async (vscode) => {
    await vscode.reset();
    await vscode.command('iTex: Copy to SD Card');
    await vscode.pick('broken/TU800A.mnu');
    await vscode
      .notification(/nothing was copied/i)
      .getByRole('button', { name: 'Show Problems' })
      .click();
    await vscode.page.locator('.markers-panel .monaco-list-row', { hasText: 'nothing' }).waitFor();
    assert.equal(await vscode.page.locator('.quick-input-widget').isVisible(), false);
  });

  test('Copy to SD Card warns if start-up stops', async (vscode) => {
    const card = newFolder(vscode, 'stopping');
    await vscode.reset();
    await vscode.command('iTex: Copy to SD Card');
    await vscode.pick('stops/TU480A.mnu');
    await vscode.chooseFolder(card);
    await vscode
      .notification(/Start-up stops in the simulator at TU480A\.mnu:2/)
      .locator('.codicon-warning')
      .waitFor();
    assert.deepEqual(fs.readdirSync(card), ['TU480A.mnu']);
  });

  test('the walkthrough shows its pages and pictures, and VS Code knows its events', async (vscode) => {
    await vscode.reset();
    await vscode.command('Welcome: Open Walkthrough');
    await vscode.pick('Get Started with iTex');
    const step = (id: string) => vscode.page.locator(`.getting-started-step[data-step-id$="#${id}"]`);

    for (const { id, heading, pictures } of [
      { id: 'preview', heading: 'The preview is a simulator', pictures: [true] },
      { id: 'edit', heading: 'Mistakes are found as you type', pictures: [true] },
      { id: 'design', heading: 'The designer writes the commands', pictures: [true] },
      { id: 'debug', heading: 'The debugger also runs backwards', pictures: [true] },
      { id: 'test', heading: 'A scenario is a test', pictures: [true] },
      { id: 'explore', heading: 'The explorer tries what you did not', pictures: [true] },
      { id: 'card', heading: 'From the editor to the module', pictures: [] },
      { id: 'project', heading: 'A project is a folder', pictures: [] },
    ]) {
      await step(id).locator('.step-title').click();
      await vscode.webview().getByText(heading).waitFor();
      const areLoaded = (images: HTMLImageElement[]) => images.map((image) => image.naturalWidth > 0);
      await eventually(async () => assert.deepEqual(await vscode.webview().locator('img').evaluateAll(areLoaded), pictures));
    }
    assert.doesNotMatch(vscode.consoleErrors.join('\n'), /completionEvent/);
  });

  test('Open Preview asks which project, when no editor says', async (vscode) => {
    await vscode.reset();
    await vscode.command('iTex: Open Preview to the Side');
    const rows = vscode.page.locator('.quick-input-list .monaco-list-row:visible');
    const mainFiles = ['broken/TU800A.mnu', `${project}/TU480A.mnu`, 'named/demo.mnu', 'stops/TU480A.mnu'];
    await eventually(async () => assert.deepEqual(await rows.allInnerTexts(), mainFiles));
    await vscode.pick('named/demo.mnu');
    await new PreviewPane(vscode).shows(0, 0, '0000FF');
  });

  test('Ctrl+K V previews an untitled file, and follows its edits', async (vscode) => {
    await vscode.reset();
    await vscode.command('File: New Untitled Text File');
    await vscode.command('Change Language Mode');
    await vscode.page.locator('.quick-input-box input[placeholder="Select Language Mode"]').fill('itex');
    await vscode.pick('(itex)');
    await vscode.page.locator('.statusbar-item[id="status.editor.mode"]', { hasText: 'iTex' }).waitFor();
    await vscode.page.keyboard.insertText('STYLE(plain, Page) { back = red; } PAGE(home, plain) { } SHOW(home);');
    await vscode.page.keyboard.press('Control+k');
    await vscode.page.keyboard.press('v');
    const pane = new PreviewPane(vscode);
    await pane.shows(0, 0, 'FF0000');
    await vscode.page.keyboard.insertText(' LOAD(plain.back, lime);;');
    await pane.shows(0, 0, '00FF00');
  });

  test('Format Document on itex.json has one formatter, and the server still sees its unsaved text', async (vscode) => {
    await vscode.reset();
    await vscode.open('demo.mnu');
    await vscode.status('demo.mnu');
    await vscode.openAt('named/itex.json', 'demo');
    await vscode.command('Format Document');
    await eventually(async () => assert.match(await vscode.shownText('named/itex.json'), /^\{\n +"main": "demo.mnu",\n/));

    await vscode.goTo(2, 1);
    await vscode.page.keyboard.press('End');
    await vscode.page.keyboard.press('ArrowLeft');
    await vscode.page.keyboard.press('ArrowLeft');
    await vscode.page.keyboard.type('x');
    await vscode.command('Problems: Focus on Problems View');
    await vscode.page.locator('.markers-panel .monaco-list-row', { hasText: 'demo.mnux' }).waitFor();
  });

  test('New Project makes a working project in the workspace, and opens its preview', async (vscode) => {
    await vscode.reset();
    await vscode.command('iTex: New Project');
    await vscode.pick('TU800');
    await vscode.pick('In this workspace');
    await nameIt(vscode, 'panel');
    await vscode.editor('panel/pages.mnu').waitFor();
    await vscode.status('TU800A.mnu · TU800 800×480');
    await vscode.webview().getByRole('img', { name: 'The screen of the module' }).waitFor();
  });

  test('New Project copies an example whole', async (vscode) => {
    await vscode.reset();
    await vscode.command('iTex: New Project');
    await vscode.pick('A door keypad');
    await vscode.pick('In this workspace');
    await nameIt(vscode, 'door');
    await vscode.editor('door/pages.mnu').waitFor();
    await vscode.webview().getByRole('img', { name: 'The screen of the module' }).waitFor();
    for (const file of ['TU480A.mnu', 'key.png', 'tests/entry.png']) {
      assert.deepEqual(fs.readFileSync(path.join(vscode.folder, 'door', file)), fs.readFileSync(inRoot('examples/keypad', file)));
    }
  });

  test('New Project opens a project made elsewhere, with its preview', async (vscode) => {
    const parent = newFolder(vscode, 'elsewhere');
    await vscode.reset();
    await vscode.command('iTex: New Project');
    await vscode.pick('TU320');
    await vscode.pick('Somewhere else');
    await vscode.chooseFolder(parent);
    const [opened] = await Promise.all([vscode.nextWindow(), nameIt(vscode, 'small')]);
    await opened.editor('small/pages.mnu').waitFor();
    await opened.webview().getByRole('img', { name: 'The screen of the module' }).waitFor();
  });
});
