import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import process from 'node:process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';

const here = path.dirname(fileURLToPath(import.meta.url));
const root = path.resolve(here, '../..');
const executable = path.resolve(process.env.ITEX_EXE ?? path.join(root, 'dist/itex/itex'));

test('Neovim, set up as the docs say, shows an error, completes a name and goes to its definition', async (t) => {
  const setUp = /```lua\n(.*?)```/s.exec(fs.readFileSync(path.join(root, 'docs/editor.md'), 'utf8'))?.[1];
  assert.ok(setUp, 'docs/editor.md has no Lua block');
  assert.ok(fs.existsSync(executable), `${executable} is not built`);

  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'itex neovim é-'));
  t.after(() => fs.rmSync(home, { recursive: true }));
  fs.writeFileSync(path.join(home, 'init.lua'), setUp);
  fs.writeFileSync(path.join(home, 'TU480A.MNU'), 'INC("SDHC/SOUNDS.mnu");\r\n/*😀*/ RUN(absent);\r\n');
  fs.writeFileSync(path.join(home, 'sounds.mnu'), '// Sounds\nFUNC(beep) { LOAD(BUZZ, 50); }\n');

  const folders = Object.fromEntries(['CONFIG', 'DATA', 'CACHE', 'STATE'].map((name) => [`XDG_${name}_HOME`, home]));
  const { stdout } = await promisify(execFile)(
    'nvim',
    ['--headless', '-n', '-u', 'init.lua', '-S', path.join(here, 'neovim.lua'), 'TU480A.MNU'],
    {
      cwd: home,
      env: { ...process.env, ...folders, PATH: path.dirname(executable) + path.delimiter + (process.env.PATH ?? '') },
      timeout: 600_000,
    },
  );

  // Neovim counts columns in bytes, of which the face has four.
  assert.deepEqual(JSON.parse(stdout), {
    errors: [[1, 13, 19]],
    line: '/*😀*/ RUN(beep);',
    definition: ['sounds.mnu', 2, 5],
    filetype: 'itex',
  });
});
