import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { DesignPane } from './harness/designPane.js';
import { sharedVSCode } from './harness/index.js';
import { colours, square } from './previewProject.js';

function itex(...args: string[]): { status: number | null; stdout: string } {
  const { status, stdout } = spawnSync(process.env.ITEX_EXE ?? '', args, { encoding: 'utf8' });
  return { status, stdout };
}

function sourcesIn(folder: string): string[] {
  const names = fs.readdirSync(folder).filter((name) => name.endsWith('.mnu'));
  return names.map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
}

describe('building pages', () => {
  const test = sharedVSCode('preview-building', { viewport: { width: 1600, height: 900 } });

  test('makes two pages from New Project with no typing in the editor, and they are clean and work', async (vscode) => {
    const pane = await DesignPane.newProject(vscode, 'oven');
    await pane.mode('Design');
    const folder = path.join(vscode.folder, 'oven');

    await pane.row('txtTitle').dblclick();
    await pane.typeText('Oven');
    await pane.button('Add page').click();
    await pane.fillDialog({ Name: 'pgDetails' });
    await pane.showsPage('pgDetails');

    const title = await pane.added(async () => {
      await pane.drop('text', [240, 30]);
      await pane.typeText('Inside, in °C');
    });
    const reading = await pane.addFromPalette('value', [240, 120], { 'It shows': 'count' });
    await pane.added(() => pane.dropFile('lamp.png', square(colours.lime), [420, 120]));
    await pane.shows(420, 120, colours.lime);
    const back = await pane.addFromPalette('button', [80, 230], { Label: 'Back', 'When it is tapped': 'Go to pgMain' });

    await pane.pagePicker.selectOption('pgMain');
    await pane.row('txtTitle').waitFor();
    const forth = await pane.addFromPalette('button', [410, 60], { Label: 'Details', 'When it is tapped': 'Go to pgDetails' });
    await vscode.page.keyboard.press('Control+s');
    await pane.says(/^Saved/);

    const built = sourcesIn(folder);
    assert.deepEqual(JSON.parse(itex('lint', folder, '--format', 'json').stdout), []);
    assert.equal(itex('format', folder).status, 0);
    assert.deepEqual(sourcesIn(folder), built);

    await pane.mode('Interact');
    await pane.button(`key ${forth}`).waitFor();
    await pane.tap(410, 60);
    await pane.showsPage('pgDetails');
    await pane.shows(420, 120, colours.lime);
    await pane.tap(80, 230);
    await pane.showsPage('pgMain');

    const steps = [
      { expect: { page: 'pgMain', values: { txtTitle: 'Oven' } } },
      { tap: 'keyUp' },
      { tap: 'keyUp' },
      { tap: forth },
      { wait: 1000 },
      { expect: { page: 'pgDetails', values: { [title]: 'Inside, in °C', [reading]: '2' } } },
      { tap: back },
      { expect: { page: 'pgMain' } },
    ];
    vscode.write('oven/pages.itextest.json', JSON.stringify({ steps }));
    const { status, stdout } = itex('test', folder);
    assert.equal(status, 0, stdout);
  });
});
