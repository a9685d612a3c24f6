import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { describe, it } from 'node:test';
import { inRoot, readJson, version } from '../../scripts/lib/paths.js';
import { hostTarget } from '../../scripts/lib/targets.js';

function command(args: string[], { nodeOptions = [] as string[], env = process.env } = {}) {
  const { status, stderr } = spawnSync(process.execPath, [...nodeOptions, inRoot('scripts/main.js'), ...args], { env, encoding: 'utf8' });
  return { status, lines: stderr.trim().split('\n') };
}

describe('the root commands', () => {
  for (const name of ['start', 'build', 'package', 'format', 'check']) {
    it(`${name} says in one sentence that the .NET SDK is missing`, () => {
      assert.deepEqual(command([name], { env: { PATH: inRoot('docs') } }), {
        status: 1,
        lines: ['Building iTex needs the .NET SDK 10 or later: install it from https://dotnet.microsoft.com/download.'],
      });
    });
  }

  it('say in one sentence that Node is too old', () => {
    const oldNode = `--import=data:text/javascript,Object.defineProperty(process.versions,'node',{value:'18.20.4'})`;
    assert.deepEqual(command(['start'], { nodeOptions: [oldNode] }), {
      status: 1,
      lines: ['iTex needs Node.js 20.19 or later, and this is 18.20.4: install a newer one from https://nodejs.org.'],
    });
  });

  it('list the targets when given a wrong one', () => {
    assert.match(
      command(['package', '--target', 'win32']).lines.join('\n'),
      /^There is no target "win32": choose from win-x64, .*osx-arm64\.$/,
    );
  });

  it('refuse an address for pictures that VS Code would not load', () => {
    assert.match(
      command(['package', '--pictures-url', 'images/']).lines.join('\n'),
      /^--pictures-url needs an address that starts with https/,
    );
  });

  it('refuse an unknown option', () => assert.equal(command(['build', '--fast']).status, 2));

  it('build for the machine that they run on', () => {
    const machines = [
      hostTarget('win32', 'x64'),
      hostTarget('win32', 'arm64'),
      hostTarget('darwin', 'arm64'),
      hostTarget('linux', 'arm64'),
    ];
    assert.deepEqual(
      machines.map((target) => target.runtime),
      ['win-x64', 'win-x64', 'osx-arm64', 'linux-arm64'],
    );
  });
});

describe('the version', () => {
  it('is the same for npm, the extension and .NET', () => {
    assert.equal((readJson(inRoot('vscode-extension/package.json')) as { version: string }).version, version);
    assert.equal(/<Version>(.*)<\/Version>/.exec(fs.readFileSync(inRoot('Directory.Build.props'), 'utf8'))?.[1], version);
  });
});
