import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { sharedVSCode } from './harness/index.js';

describe('editing', () => {
  const test = sharedVSCode('editing', { files: { 'TU480A.MNU': 'VAR(count, 0, U8);\n' } });

  test('a .MNU file is iTex', async (vscode) => {
    await vscode.openAt('TU480A.MNU', 'count');
    await vscode.page.locator('.statusbar-item[id="status.editor.mode"]', { hasText: 'iTex' }).waitFor();
    assert.equal(await vscode.shownText('TU480A.MNU'), 'VAR(count, 0, U8);\n');
    await vscode.page.keyboard.type('x');
    await vscode.screenshot('first');
    await vscode.reset();
    await vscode.reload();
  });
});
