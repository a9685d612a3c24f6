import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { sharedVSCode } from './harness/index.js';

const program = `STYLE(stPage, Page) { back = black; }
STYLE(stLabel, Text) { font = Ascii16; col = white; }
PAGE(pgMain, stPage)
{
    POSN(100, 100); TEXT(txtZero, "0000", stLabel);
    KEY(keyZero, [LOAD(BUZZ, 20);], 60, 40, TOUCH);
}
SHOW(pgMain);
`;

// A module on which a 0 is 20 pixels wide, so that four are wider than the key.
const log = ['start=1', 'ask.version-iapp=none~V00.49.55', 'font.Ascii16.30=1,16,20,40,60,40,20,40,60,40', 'end=1']
  .map((content) => `<itex>${content}|${content}</itex>\r\n`)
  .join('');

describe('probe', () => {
  const test = sharedVSCode('probe', { files: { 'TU480A.mnu': program, 'answers.log': log } });

  test('Measure My Module writes the card, reads a log, and lint then knows the widths', async (vscode) => {
    const card = path.resolve(vscode.folder, '..', 'probe-card');
    fs.mkdirSync(card);
    await vscode.open('TU480A.mnu');
    await vscode.command('iTex: Measure My Module');
    await vscode.pick('Write the probe');
    await vscode.pick('RS4');
    await vscode.chooseFolder(card);
    const goOn = vscode.page.locator('.monaco-dialog-box').getByRole('button', { name: 'Read the Answers' });
    await goOn.waitFor();
    await vscode.screenshot('probe-steps');
    assert.match(fs.readFileSync(path.join(card, 'TU480A.mnu'), 'utf8'), /SETUP\(RS4\)/);

    await goOn.click();
    await vscode.pick('A log file');
    await vscode.pick('answers.log');
    await vscode.notification(/Wrote .*itex-module\.json/).waitFor();
    await vscode.page.locator('.view-line', { hasText: /firmware:\sV00\.49\.55/ }).waitFor();
    assert.equal(await vscode.page.locator('.tab.dirty').count(), 0);
    await vscode.command('View: Focus Problems');
    await vscode.page.locator('.markers-panel .monaco-list-row', { hasText: 'runs 20 pixels out of the button' }).waitFor();
    await vscode.screenshot('probe-answers');
  });
});
