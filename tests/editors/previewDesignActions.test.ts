import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { inRoot } from '../../scripts/lib/paths.js';
import { button, design, files, pages, pagesMatch, pagesRead, styles } from './designProject.js';
import { DesignPane } from './harness/designPane.js';
import { eventually, sharedVSCode } from './harness/index.js';
import { colours, square } from './previewProject.js';

describe('design actions', () => {
  const test = sharedVSCode('preview-design-actions', {
    files,
    viewport: { width: 1600, height: 900 },
    settings: {
      'editor.inlayHints.enabled': 'off',
      'editor.colorDecorators': false,
      'editor.codeLens': false,
      'workbench.editor.restoreViewState': false,
    },
  });

  test('selects a button whole, then a part, and several things', async (vscode) => {
    const pane = await design(vscode);
    await pane.tap(65, 185);
    await pane.selects(...button);
    await pane.tap(130, 210);
    await pane.selects('boxGo');
    await pane.row('boxGo').waitFor();
    await vscode.page.keyboard.press('Escape');
    await pane.selects(...button);

    await vscode.page.keyboard.down('Shift');
    await pane.tap(300, 60);
    await vscode.page.keyboard.up('Shift');
    await pane.selects(...button, 'boxA');
    await pane.drag([250, -4], [420, 150]);
    await pane.selects('boxA', 'boxB');
    await pane.row('txtAlarm, hidden').click();
    await pane.selects('txtAlarm');
    await pane.reveals('pages.mnu', 10);
    await vscode.page.keyboard.press('Shift+ArrowDown');
    await pane.selects('txtAlarm', 'txtTitle');
  });

  test('moves a button as one thing, and leaves the source alone after a drag away and back', async (vscode) => {
    const pane = await design(vscode);
    await pane.drag([65, 185], [200, 100], [66, 186]);
    await pane.drag([65, 185], [145, 135]);
    await pane.shows(141, 131, colours.red);
    await pane.shows(65, 185, colours.black);
    await pagesMatch(vscode, /POSN\(180, 150\);\n +DRAW\(boxGo.*\n +TEXT\(txtGo.*\n +KEY\(keyGo/);
    await vscode.page.keyboard.press('Control+z');
    await pagesRead(vscode);
    await vscode.page.keyboard.press('Control+z');
    await pane.says('There is nothing to undo.');
  });

  test('undoes and redoes any number of times on the same page, and saves with Ctrl+S', async (vscode) => {
    const pane = await design(vscode);
    await pane.root.getByLabel('Page', { exact: true }).selectOption('pgOther');
    await pane.row('boxC').waitFor();
    await pane.tap(50, 50);
    const standsAt = async (x: number) => {
      await pagesRead(vscode, ['POSN(50, 50)', `POSN(${x}, 50)`]);
      await pane.shows(x - 10, 50, colours.yellow);
      await pane.shows(x + 9, 50, colours.yellow);
    };
    for (const [keys, x] of [
      ['Shift+ArrowRight', 60],
      ['Shift+ArrowRight', 70],
      ['Shift+ArrowRight', 80],
      ['Control+z', 70],
      ['Control+z', 60],
      ['Control+z', 50],
      ['Control+y', 60],
      ['Control+Shift+Z', 70],
      ['ArrowRight', 71],
    ] as const) {
      await vscode.page.keyboard.press(keys);
      await standsAt(x);
    }
    assert.equal(vscode.read('pages.mnu'), pages);
    await vscode.page.keyboard.press('Control+s');
    await pane.says('Saved pages.mnu.');
    assert.equal(vscode.read('pages.mnu'), pages.replace('POSN(50, 50)', 'POSN(71, 50)'));
  });

  test('undoes an action in two files at once, leaves a page that it takes away, and keeps in step with the editor', async (vscode) => {
    const pane = await design(vscode);
    await pane.drop('circle', [240, 136]);
    await pagesMatch(vscode, /DRAW\(circle/);
    await pane.button('Add page').click();
    await pane.dialog.getByLabel('Name').fill('boxA');
    await vscode.page.keyboard.press('Enter');
    await pane.dialog.getByRole('alert').getByText('boxA').waitFor();
    await pane.dialog.getByLabel('Name').fill('pgThird');
    await vscode.page.keyboard.press('Enter');
    await pane.dialog.waitFor({ state: 'detached' });
    await pane.root.getByText('The page is empty.').waitFor();
    await vscode.page.keyboard.press('Control+s');
    await pane.says(/^Saved (pages.mnu and styles.mnu|styles.mnu and pages.mnu)/);
    assert.match(vscode.read('styles.mnu'), /^(.*\r\n){5,}$/);

    for (const key of ['Control+z', 'Control+z', 'Control+s']) await vscode.page.keyboard.press(key);
    await eventually(() => assert.deepEqual([vscode.read('pages.mnu'), vscode.read('styles.mnu')], [pages, styles]));
    await pane.row('boxA').waitFor();

    await pane.tap(300, 60);
    for (const x of [301, 302]) {
      await vscode.page.keyboard.press('ArrowRight');
      await pagesRead(vscode, ['POSN(300, 60)', `POSN(${x}, 60)`]);
    }
    await vscode.open('pages.mnu');
    await vscode.page.keyboard.press('Control+z');
    await pagesRead(vscode, ['POSN(300, 60)', 'POSN(301, 60)']);
    await pane.button('Undo (Ctrl+Z)').click();
    await pagesRead(vscode);
  });

  test('resizes a button by a handle and by the keyboard, and its key follows', async (vscode) => {
    const pane = await design(vscode);
    await pane.tap(65, 185);
    await pane.dragFrom(pane.root.locator('[data-handle=e]'), [180, 200]);
    await pane.shows(175, 185, colours.red);
    await pane.shows(60, 185, colours.red);
    await pane.shows(59, 185, colours.black);
    await pagesMatch(vscode, /DRAW\(boxGo, (12[01]), 40,[^]*KEY\(keyGo, .*, \1, 40,/);

    for (let presses = 0; presses < 2; presses++) await vscode.page.keyboard.press('Control+Shift+ArrowDown');
    await pagesMatch(vscode, /DRAW\(boxGo, \d+, 60,[^]*KEY\(keyGo, .*, 60, TOUCH/);
    await pane.shows(65, 239, colours.red);
  });

  test('edits a label in place, and what is typed stays text', async (vscode) => {
    const pane = await design(vscode);
    await pane.point(100, 200);
    await vscode.page.mouse.down();
    await vscode.page.mouse.up();
    await vscode.page.mouse.down({ clickCount: 2 });
    await vscode.page.mouse.up({ clickCount: 2 });
    const editor = pane.root.getByLabel('Text of txtGo');
    assert.equal(await editor.inputValue(), 'Go');
    await vscode.page.keyboard.type('<b>5°"');
    await vscode.page.keyboard.press('Enter');
    await pagesRead(vscode, ['"Go"', String.raw`"<b>5\\B0\\22"`]);
    await pane.row('button keyGo').getByText('<b>5°"').waitFor();

    await vscode.page.keyboard.press('F2');
    await editor.fill('Dropped');
    await vscode.page.keyboard.press('Escape');
    await vscode.page.keyboard.press('Control+z');
    await pagesRead(vscode);
  });

  test('tells set from inherited values, and asks before it changes a shared style', async (vscode) => {
    const pane = await design(vscode);
    await pane.tap(370, 110);
    const property = (label: string) => pane.properties.locator('.property', { has: pane.root.getByLabel(label, { exact: true }) });
    await property('back').getByText('stBox').waitFor();
    assert.equal(await property('back').getAttribute('data-origin'), 'inherited');
    assert.equal(await property('col').getAttribute('data-origin'), 'set');

    const pickLime = async (answer: RegExp) => {
      await pane.button('Pick back').click();
      await pane.button('lime').click();
      await pane.dialog.getByRole('button', { name: answer }).click();
    };
    await pickLime(/^Cancel/);
    await pickLime(/only this/);
    await pane.shows(370, 110, colours.lime);
    await pane.root.getByLabel('Page', { exact: true }).selectOption('pgOther');
    await pane.shows(50, 50, colours.red);

    await pane.button('Undo (Ctrl+Z)').click();
    await pane.says('Undid a change on pgMain.');
    await pane.tap(50, 50);
    await pane.properties.getByRole('heading', { name: /boxC/ }).waitFor();
    await pickLime(/all 2/);
    await pane.shows(50, 50, colours.lime);
    await pane.root.getByLabel('Page', { exact: true }).selectOption('pgMain');
    await pane.shows(370, 110, colours.lime);
    await pane.shows(300, 60, colours.red);
  });

  test('renames from the properties, and refuses a name that is taken', async (vscode) => {
    const pane = await design(vscode);
    await pane.row('txtAlarm, hidden').click();
    await pane.properties.getByRole('heading', { name: /txtAlarm/ }).waitFor();
    const name = pane.properties.getByLabel('Name', { exact: true });
    await name.fill('boxA');
    await name.press('Enter');
    await pane.says(/boxA/);
    await eventually(async () => assert.equal(await name.inputValue(), 'txtAlarm'));
    await name.fill('txtFault');
    await name.press('Enter');
    await pagesRead(vscode, ['txtAlarm', 'txtFault'], ['txtAlarm', 'txtFault']);
    await pane.selects('txtFault');
  });

  test('aligns, stacks, duplicates and deletes from the menu and the keyboard', async (vscode) => {
    const pane = await design(vscode);
    await pane.drag([250, 10], [420, 150]);
    await pane.menu([370, 110], 'Align top');
    await pagesRead(vscode, ['POSN(370, 110)', 'POSN(370, 60)']);
    await pane.shows(350, 60, colours.yellow);
    await vscode.page.keyboard.press('Control+Shift+H');
    await pane.says('Distribute across needs three or more things.');
    await vscode.page.keyboard.press('Control+Shift+L');
    await pane.shows(280, 60, colours.yellow);

    await pane.row('boxB').click();
    await vscode.page.keyboard.press('Shift+PageDown');
    await pane.shows(280, 60, colours.red);

    await pane.tap(65, 185);
    await vscode.page.keyboard.press('Control+d');
    const buttons = pane.root.getByRole('treeitem', { name: /^button / });
    await eventually(async () => assert.equal(await buttons.count(), 2));
    await vscode.page.keyboard.press('Delete');
    await eventually(async () => assert.equal(await buttons.count(), 1));
    await pane.row('button keyGo').waitFor();

    await pane.row('txtAlarm, hidden').click();
    await vscode.page.keyboard.press('Delete');
    await pane.dialog.getByRole('button', { name: /^pages\.mnu:\d+$/ }).waitFor();
    await vscode.page.keyboard.press('Escape');
    await pane.dialog.waitFor({ state: 'detached' });
    await pagesMatch(vscode, /TEXT\(txtAlarm/);
  });

  test('keeps the comment beside a component that it deletes', async (vscode) => {
    const pane = await design(vscode);
    await pane.row('boxA').click();
    await vscode.page.keyboard.press('Delete');
    await pane.row('boxA').waitFor({ state: 'detached' });
    await pagesMatch(vscode, /TOUCH\);\s+\/\/ A comment\.\s+POSN\(370, 110\)/);
  });

  test('adds from the palette with the keyboard alone', async (vscode) => {
    const pane = await design(vscode);
    await pane.button('Add button').focus();
    for (const key of ['ArrowRight', 'Enter']) await vscode.page.keyboard.press(key);
    await pane.root.getByLabel('New text').waitFor();
    await vscode.page.keyboard.type('Fresh');
    await vscode.page.keyboard.press('Enter');
    await pagesMatch(vscode, /POSN\(240, 136\);\s+TEXT\(txtFresh, "Fresh", stText\);/);
    await pane.selects('txtFresh');
    await vscode.page.keyboard.press('ArrowUp');
    await pagesMatch(vscode, /POSN\(240, 135\);\s+TEXT\(txt\w+, "Fresh", stText\);/);
  });

  test('adds an image that is dragged from the Explorer, and keeps no copy of a file that it refuses', async (vscode) => {
    vscode.write('lamp.png', square(colours.lime));
    const pane = await design(vscode);
    await vscode.page.locator('.explorer-folders-view').getByText('lamp.png').hover();
    await vscode.page.mouse.down();
    await vscode.page.mouse.move(500, 600, { steps: 5 });
    await vscode.page.keyboard.down('Shift');
    await pane.point(230, 130, 10);
    await pane.point(240, 136, 4);
    await vscode.page.mouse.up();
    await vscode.page.keyboard.up('Shift');
    await pane.shows(240, 136, colours.lime);

    await pane.dropFile('notes.txt', Buffer.from('No picture.'), [200, 100]);
    await pane.says(/notes\.txt/);
    assert.equal(fs.existsSync(path.join(vscode.folder, 'notes.txt')), false);
  });
});

describe('designing the keypad example', () => {
  const test = sharedVSCode('preview-design-keypad', { viewport: { width: 1600, height: 900 } });

  test('gives a new button a look that shows on white, and leaves out the hidden text beneath it', async (vscode) => {
    fs.cpSync(inRoot('examples/keypad'), vscode.folder, { recursive: true });
    const pane = await DesignPane.open(vscode, 'pages.mnu');
    await pane.showsPage('pgEntry');
    await pane.addFromPalette('button', [122, 184], { Label: 'Help', 'When it is tapped': 'Go to pgOpen' });
    await pane.shows(80, 184, '1F6FEB');
    await pane.selects('drwHelp', 'txtHelp', 'keyHelp');
    await pane.properties.getByLabel('Name', { exact: true }).waitFor();
    await vscode.screenshot('design keypad button');
  });
});
