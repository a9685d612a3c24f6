import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe } from 'node:test';
import { eventually, sharedVSCode, type Workbench } from './harness/index.js';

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

const bytesOf = (vscode: Workbench, file: string) => fs.readFileSync(path.join(vscode.folder, file));

describe('encodings', () => {
  const test = sharedVSCode('encodings', { files: { ...Object.fromEntries(samples.map(({ file, bytes }) => [file, bytes])), ...project } });

  async function shows(vscode: Workbench, file: string, text: string): Promise<void> {
    await eventually(async () => {
      await vscode.page.keyboard.press('Control+End');
      // In VS Code's first guess the text can be right, and other bytes of the file still not be decoded.
      const shown = await vscode.shownText(file);
      assert.ok(shown.includes(`// ${text}`) && !shown.includes('\ufffd'));
    });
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
});
