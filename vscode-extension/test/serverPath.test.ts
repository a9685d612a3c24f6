import assert from 'node:assert/strict';
import path from 'node:path';
import { describe, it } from 'node:test';
import { serverPath, type Surroundings } from '../src/server/serverPath';

const r = String.raw;
const windows: Surroundings = {
  path: path.win32,
  extensionFolder: r`C:\Program Files\ext`,
  homeFolder: r`C:\Users\me`,
  workspaceFolder: r`d:\panel #2`,
  trusted: true,
};
const linux: Surroundings = { path: path.posix, extensionFolder: '/ext', homeFolder: '/home/me', workspaceFolder: '/panel', trusted: true };

describe("the server's path", () => {
  const cases: [string, Surroundings, string][] = [
    ['', windows, r`C:\Program Files\ext\server\itex.exe`],
    [' ', linux, '/ext/server/itex'],
    [r`"E:\my tools\itex.exe"`, windows, r`E:\my tools\itex.exe`],
    [r`\\share\tools\itex.exe`, windows, r`\\share\tools\itex.exe`],
    ['tools/itex.exe', windows, r`d:\panel #2\tools\itex.exe`],
    [r`~\bin\itex.exe`, windows, r`C:\Users\me\bin\itex.exe`],
    ['~/bin/itex', linux, '/home/me/bin/itex'],
    ['./itex', linux, '/panel/itex'],
    ['itex', linux, 'itex'],
  ];
  for (const [setting, surroundings, expected] of cases) {
    it(`'${setting}' is ${expected}`, () => assert.equal(serverPath(setting, surroundings), expected));
  }

  it('is never looked for in an untrusted workspace', () => {
    assert.equal(serverPath('./itex', { ...linux, trusted: false }), '/ext/server/itex');
    assert.equal(serverPath(r`tools\itex.exe`, { ...windows, trusted: false }), r`C:\Program Files\ext\server\itex.exe`);
  });
});
