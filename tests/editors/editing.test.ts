import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { PNG } from 'pngjs';
import { eventually, sharedVSCode, until, type Workbench } from './harness/index.js';

const main = 'TU480A.MNU';
const pages = `PAGE(pgMain, stPage)
{
    POSN(100, 100);
    TEXT(txtCount, count, stText);
    KEY(keyAgain, [SHOW(pgMain);], 80, 40, TOUCH);
}
`;
const styles = `STYLE(stPage, Page)
{
    back = black;
}

STYLE(stText, Text)
{
    col = white;
}
`;
const files = {
  [main]: '// Counts the taps.\nVAR(count, 0, U16);\nINC("SDHC/styles.mnu", "SDHC/pages.mnu");\nSHOW(pgMain);\n',
  'pages.mnu': pages,
  'styles.mnu': styles,
  'stray/loose.mnu': 'WAIT(1);\n',
  'stray/logo.mnu': 'LIB(libLogo, "SDHC/logo.png");\n',
  'stray/logo.png': PNG.sync.write(new PNG({ width: 40, height: 30 })),
  'stray/itex.json': '{  }\n',
  'stray/taps.itextest.json': '{ "steps": [{  }] }\n',
};

describe('editing', () => {
  const test = sharedVSCode('editing', { files });

  async function startAt(vscode: Workbench, file: string, text: string, offset = 0): Promise<void> {
    await vscode.reset();
    await vscode.openAt(file, text, offset);
    await vscode.status(main);
  }

  test('the status item names the main file and the module, also for a .MNU file', async (vscode) => {
    await vscode.open(main);
    await vscode.status(`${main} · TU480 480×272`);
    await vscode.open('loose.mnu');
    await vscode.status('no main file');
  });

  test('a squiggle appears with a mistake, and clears with its undoing', async (vscode) => {
    await startAt(vscode, 'pages.mnu', 'stText');
    const squiggle = vscode.editor('pages.mnu').locator('.squiggly-error');
    assert.equal(await squiggle.count(), 0);
    await vscode.page.keyboard.type('x');
    await squiggle.waitFor();
    await vscode.page.keyboard.press('Backspace');
    await squiggle.waitFor({ state: 'detached' });
  });

  test('a style parameter completes', async (vscode) => {
    await startAt(vscode, 'styles.mnu', 'white;', 'white;'.length);
    await vscode.page.keyboard.type('\nmaxL');
    await (await vscode.completion('maxLen')).click();
    await eventually(async () => assert.match(await vscode.shownText('styles.mnu'), /white;\n {4}maxLen = /));
  });

  test('an escape completes', async (vscode) => {
    await startAt(vscode, main, 'SHOW');
    await vscode.page.keyboard.type('VAR(unit, "\\\\deg');
    await vscode.page.locator('.suggest-widget.visible .monaco-list-row', { hasText: 'degree' }).first().click();
    await eventually(async () => assert.match(await vscode.shownText(main), /"\\\\B0/));
  });

  test('F12 lands in another file', async (vscode) => {
    await startAt(vscode, 'pages.mnu', 'stText', 2);
    await vscode.page.keyboard.press('F12');
    await vscode.editor('styles.mnu').waitFor();
    await vscode.page.locator('.statusbar-item[id="status.editor.selection"]', { hasText: 'Ln 6, Col 7' }).waitFor();
  });

  test("a hover gives a variable's type and comment", async (vscode) => {
    await startAt(vscode, 'pages.mnu', ' count', 2);
    await vscode.command('Show or Focus Hover');
    const hover = vscode.page.locator('.monaco-hover:visible', { hasText: 'Counts the taps.' });
    assert.match(await hover.innerText(), /U16/);
  });

  test('a hover on an image shows the picture and its size', async (vscode) => {
    await vscode.reset();
    await vscode.openAt('stray/logo.mnu', 'logo.png', 2);
    await vscode.command('Show or Focus Hover');
    const hover = vscode.page.locator('.monaco-hover:visible', { hasText: /40 ?× ?30/ });
    await eventually(async () => assert.equal(await hover.locator('img').evaluate((image: HTMLImageElement) => image.naturalWidth), 40));
  });

  test('a quick fix fixes a misspelt name', async (vscode) => {
    await startAt(vscode, 'pages.mnu', 'stText', 4);
    await vscode.page.keyboard.type('e');
    await vscode.editor('pages.mnu').locator('.squiggly-error').waitFor();
    const fix = vscode.page.locator('.action-widget .monaco-list-row.focused', { hasText: 'stText' });
    await eventually(async () => {
      await vscode.page.keyboard.press('Escape');
      await vscode.page.keyboard.press('Control+.');
      await fix.waitFor({ timeout: 5000 });
    });
    await vscode.page.keyboard.press('Enter');
    await vscode.editor('pages.mnu').locator('.squiggly-error').waitFor({ state: 'detached' });
    await vscode.page.keyboard.press('Control+s');
    await vscode.page.locator('.tab.dirty').waitFor({ state: 'detached' });
    assert.equal(vscode.read('pages.mnu'), pages);
  });

  test("a page's lens lists its uses", async (vscode) => {
    await startAt(vscode, 'pages.mnu', 'pgMain');
    await vscode.page.locator('.codelens-decoration a', { hasText: '2 uses' }).click();
    await vscode.page.locator('.reference-zone-widget .ref-tree', { hasText: main }).waitFor();
  });

  test('itex.json and scenarios complete from their schemas', async (vscode) => {
    await vscode.reset();
    await vscode.openAt('stray/itex.json', '{ ', 2);
    await vscode.completion('firmware');
    await vscode.openAt('stray/taps.itextest.json', '[{ ', 3);
    await vscode.completion('expect');
  });

  test('a rename reaches every file', async (vscode) => {
    await startAt(vscode, 'pages.mnu', 'pgMain', 1);
    await vscode.rename('pgHome');
    await eventually(() => {
      assert.equal(vscode.read('pages.mnu'), pages.replaceAll('pgMain', 'pgHome'));
      assert.equal(vscode.read(main), files[main].replace('pgMain', 'pgHome'));
    });
  });

  test('the server comes back after it is killed, and on request', async (vscode) => {
    await startAt(vscode, 'pages.mnu', 'stText');
    await vscode.killLanguageServer();
    await vscode.page.keyboard.type('x');
    await vscode.editor('pages.mnu').locator('.squiggly-error').waitFor();
    assert.equal(await vscode.notification('server').count(), 0);

    const before = await vscode.languageServer();
    await vscode.command('iTex: Restart Language Server');
    await until('another server', async () => (await vscode.languageServer()) !== before);
    await vscode.status(main);
    await vscode.editor('pages.mnu').locator('.squiggly-error').waitFor();
  });

  if (process.env.ITEX_EXTENSION?.endsWith('.vsix')) {
    test('the server runs on the runtime that came with it, with no dotnet on PATH', async (vscode) => {
      const id = await vscode.languageServer();
      assert.match(fs.readFileSync(`/proc/${id}/maps`, 'utf8'), /\/extensions\/itex-lsp\.itex-[^/]+\/server\/libcoreclr\.so/);
      const folders = /(?:^|\0)PATH=([^\0]*)/.exec(fs.readFileSync(`/proc/${id}/environ`, 'utf8'))?.[1]?.split(':') ?? [];
      assert.ok(folders.length > 0 && !folders.some((folder) => fs.existsSync(path.join(folder, 'dotnet'))));
    });
  }
});
