import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { eventually, sharedVSCode } from './harness/index.js';
import { PreviewPane } from './harness/previewPane.js';

const program = String.raw`STYLE(dark, Page) { back = black; } STYLE(sea, Page) { back = blue; }
SETUP(RS2) { rxi = Y; }
VAR(reading, 0, U8);
FUNC(fnAdd) { CALC(reading, reading, 1, "+"); LOAD(RS2, "<b>", reading, "\\0D"); }
PAGE(home, dark)
{
  POSN(100, 100); KEY(add, fnAdd, 40, 40, TOUCH);
  POSN(200, 100); KEY(next, [SHOW(other);], 40, 40, TOUCH);
}
PAGE(other, sea) { }
SHOW(home);
`;

const main = (folder: string) => `${folder}/TU480A.mnu`;
const files = Object.fromEntries(['edit', 'trace', 'save', 'off'].map((folder) => [main(folder), program]));

async function tapTwiceAndLeave(pane: PreviewPane): Promise<void> {
  await pane.tap(100, 100);
  await pane.tap(100, 100);
  await pane.tap(200, 100);
  await pane.shows(5, 5, '0000FF');
}

describe('the timeline of the preview', () => {
  const test = sharedVSCode('previewTimeline', { files });

  test('an edit keeps a reading, and says which step no longer applies', async (vscode) => {
    const pane = await PreviewPane.open(vscode, main('edit'));
    await pane.tab('Variables');
    await tapTwiceAndLeave(pane);
    await pane.hasValue('reading', '2');

    await pane.retype(main('edit'), '1, "+"', '7, "+"');
    await pane.hasValue('reading', '14');
    await pane.shows(5, 5, '0000FF');

    await pane.retype(main('edit'), '100', '900');
    await pane.root.getByRole('alert').getByText("The key 'add' cannot be pressed").waitFor();
    await pane.hasValue('reading', '0');
    await pane.retype(main('edit'), '100', '300');
    await pane.hasValue('reading', '14');

    await pane.button('Restart').click();
    await pane.hasValue('reading', '0');
  });

  test('the trace goes to the source, and back to a moment', async (vscode) => {
    const pane = await PreviewPane.open(vscode, main('trace'));
    await pane.tab('Trace');
    await tapTwiceAndLeave(pane);
    const rows = pane.root.getByRole('log', { name: 'Trace' }).locator('.trace-row');
    const firstBytes = rows.filter({ hasText: String.raw`RS2 sends <b>1\\0D` });

    await rows.filter({ hasText: 'Page other' }).getByRole('button', { name: 'TU480A.mnu:8' }).click();
    await pane.reveals('TU480A.mnu', 8);
    await vscode.screenshot('trace');

    await firstBytes.getByTitle('Go back to this moment').click();
    await pane.shows(5, 5, '000000');
    await pane.root.getByText('The later inputs play again').waitFor();
    assert.equal(await rows.filter({ hasText: 'Page other' }).count(), 0);
    await pane.tab('Variables');
    await pane.hasValue('reading', '1');

    await pane.button('Continue').click();
    await pane.shows(5, 5, '0000FF');
    await pane.hasValue('reading', '2');

    await pane.tab('Trace');
    await pane.button('Forget this run and start afresh').click();
    await eventually(async () => assert.deepEqual(await rows.locator('.what').allTextContents(), ['Page home']));
  });

  test('a run is saved as a scenario afterwards', async (vscode) => {
    const pane = await PreviewPane.open(vscode, main('save'));
    await pane.tab('Trace');
    await tapTwiceAndLeave(pane);

    await pane.button('Save this run as a scenario').click();
    await vscode.page.locator('.quick-input-widget').getByRole('button', { name: 'OK' }).click();

    const file = path.join(vscode.folder, 'save/recording.itextest.json');
    await eventually(() => {
      const { steps } = JSON.parse(fs.readFileSync(file, 'utf8')) as { steps: Record<string, unknown>[] };
      // How long the mouse was down decides between a tap and a hold.
      const keys = steps.flatMap((step) => ('expect' in step ? [] : Object.values(step).slice(0, 1)));
      assert.deepEqual(keys, ['add', 'add', 'next']);
    });
  });
});

describe('the preview with its state not kept', () => {
  const test = sharedVSCode('previewTimelineOff', { files, settings: { 'itex.preview.keepState': false } });

  test('an edit starts the program afresh', async (vscode) => {
    const pane = await PreviewPane.open(vscode, main('off'));
    await pane.tab('Variables');
    await pane.tap(100, 100);
    await pane.hasValue('reading', '1');

    await pane.retype(main('off'), 'reading, 0', 'reading, 5');

    await pane.hasValue('reading', '5');
  });
});
