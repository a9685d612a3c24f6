import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { eventually, sharedVSCode } from './harness/index.js';
import type { Workbench } from './harness/workbench.js';

const main = 'TU480A.mnu';
const scenario = 'up.itextest.json';
const files = {
  [main]: `STYLE(stPage, Page) { back = black; }
STYLE(stText, Text) { col = white; }
STYLE(stBox, Draw) { type = box; }
PAGE(pgMain, stPage)
{
    POSN(100, 100); KEY(keyUp, fnUp, 40, 40, TOUCH);
    POSN(200, 100); KEY(keyDown, fnDown, 40, 40, TOUCH);
    // more
}
INC("SDHC/funcs.mnu");
SHOW(pgMain);
`,
  'funcs.mnu': 'FUNC(fnUp)\n{\n    WAIT(1);\n}\n',
  'other/TU480A.mnu': 'INC("SDHC/more.mnu");\n',
  'moving/TU480A.mnu': 'FUNC(fnA)\n{\n    WAIT(1);\n}\nRUN(fnA);\n',
  [scenario]: '{\n  "steps": [\n    { "tap": "keyUp" },\n    { "tap": "keyDwn" }\n  ]\n}\n',
};

async function chooseAction(vscode: Workbench, title: string): Promise<void> {
  const row = vscode.page.locator('.action-widget .monaco-list-row', { hasText: title });
  await eventually(async () => {
    await vscode.page.keyboard.press('Escape');
    await vscode.page.keyboard.press('Control+.');
    await row.waitFor({ timeout: 5000 });
  });
  await eventually(async () => {
    if (!(await row.getAttribute('class'))?.includes('focused')) await vscode.page.keyboard.press('ArrowDown');
    assert.match((await row.getAttribute('class')) ?? '', /focused/);
  });
  await vscode.page.keyboard.press('Enter');
}

async function startSnippet(vscode: Workbench, label: string): Promise<void> {
  await vscode.reset();
  await vscode.openAt(main, '// more');
  await vscode.status(main);
  await vscode.page.keyboard.press('Shift+End');
  await vscode.page.keyboard.type(label);
  await (await vscode.completion(label)).click();
}

async function fillIn(vscode: Workbench, ...texts: string[]): Promise<void> {
  for (const text of texts) {
    await vscode.page.keyboard.type(text);
    await vscode.page.keyboard.press('Tab');
  }
}

function shows(vscode: Workbench, file: string, text: string): Promise<void> {
  return eventually(async () => {
    const shown = await vscode.shownText(file);
    assert.ok(shown.includes(text), shown);
  });
}

describe('help while typing', () => {
  const test = sharedVSCode('typing', { files });

  test('an inline block typed over a placeholder gets one pair of brackets', async (vscode) => {
    await startSnippet(vscode, 'RUN');
    await vscode.page.keyboard.type('[WAIT(1);]');
    await shows(vscode, main, '    RUN([WAIT(1);]);\n');
  });

  test('the button snippet repeats its name and size', async (vscode) => {
    await startSnippet(vscode, 'button');
    await fillIn(vscode, '300', '200', 'Ok', '80');
    await shows(vscode, main, 'DRAW(boxOk, 80, 50, stBox);\n    TEXT(txtOk, "Label", stText);\n    KEY(keyOk, action, 80, 50, TOUCH);');
  });

  test('a created function joins the others, and typing goes on inside it', async (vscode) => {
    await vscode.reset();
    await vscode.openAt(main, 'fnDown', 2);
    await chooseAction(vscode, "Create the function 'fnDown' in funcs.mnu");
    await vscode.editor('funcs.mnu').and(vscode.page.locator('.focused')).waitFor();
    await vscode.page.keyboard.type('// here');
    await shows(vscode, 'funcs.mnu', '}\n\nFUNC(fnDown)\n{\n    // here\n}');
  });

  test('a missing INC file is created and opened', async (vscode) => {
    await vscode.reset();
    await vscode.openAt('other/TU480A.mnu', 'more', 1);
    await chooseAction(vscode, "Create the file 'more.mnu'");
    await vscode.editor('more.mnu').waitFor();
    assert.equal(vscode.read('other/more.mnu'), '');
  });

  test('a function moves to a new INC file', async (vscode) => {
    await vscode.reset();
    await vscode.openAt('moving/TU480A.mnu', 'fnA', 1);
    await chooseAction(vscode, 'Move to a new INC file');
    await shows(vscode, 'moving/TU480A.mnu', 'INC("SDHC/funcs.mnu");\nRUN(fnA);');
    await vscode.command('File: Save All');
    await eventually(() => assert.equal(vscode.read('moving/funcs.mnu'), 'FUNC(fnA)\n{\n    WAIT(1);\n}\n'));
  });

  test('a scenario has its names checked, completed and found', async (vscode) => {
    await vscode.reset();
    await vscode.openAt(scenario, 'keyDwn', 4);
    const warning = vscode.editor(scenario).locator('.squiggly-warning');
    await warning.waitFor();
    await vscode.page.keyboard.press('Delete');
    await vscode.page.keyboard.press('Delete');
    await (await vscode.completion('keyDown')).click();
    await shows(vscode, scenario, '{ "tap": "keyDown" }');
    await warning.waitFor({ state: 'detached' });
    await vscode.page.keyboard.press('F12');
    await vscode.editor(main).waitFor();
    await vscode.page.locator('.statusbar-item', { hasText: 'Ln 7, Col 25' }).waitFor();
  });
});
