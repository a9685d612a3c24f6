import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { eventually, sharedVSCode } from './harness/index.js';
import { PreviewPane } from './harness/previewPane.js';

const files = {
  'TU480A.mnu': String.raw`STYLE(dark, Page) { back = black; }
VAR(file, 0, U32);
VAR(count, 0, U8);
FUNC(fnLog)
{
  CALC(count, count, 1, "+");
  FILE("APPEND", , file, "SDHC/logs/day.csv", , , count, ",<b>21\\B0</b>\\0D\\0A");
}
PAGE(home, dark) { POSN(100, 100); KEY(log, fnLog, 40, 40, TOUCH); }
SHOW(home);
`,
};

describe('the Files tab of the preview', () => {
  const test = sharedVSCode('previewFiles', { files });

  test('shows what the program appends, as text', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'TU480A.mnu');
    await pane.tab('Files');
    await pane.root.getByText('The program has not written a file').waitFor();
    await pane.tap(100, 100);
    await pane.tap(100, 100);

    const content = pane.root.getByRole('log', { name: 'Content of logs/day.csv' });
    await eventually(async () => assert.equal(await content.textContent(), '1,<b>21°</b>\n2,<b>21°</b>\n'));
    await pane.root.getByText('28 bytes').waitFor();
    assert.equal(fs.existsSync(path.join(vscode.folder, 'logs')), false);
  });
});
