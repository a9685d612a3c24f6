import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { eventually, sharedVSCode, type Workbench } from './harness/index.js';

// Of its 16 commands, 3 functions and 4 branches, the two scenarios together miss line 14, fnReset and the true branch of line 10.
const program = `STYLE(plain, Page) { back = navy; }
VAR(count, 0, U8);
FUNC(fnUp)
{
    CALC(count, count, 1, "+");
    IF(count > 1 ? [LOAD(BUZZ, 20);]);
}
FUNC(fnCheck)
{
    IF(count = 9 ? fnReset);
}
FUNC(fnReset)
{
    LOAD(count, 0);
}
PAGE(home, plain)
{
    POSN(100, 100); KEY(up, fnUp, 40, 40, TOUCH);
    POSN(200, 100); KEY(check, fnCheck, 40, 40, TOUCH);
}
SHOW(home);
`;

const files = {
  'TU480A.mnu': program,
  'up.itextest.json': JSON.stringify({ steps: [{ tap: 'up' }, { tap: 'up' }] }),
  'check.itextest.json': JSON.stringify({ steps: [{ tap: 'check' }] }),
};

async function markedLines(vscode: Workbench, mark: 'hit' | 'miss'): Promise<number[]> {
  const numbers = await vscode.editor('TU480A.mnu').locator(`.line-numbers.coverage-deco-${mark}`).allTextContents();
  return numbers.map(Number).sort((a, b) => a - b);
}

describe('coverage', () => {
  const test = sharedVSCode('coverage', { files, settings: { 'testing.automaticallyOpenTestResults': 'neverOpen' } });

  test('adds up the scenarios, and marks the commands, branches and functions', async (vscode) => {
    await vscode.open('TU480A.mnu');
    await vscode.command('Testing: Focus on Test Explorer View');
    await vscode.page.locator('.test-explorer').getByRole('treeitem', { name: /^up/ }).waitFor();
    await vscode.command('Test: Run All Tests with Coverage');

    await eventually(async () => assert.deepEqual(await markedLines(vscode, 'hit'), [1, 2, 3, 5, 6, 8, 10, 12, 16, 18, 19, 21]));
    assert.deepEqual(await markedLines(vscode, 'miss'), [10, 12, 14]);

    const row = vscode.page.locator('.pane', { hasText: 'Test Coverage' }).getByRole('treeitem', { name: /TU480A/ });
    for (const [index, total] of ['15/16 statements', '2/3 functions', '3/4 branches'].entries()) {
      await row.locator('.test-coverage-bars .bar').nth(index).hover();
      await vscode.page.locator('.monaco-hover', { hasText: total }).waitFor();
    }

    await vscode.command('Test: Toggle Inline Coverage');
    await vscode.editor('TU480A.mnu').locator('.coverage-deco-inline.coverage-deco-miss').first().waitFor();
    await vscode.screenshot('coverage');
  });

  test('counts afresh in each run', async (vscode) => {
    await vscode.page
      .locator('.test-explorer')
      .getByRole('treeitem', { name: /^check/ })
      .click({ button: 'right' });
    await vscode.page.getByRole('menuitem', { name: 'Run Test with Coverage' }).click({ delay: 200 });
    await eventually(async () => assert.deepEqual(await markedLines(vscode, 'miss'), [3, 5, 6, 10, 12, 14]));
  });
});
