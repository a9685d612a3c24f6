import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { eventually, sharedVSCode } from './harness/index.js';

const main = 'TU480A.mnu';
const files = {
  [main]: 'INC("SDHC/styles.mnu");\nPAGE(pgMain, stPage)\n{\n}\nSHOW(pgMain);\n',
  'styles.mnu': 'STYLE(stPage, Page)\n{\n    back = \\\\FF8000;\n}\n',
  'slips.mnu': 'WAIT(1)\nWAIT(2)\n',
  '.vscode/settings.json': JSON.stringify({ '[itex]': { 'editor.codeActionsOnSave': { 'source.fixAll.itex': 'explicit' } } }),
};

describe('refactoring', () => {
  const test = sharedVSCode('refactoring', { files });

  test('a colour has its swatch', async (vscode) => {
    await vscode.open('styles.mnu');
    const swatch = vscode.editor('styles.mnu').locator('.colorpicker-color-decoration');
    assert.equal(await swatch.evaluate((element) => getComputedStyle(element).backgroundColor), 'rgb(255, 128, 0)');
  });

  test('a refused rename says why', async (vscode) => {
    await vscode.openAt(main, 'pgMain', 1);
    await vscode.status(main);
    await vscode.rename('stPage');
    await vscode.notification("'stPage' is already a page style, in styles.mnu on line 1.").waitFor();
  });

  test('saving fixes all, when the settings ask for it', async (vscode) => {
    await vscode.reset();
    await vscode.open('slips.mnu');
    await vscode.editor('slips.mnu').locator('.squiggly-error').first().waitFor();
    await vscode.page.keyboard.press('Control+s');
    await eventually(() => assert.equal(vscode.read('slips.mnu'), 'WAIT(1);\nWAIT(2);\n'));
  });

  test('renaming a file in the explorer updates its INC', async (vscode) => {
    await vscode.open(main);
    await vscode.status(main);
    await vscode.page.locator('.explorer-folders-view .monaco-list-row', { hasText: 'styles.mnu' }).click();
    await vscode.page.keyboard.press('F2');
    await vscode.page.locator('.explorer-folders-view input').fill('look.mnu');
    await vscode.page.keyboard.press('Enter');
    await vscode.page.locator('.monaco-dialog-box .monaco-button', { hasText: 'OK' }).click();
    await vscode.open(main);
    await eventually(async () => assert.match(await vscode.shownText(main), /INC\("SDHC\/look\.mnu"\)/));
  });
});
