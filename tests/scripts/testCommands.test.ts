import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { describe, it } from 'node:test';
import { leftOutOf } from '../../scripts/lib/leftOut.js';
import { inRoot } from '../../scripts/lib/paths.js';
import { hostTarget, targets } from '../../scripts/lib/targets.js';

function command(args: string[], env: NodeJS.ProcessEnv = { ...process.env, NODE_TEST_CONTEXT: undefined }) {
  return spawnSync(process.execPath, [inRoot('scripts/main.js'), ...args], { env, encoding: 'utf8' });
}

describe('npm test', () => {
  it('names each platform that it leaves out, and how to test it', () => {
    const text = leftOutOf({ packages: true, allPlatforms: false }).join('\n');
    for (const target of targets) assert.equal(text.includes(target.runtime), target !== hostTarget(), target.runtime);
    assert.match(text, /Wine and QEMU: npm test -- --all-platforms/);
  });

  it('leaves out only the editors with --all-platforms', () => {
    assert.deepEqual(leftOutOf({ packages: true, allPlatforms: true }), [
      'The tests in VS Code, Neovim and pre-commit: npm run test:editors',
    ]);
  });

  it('says at once that --all-platforms lacks Wine', () => {
    const { status, stderr } = command(['test', '--all-platforms'], { PATH: inRoot('docs') });
    assert.equal(status, 1);
    assert.match(stderr, /^--all-platforms needs Linux with Wine and qemu-user/);
  });
});

describe('npm run test:area', () => {
  it('lists the areas when given a wrong one', () => {
    const { status, stderr } = command(['test-area', 'everything']);
    assert.equal(status, 1);
    assert.match(stderr, /The areas are benchmarks, cli, .*extension, .*runtime, scripts\./);
  });

  it('fails when no test has that name', () => {
    const { status, stderr } = command(['test-area', 'extension', 'nothing-like-this']);
    assert.deepEqual([status, stderr.trim()], [1, 'No test of extension has "nothing-like-this" in its name.']);
  });
});
