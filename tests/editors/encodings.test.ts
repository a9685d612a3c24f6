import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { eventually, sharedVSCode, type Workbench } from './harness/index.js';
import { PreviewPane } from './harness/previewPane.js';

const latin1 = (text: string) => Buffer.from(text, 'latin1');
const utf8 = (text: string) => Buffer.from(text, 'utf8');
const filler = '// Nothing to see.\r\n'.repeat(5000);

const samples = [
  { file: 'ansi.mnu', bytes: latin1('// 21\xB0C\r\n'), shown: '21°C' },
  { file: 'quotes.mnu', bytes: latin1('// \x93caf\xE9\x94 \x805\r\n'), shown: '“café” €5' },
  { file: 'unassigned.mnu', bytes: latin1('// \xB5s \x81\x8D\x8F\x90\x9D\r\n'), shown: 'µs' },
  { file: 'utf8.mnu', bytes: utf8('// 21°C\n'), shown: '21°C' },
  { file: 'wide.mnu', bytes: utf8('// “10 kΩ” →\n'), shown: '“10 kΩ” →' },
  { file: 'bom.mnu', bytes: utf8('\ufeff// 21°C\n'), shown: '21°C' },
  // VS Code's own guess sees only the start of a file.
  { file: 'late.mnu', bytes: latin1(`${filler}// 21\xB0C\r\n`), shown: '21°C' },
];

const project = {
  'panel/TU480A.mnu': utf8('VAR(unit, "", TXT);\nINC("SDHC/old.mnu", "SDHC/new.mnu");\n'),
  'panel/old.mnu': latin1(`${filler}/* \xB0\xB5 */ LOAD(unit, "\xB0C");\r\n`),
  'panel/new.mnu': utf8('/* ° */ LOAD(unit, "C");\n'),
};

const manyParts = Array.from({ length: 70 }, (_, index) => `part${index}.mnu`);

/** Each is edited while it is closed, or read wrongly. */
const others: Record<string, Buffer> = {
  'drag/TU480A.mnu': utf8(
    'STYLE(plain, Page) { back = black; }\nSTYLE(box, Draw) { type = box; back = red; curRel = TL; }\nINC("SDHC/dragged.mnu");\nSHOW(home);\n',
  ),
  'drag/dragged.mnu': latin1(`${filler}PAGE(home, plain) { /* \xB0C */ POSN(20, 60); DRAW(lamp, 30, 30, box); }\r\n`),
  'move/TU480A.mnu': latin1(`${filler}/* \xB0C */ INC("SDHC/part.mnu");\r\n`),
  'move/part.mnu': utf8('WAIT(1);\n'),
  'many/TU800A.mnu': utf8(`VAR(level, 0, U8);\n${manyParts.map((file) => `INC("SDHC/${file}");\n`).join('')}`),
  // In UTF-8 the last two bytes of the comment would be one character, which would shift the edit.
  ...Object.fromEntries(
    manyParts.map((file, index) => [`many/${file}`, latin1(`${index % 7 === 0 ? filler : ''}/* \xB0C \xC9\xB0 */ LOAD(level, 1);\r\n`)]),
  ),
  'replaced.mnu': latin1(`${filler}// Celsius, \xB0C\r\n`),
  'misread.mnu': latin1('// 21\xB0C'),
};

const bytesOf = (vscode: Workbench, file: string) => fs.readFileSync(path.join(vscode.folder, file));

describe('encodings', () => {
  const test = sharedVSCode('encodings', {
    files: { ...Object.fromEntries(samples.map(({ file, bytes }) => [file, bytes])), ...project, ...others },
  });

  async function shows(vscode: Workbench, file: string, text: string): Promise<void> {
    await eventually(async () => {
      await vscode.page.keyboard.press('Control+End');
      // In VS Code's first guess the text can be right, and other bytes of the file still not be decoded.
      const shown = await vscode.shownText(file);
      assert.ok(shown.includes(`// ${text}`) && !shown.includes('\ufffd'));
    });
  }

  /** Waits until the file on the disk differs from what it was by this edit, and by no other byte. */
  async function becomes(vscode: Workbench, file: string, before: string, after: string): Promise<void> {
    const withoutFiller = (bytes: Buffer | undefined) => bytes?.toString('latin1').replace(filler, '…');
    await eventually(() => assert.equal(withoutFiller(bytesOf(vscode, file)), withoutFiller(others[file])?.replace(before, after)));
  }

  for (const { file, bytes, shown } of samples) {
    test(`${file} shows ${shown}, and an edit changes no other byte`, async (vscode) => {
      await vscode.open(file);
      await shows(vscode, file, shown);
      await vscode.page.keyboard.press('Control+End');
      await vscode.page.keyboard.type('//');
      await vscode.page.keyboard.press('Control+s');
      await eventually(() => assert.ok(bytesOf(vscode, file).length > bytes.length));
      assert.equal(bytesOf(vscode, file).toString('latin1'), `${bytes.toString('latin1')}//`);
    });
  }

  test('an open file follows its encoding when that changes on disk', async (vscode) => {
    await vscode.open('utf8.mnu');
    vscode.write('utf8.mnu', latin1('// 5 \xB5s\n'));
    await shows(vscode, 'utf8.mnu', '5 µs');
  });

  test('a rename keeps the bytes of files that are not open', async (vscode) => {
    await vscode.openAt('panel/TU480A.mnu', 'unit', 1);
    await vscode.status('TU480A.mnu');
    await vscode.rename('suffix');
    for (const [file, bytes] of Object.entries(project)) {
      await eventually(() => assert.ok(bytesOf(vscode, file).includes('suffix')));
      assert.equal(bytesOf(vscode, file).toString('latin1'), bytes.toString('latin1').replace('unit', 'suffix'));
    }
  });

  test('a drag keeps the bytes of a file that is not open', async (vscode) => {
    const pane = await PreviewPane.open(vscode, 'drag/TU480A.mnu');
    await pane.mode('Design');
    await pane.point(35, 75);
    await vscode.page.mouse.down();
    await vscode.page.keyboard.down('Alt');
    await pane.point(135, 75, 5);
    await vscode.page.mouse.up();
    await vscode.page.keyboard.up('Alt');
    await pane.shows(135, 75, 'FF0000');
    // Before any save, so this is not the work of the guard on saving.
    await eventually(async () => assert.match(await vscode.shownText('drag/dragged.mnu'), /\/\* °C \*\/ POSN\(120, 60\)/));
    await vscode.command('File: Save All Files');
    await becomes(vscode, 'drag/dragged.mnu', 'POSN(20, 60)', 'POSN(120, 60)');
  });

  test('moving a file keeps the bytes of the file that includes it', async (vscode) => {
    await vscode.reset();
    await vscode.open('move/part.mnu');
    await vscode.status('TU480A.mnu');
    await vscode.command('File: Reveal Active File in Explorer View');
    await vscode.page.locator('.explorer-folders-view .monaco-list-row', { hasText: 'part.mnu' }).click();
    await vscode.page.keyboard.press('F2');
    await vscode.page.locator('.explorer-folders-view input').fill('piece.mnu');
    await vscode.page.keyboard.press('Enter');
    await vscode.page.locator('.monaco-dialog-box .monaco-button', { hasText: 'OK' }).click();
    await vscode.page.locator('.tab', { hasText: 'piece.mnu' }).waitFor();
    await vscode.command('File: Save All Files');
    await becomes(vscode, 'move/TU480A.mnu', 'part.mnu', 'piece.mnu');
  });

  test('a rename keeps the bytes of more files than VS Code holds open', async (vscode) => {
    await vscode.reset();
    await vscode.openAt('many/TU800A.mnu', 'level', 1);
    await vscode.status('TU800A.mnu');
    await vscode.rename('height');
    for (const file of manyParts) await becomes(vscode, `many/${file}`, 'level', 'height');
  });

  test('Replace in Files keeps the bytes of a file that is not open', async (vscode) => {
    await vscode.reset();
    await vscode.command('Search: Replace in Files');
    await vscode.page.locator('.search-view .search-container textarea').fill('Celsius');
    await vscode.page.keyboard.press('Enter');
    await vscode.page.locator('.search-view .replace-container textarea').fill('degrees');
    await vscode.page.locator('.search-view .messages', { hasText: '1 result in 1 file' }).waitFor();
    await vscode.page.keyboard.press('Control+Alt+Enter');
    await vscode.page.locator('.monaco-dialog-box .monaco-button', { hasText: 'Replace' }).click();
    await becomes(vscode, 'replaced.mnu', 'Celsius', 'degrees');
  });

  test('a save in the wrong encoding keeps the bytes, or else offers the earlier text', async (vscode) => {
    const editAsUtf8 = async (text: string) => {
      await vscode.reset();
      await vscode.open('misread.mnu');
      await shows(vscode, 'misread.mnu', '21°C');
      await vscode.command('Change File Encoding');
      await vscode.pick('Reopen with Encoding');
      await vscode.pick(/UTF-8\s*utf8/);
      await eventually(async () => assert.match(await vscode.shownText('misread.mnu'), /21\ufffdC/));
      await vscode.page.keyboard.press('Control+End');
      await vscode.page.keyboard.insertText(text);
      await vscode.page.keyboard.press('Control+s');
    };
    await editAsUtf8(' or so');
    await becomes(vscode, 'misread.mnu', 'C', 'C or so');

    await editAsUtf8(' Ω');
    await vscode.notification('misread.mnu was open in the wrong encoding').getByRole('button', { name: 'Show the Earlier Text' }).click();
    await vscode.page.locator('.monaco-editor[data-uri^="untitled:"] .view-line', { hasText: /21°C\sor\sso/ }).waitFor();
  });
});
