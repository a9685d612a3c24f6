import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { sharedVSCode, until } from './harness/index.js';

const files = {
  'TU480A.mnu': 'WAIT(1);\n',
  '.vscode/settings.json': JSON.stringify({ 'itex.server.path': './own-itex' }),
  'own-itex': '#!/bin/sh\necho ran > "$0.ran"\necho "No runtime was found." >&2\nexit 131\n',
};

describe('a workspace that names its own server', () => {
  const test = sharedVSCode('starting', { files, untrusted: true });

  test('gets the bundled one while it is untrusted', async (vscode) => {
    fs.chmodSync(path.join(vscode.folder, 'own-itex'), 0o755);
    await vscode.page.locator('.statusbar-item', { hasText: 'Restricted Mode' }).waitFor();
    await vscode.open('TU480A.mnu');
    await vscode.status('TU480A.mnu');
    const first = await vscode.languageServer();
    await vscode.command('iTex: Restart Language Server');
    await until('another server', async () => (await vscode.languageServer()) !== first);
    assert.ok(!fs.existsSync(path.join(vscode.folder, 'own-itex.ran')));
  });

  test('gets its own once trusted, and one message says why that cannot start and offers the log', async (vscode) => {
    await vscode.command('Workspaces: Manage Workspace Trust');
    await vscode.page
      .locator('.workspace-trust-editor')
      .getByRole('button', { name: /^Trust(,|$)/ })
      .first()
      .click();
    const message = vscode.notification(/could not start.*own-itex ended with exit code 131 and said: No runtime was found\./);
    await message.waitFor();
    assert.ok(fs.existsSync(path.join(vscode.folder, 'own-itex.ran')));
    assert.equal(await vscode.page.locator('.notifications-toasts .codicon-error').count(), 1);
    await message.getByRole('button', { name: 'Show Log' }).click();
    await vscode.page
      .locator('.output-view .view-line', { hasText: /No\sruntime\swas\sfound/ })
      .first()
      .waitFor();
    await vscode.open('TU480A.mnu');
    await vscode.status('server stopped');
  });

  test('is told when the path leads nowhere, and recovers when the setting goes', async (vscode) => {
    vscode.write('.vscode/settings.json', JSON.stringify({ 'itex.server.path': './missing' }));
    await vscode.notification(/could not start.*missing was not found.*itex\.server\.path/).waitFor();
    vscode.write('.vscode/settings.json', '{}');
    await vscode.status('TU480A.mnu');
  });
});
