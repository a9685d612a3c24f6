import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { describe, it } from 'node:test';
import { withoutIcons, withoutLinks } from '../src/plainText';
import { endingOf, explain } from '../src/server/ending';

describe('why itex ended', () => {
  it('names a missing program, and the setting that chose it', async () => {
    const ending = await endingOf(spawn('./no-such-itex'));
    assert.match(explain(ending, { path: 'X', isBundled: false }), /^X was not found.*itex\.server\.path/);
    assert.match(explain(ending, { path: 'X', isBundled: true }), /^X was not found.*Install the \.vsix for this system/);
  });

  it('gives the exit code and the first line that it wrote', async () => {
    const ending = await endingOf(spawn(process.execPath, ['-e', 'console.error("\\nNo runtime.\\r\\nMore."); process.exitCode = 131']));
    assert.equal(explain(ending, { path: 'X', isBundled: true }), 'X ended with exit code 131 and said: No runtime.');
  });
});

describe("a user's text", () => {
  it('makes no link in a notification', () => assert.doesNotMatch(withoutLinks('[a](command:b) [c](https://d)'), /\]\(/));
  it('makes no icon in the status bar', () => assert.equal(withoutIcons('$(zap).mnu'), '\\$(zap).mnu'));
});
