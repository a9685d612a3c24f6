import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, it } from 'node:test';
import { PNG } from 'pngjs';
import { releaseExecutable, root } from '../../scripts/lib/paths.js';
import { examplesIn, filesOf } from '../src/project/examples';
import { folderNameProblem } from '../src/project/folderName';
import { modules } from '../src/project/modules';
import { pagesFile, template } from '../src/project/template';

describe('a new project', () => {
  for (const module of modules) {
    it(`for the ${module.name} has no finding, is formatted, passes its scenario and fills the screen`, (test) => {
      const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'itex-'));
      test.after(() => fs.rmSync(cwd, { recursive: true }));
      for (const [file, text] of Object.entries(template(module))) fs.writeFileSync(path.join(cwd, file), text);
      const itex = (...args: string[]) => {
        const { status, stdout, stderr } = spawnSync(process.env.ITEX_EXE ?? releaseExecutable, args, { cwd, encoding: 'utf8' });
        assert.equal(status, 0, `itex ${args.join(' ')}: ${stdout}${stderr}`);
        return stdout;
      };

      assert.deepEqual(JSON.parse(itex('lint', '--format', 'json')), []);
      itex('format', '--check');
      assert.match(itex('test'), /counter/);
      itex('render', '-o', 'page.png');
      const { width, height } = PNG.sync.read(fs.readFileSync(path.join(cwd, 'page.png')));
      assert.deepEqual([width, height], [module.width, module.height]);
    });
  }

  it('can start from each example, which has a summary, the file that is opened first and its scenarios', async () => {
    const examples = await examplesIn(path.join(root, 'examples'));
    const found = examples.map(({ name, module }) => `${name} ${module.name}`);
    assert.deepEqual(found, ['keypad TU480', 'logger TU800', 'thermostat TU480']);
    for (const example of examples) {
      assert.match(example.summary, /^A [^/]+\.$/);
      assert.doesNotMatch(example.summary, /\. /);
      const files = Object.keys(await filesOf(example));
      assert.ok(files.includes(pagesFile), example.name);
      assert.ok(
        files.some((file) => file.startsWith(`tests${path.sep}`)),
        example.name,
      );
    }
  });

  it('refuses a name that exists, leaves its folder or fails on Windows', () => {
    for (const name of ['docs', '', '..', '../x', 'a\\b', 'a:b', 'panel.', 'COM1', 'nul.txt'])
      assert.ok(folderNameProblem(root, name), name);
    for (const name of ['my display', 'Tür #2', 'console']) assert.equal(folderNameProblem(root, name), undefined, name);
  });
});
