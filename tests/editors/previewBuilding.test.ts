import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { DesignPane } from './harness/designPane.js';
import { eventually, sharedVSCode, type Workbench } from './harness/index.js';
import { colours, square } from './previewProject.js';

function itex(...args: string[]): { status: number | null; stdout: string } {
  const { status, stdout } = spawnSync(process.env.ITEX_EXE ?? '', args, { encoding: 'utf8' });
  return { status, stdout };
}

function sourcesIn(folder: string): string[] {
  const names = fs.readdirSync(folder).filter((name) => name.endsWith('.mnu'));
  return names.map((name) => fs.readFileSync(path.join(folder, name), 'utf8'));
}

async function newProject(vscode: Workbench, name: string): Promise<DesignPane> {
  await vscode.command('iTex: New Project');
  await vscode.pick('TU480');
  await vscode.pick('In this workspace');
  await vscode.page.locator('.quick-input-message', { hasText: 'A name for its folder' }).waitFor();
  await vscode.page.locator('.quick-input-box input').fill(name);
  await vscode.page.keyboard.press('Enter');
  const pane = new DesignPane(vscode);
  await pane.mode('Design');
  await pane.row('txtTitle').waitFor();
  return pane;
}

async function fillDialog(pane: DesignPane, fields: Record<string, string>): Promise<void> {
  for (const [label, value] of Object.entries(fields)) {
    const field = pane.dialog.getByLabel(label, { exact: true });
    if (await field.evaluate((element) => element instanceof HTMLSelectElement)) await field.selectOption(value);
    else await field.fill(value);
  }
  await pane.dialog.getByRole('button', { name: 'Add' }).click();
  await pane.dialog.waitFor({ state: 'detached' });
}

/** Does something that adds to the list of components, and gives the name of what it added. */
async function added(pane: DesignPane, add: () => Promise<void>): Promise<string> {
  const rows = pane.root.getByRole('treeitem');
  const before = await rows.count();
  await add();
  await eventually(async () => assert.equal(await rows.count(), before + 1));
  const label = await rows.and(pane.root.locator('[aria-selected=true]')).getAttribute('aria-label');
  return label?.replace('button ', '') ?? '';
}

async function addFromPalette(pane: DesignPane, item: string, at: [number, number], fields: Record<string, string>): Promise<string> {
  return added(pane, async () => {
    await pane.drop(item, at);
    await fillDialog(pane, fields);
  });
}

async function typeText(pane: DesignPane, text: string): Promise<void> {
  const editor = pane.root.getByLabel(/^(Text of|New text)/);
  await editor.fill(text);
  await editor.press('Enter');
  await pane.root.getByRole('tree').getByText(text).waitFor();
}

describe('building pages', () => {
  const test = sharedVSCode('preview-building', { viewport: { width: 1600, height: 900 } });

  test('makes two pages from New Project with no typing in the editor, and they are clean and work', async (vscode) => {
    const pane = await newProject(vscode, 'oven');
    const folder = path.join(vscode.folder, 'oven');
    const page = pane.root.getByLabel('Page', { exact: true });
    const showsPage = (name: string) => eventually(async () => assert.equal(await page.inputValue(), name));

    await pane.row('txtTitle').dblclick();
    await typeText(pane, 'Oven');
    await pane.button('Add page').click();
    await fillDialog(pane, { Name: 'pgDetails' });
    await showsPage('pgDetails');

    const title = await added(pane, async () => {
      await pane.drop('text', [240, 30]);
      await typeText(pane, 'Inside, in °C');
    });
    const reading = await addFromPalette(pane, 'value', [240, 120], { 'It shows': 'count' });
    await added(pane, () => pane.dropFile('lamp.png', square(colours.lime), [420, 120]));
    await pane.shows(420, 120, colours.lime);
    const back = await addFromPalette(pane, 'button', [80, 230], { Label: 'Back', 'When it is tapped': 'Go to pgMain' });

    await page.selectOption('pgMain');
    await pane.row('txtTitle').waitFor();
    const forth = await addFromPalette(pane, 'button', [410, 60], { Label: 'Details', 'When it is tapped': 'Go to pgDetails' });
    await vscode.page.keyboard.press('Control+s');
    await pane.says(/^Saved/);

    const built = sourcesIn(folder);
    assert.deepEqual(JSON.parse(itex('lint', folder, '--format', 'json').stdout), []);
    assert.equal(itex('format', folder).status, 0);
    assert.deepEqual(sourcesIn(folder), built);

    await pane.mode('Interact');
    await pane.button(`key ${forth}`).waitFor();
    await pane.tap(410, 60);
    await showsPage('pgDetails');
    await pane.shows(420, 120, colours.lime);
    await pane.tap(80, 230);
    await showsPage('pgMain');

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
