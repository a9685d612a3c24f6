import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { eventually, sharedVSCode, type Workbench } from './harness/index.js';

// A shell would trip over this name.
const project = "it's $HOME & more";
const main = `STYLE(plain, Page) { back = navy; }
INC("SDHC/keys.mnu");
PAGE(home, plain)
{
    POSN(100, 100); KEY(keyLess, fnLess, 40, 40, TOUCH);
    POSN(200, 100); KEY(keyNote, fnNote, 40, 40, TOUCH);
}
SHOW(home);
`;

// The third tap on keyLess divides by zero in line 8. The second tap on keyNote runs past the array in line 12.
const keys = `VAR(people, 3, U8);
VAR(share, 0, U8);
VAR(notes, 0, U8, 1);
VAR(noted, 0, U8);
FUNC(fnLess)
{
    CALC(people, people, 1, "-");
    CALC(share, 60, people, "/");
}
FUNC(fnNote)
{
    LOAD(notes.noted, share);
    CALC(noted, noted, 1, "+");
}
`;

const files = {
  [`${project}/TU480A.mnu`]: main,
  [`${project}/keys.mnu`]: keys,
  'sound/TU800A.mnu': 'STYLE(plain, Page) { back = navy; }\nPAGE(home, plain) { }\nSHOW(home);\n',
  'stops/TU320A.mnu': 'VAR(n, 0, U8);\nCALC(n, 1, n, "/");\n',
};

const problem = (vscode: Workbench, text: string | RegExp) => vscode.page.locator('.markers-panel .monaco-list-row', { hasText: text });

/** VS Code looks for a problem's actions only once the pointer has rested on it, and only in a file that is open. */
async function chooseForProblem(vscode: Workbench, text: string, action: string): Promise<void> {
  const item = vscode.page.getByRole('menuitem', { name: action });
  await eventually(async () => {
    await vscode.page.keyboard.press('Escape');
    await problem(vscode, text).click();
    await problem(vscode, text).click({ button: 'right' });
    await item.waitFor({ timeout: 3000 });
  });
  // A menu ignores a click that ends just after it opens.
  await item.click({ delay: 200 });
}

async function setSeconds(vscode: Workbench, seconds: number): Promise<void> {
  await vscode.command('Preferences: Open Workspace Settings (JSON)');
  await vscode.editor('settings.json').waitFor();
  await vscode.page.keyboard.press('Control+A');
  await vscode.page.evaluate((text) => navigator.clipboard.writeText(text), JSON.stringify({ 'itex.explore.seconds': seconds }));
  await vscode.page.keyboard.press('Control+V');
  await vscode.command('File: Save All Files');
  await vscode.page.locator('.tab.dirty').waitFor({ state: 'detached' });
}

describe('exploring', () => {
  // No test waits for so long a search: they cancel it once it has found what they need.
  const test = sharedVSCode('exploring', { files, settings: { 'itex.explore.seconds': 3600 }, viewport: { width: 1280, height: 1200 } });

  test('shows progress, and lists what it has found when it is cancelled', async (vscode) => {
    await vscode.open('keys.mnu');
    await vscode.command('iTex: Explore for Run-time Errors');
    const progress = vscode.notification(/Exploring TU480A.mnu: 2 run-time errors so far/);
    await progress.waitFor();
    await vscode.command('iTex: Explore for Run-time Errors');
    await vscode.notification('A search is running already').waitFor();
    await vscode.screenshot('exploring progress');
    await progress.getByRole('button', { name: 'Cancel' }).click();

    await vscode.notification(/cancelled. It found 2 run-time errors/).waitFor();
    await problem(vscode, /Division by zero.*Ln 8, Col 5.*Tap keyLess 3 times/s).waitFor();
    await problem(vscode, /is outside.*Ln 12, Col 5.*Tap keyNote 2 times/s).waitFor();
    await problem(vscode, /keys.mnu.*in function fnLess/).waitFor();
    await vscode.screenshot('exploring problems');
    await vscode.command('Notifications: Clear All Notifications');
  });

  test('"Debug this" pauses at the fault, and writes nothing into the project', async (vscode) => {
    await problem(vscode, 'Division by zero').click();
    const lenses = vscode.editor('keys.mnu').locator('.codelens-decoration', { hasText: /Debug.this.*Save.as.a.test/ });
    await lenses.nth(1).waitFor();
    await lenses
      .first()
      .getByRole('button', { name: /Debug.this/ })
      .click();
    await vscode.page.locator('.exception-widget', { hasText: 'Division by zero' }).waitFor();
    await vscode.page.locator('.debug-call-stack .monaco-list-row', { hasText: /fnLess.*keys.mnu.*8:5/ }).waitFor();
    await vscode.screenshot('exploring debug');
    await vscode.command('Debug: Stop');
    await vscode.page.locator('.debug-toolbar').waitFor({ state: 'hidden' });
    assert.deepEqual(fs.readdirSync(path.join(vscode.folder, project)).sort(), ['TU480A.mnu', 'keys.mnu']);
  });

  test('"Save as a test" writes a scenario that fails until the fault is fixed, which takes it out of Problems', async (vscode) => {
    const itexTest = () => spawnSync(process.env.ITEX_EXE ?? '', ['test', path.join(vscode.folder, project)], { encoding: 'utf8' });
    await vscode.reset();
    await vscode.command('Problems: Focus on Problems View');
    await chooseForProblem(vscode, 'Division by zero', 'Save as a test');
    await vscode.editor('tests/keys-8.itextest.json').waitFor();
    assert.match(itexTest().stdout, /^FAIL[^]*keys.mnu:8:5.*Division by zero/);

    await vscode.open('keys.mnu');
    await vscode.goTo(8);
    await vscode.page.keyboard.insertText('    CALC(people, people, 1, "MAX");\n');
    await problem(vscode, /Division by zero.*Ln 9, /s).waitFor();
    await problem(vscode, /Ln 13, Col 5.*in function fnNote/).waitFor();
    await vscode.page.keyboard.press('Control+S');
    await problem(vscode, 'Division by zero').waitFor({ state: 'detached' });
    await problem(vscode, /is outside.*Ln 13, Col 5/s).waitFor();
    assert.equal(itexTest().status, 0);
  });

  test('offers both actions at once for a single fault, here one at start-up', async (vscode) => {
    await vscode.reset();
    await vscode.open('TU320A.mnu');
    await vscode.command('iTex: Explore for Run-time Errors');
    const result = vscode.notification('The search found 1 run-time error');
    await result.getByRole('button', { name: 'Debug this' }).waitFor();
    await problem(vscode, /Division by zero.*stops at start-up/s).waitFor();
    await problem(vscode, 'is outside').waitFor();
    await result.getByRole('button', { name: 'Save as a test' }).click();
    await vscode.editor('stops/tests/TU320A-2.itextest.json').waitFor();
  });

  test('ends by itself, and says when it has found nothing', async (vscode) => {
    await vscode.reset();
    await setSeconds(vscode, 1);
    await vscode.open('TU800A.mnu');
    await vscode.command('iTex: Explore for Run-time Errors');
    await vscode.notification('The search found 0 run-time errors, and reached 3 of 3 commands.').waitFor();
  });

  test('says why it cannot search', async (vscode) => {
    await vscode.reset();
    vscode.write('sound/itex.json', '{ "module": 5 }');
    await vscode.open('TU800A.mnu');
    await vscode.command('iTex: Explore for Run-time Errors');
    await vscode.notification(/(^|[^/])sound\/itex\.json:1/).waitFor();
  });
});
