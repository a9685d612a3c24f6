import assert from 'node:assert/strict';
import { describe } from 'node:test';
import { eventually, sharedVSCode, type Workbench } from './harness/index.js';
import { PreviewPane } from './harness/previewPane.js';
import { colours, files } from './previewProject.js';

async function design(vscode: Workbench, file: string): Promise<PreviewPane> {
  const pane = await PreviewPane.open(vscode, file);
  await pane.mode('Design');
  return pane;
}

async function pagesRead(vscode: Workbench, ...changes: [string, string][]): Promise<void> {
  const expected = changes.reduce((text, [before, after]) => text.replace(before, after), files['pages.mnu']);
  await eventually(async () => assert.equal(await vscode.shownText('pages.mnu'), expected));
}

// An odd display density, so that no test passes only because CSS pixels are device pixels.
describe('the preview in design mode', () => {
  const test = sharedVSCode('preview-design', {
    files,
    deviceScaleFactor: 1.25,
    viewport: { width: 1600, height: 800 },
    settings: { 'editor.inlayHints.enabled': 'off', 'editor.colorDecorators': false, 'editor.codeLens': false },
  });

  test('follows the cursor, and outlines the component under it', async (vscode) => {
    const pane = await design(vscode, 'pages.mnu');
    await vscode.openAt('pages.mnu', 'spot');
    await pane.shows(0, 0, colours.blue);
    await pane.root.locator('.outline.selected[data-name="spot"]').waitFor();
    await vscode.openAt('pages.mnu', '+60');
    await pane.root.locator('.outline.selected[data-name="twin"]').waitFor();
  });

  test('describes a component on hover, and clicks through to its source in another file', async (vscode) => {
    const pane = await design(vscode, 'TU480A.mnu');
    await pane.point(95, 75);
    await eventually(async () =>
      assert.match(await pane.root.getByRole('tooltip').innerText(), /^twin draw\s+Style\s+box\s+Position\s+80, 60\s+Size\s+30 × 30$/),
    );
    await pane.tap(95, 75);
    await pane.reveals('pages.mnu', 5);
  });

  test('hits the right pixel at each zoom', async (vscode) => {
    const pane = await design(vscode, 'pages.mnu');
    for (const zoom of ['100%', '300%', 'Fit']) {
      await pane.zoom(zoom);
      for (const [x, y, isOnLamp] of [
        [49, 89, true],
        [50, 89, false],
        [20, 60, true],
        [20, 59, false],
      ] as const) {
        await eventually(async () => {
          await pane.point(x, y);
          assert.equal(await pane.root.locator('.status-line .pointer').innerText(), `${x}, ${y}`);
        });
        assert.equal(await pane.root.getByRole('tooltip').isVisible(), isOnLamp);
      }
    }
  });

  test('zooms with Ctrl and the wheel, about the pointer', async (vscode) => {
    const pane = await design(vscode, 'pages.mnu');
    await pane.zoom('400%');
    await pane.point(60, 40);
    const zoomsTo = async (wheel: number, zoom: string) => {
      await vscode.page.keyboard.down('Control');
      await vscode.page.mouse.wheel(0, wheel);
      await vscode.page.keyboard.up('Control');
      await eventually(async () => assert.equal(await pane.root.getByLabel('Zoom').inputValue(), zoom));
    };
    const before = await pane.canvas.boundingBox();
    await zoomsTo(-100, '6');
    await eventually(async () => {
      const after = await pane.canvas.boundingBox();
      assert.ok(before && after);
      const leftOf = (box: { x: number; width: number }) => box.x + (60.5 * box.width) / 480;
      assert.ok(Math.abs(leftOf(after) - leftOf(before)) < 3);
    });
    await zoomsTo(100, '4');
  });

  test('moves a dragged component in the source and nothing else, as one undoable edit', async (vscode) => {
    const pane = await design(vscode, 'pages.mnu');
    await pane.point(35, 75);
    await vscode.page.mouse.down();
    // Two pixels short of the middle of the screen, which it snaps to.
    await pane.point(238, 134, 5);
    await pane.root.locator('.ghost', { hasText: '225, 121' }).waitFor();
    await vscode.page.mouse.up();

    await pagesRead(vscode, ['POSN(20, 60)', 'POSN(225, 121)'], ['POSN(+60, +0)', 'POSN(-145, -61)']);
    await pane.shows(240, 136, colours.red);
    await pane.shows(35, 75, colours.black);
    await pane.shows(80, 60, colours.red);

    await vscode.page.keyboard.press('Control+z');
    await pagesRead(vscode);
    await pane.shows(35, 75, colours.red);
  });

  test('nudges with the arrow keys, however fast they come', async (vscode) => {
    const pane = await design(vscode, 'pages.mnu');
    await pane.tap(95, 75);
    await pane.reveals('pages.mnu', 5);
    for (const key of ['ArrowRight', 'ArrowRight', 'ArrowRight', 'Shift+ArrowDown', 'ArrowUp']) await vscode.page.keyboard.press(key);
    await pagesRead(vscode, ['POSN(+60, +0)', 'POSN(+63, +9)']);
  });

  test('refuses to move a position that comes from a variable', async (vscode) => {
    const pane = await design(vscode, 'pages.mnu');
    await pane.button('draw fixed').press('ArrowLeft');
    await pane.root.getByRole('alert').getByText("comes from the variable 'left'").waitFor();
    await pagesRead(vscode);
  });
});
