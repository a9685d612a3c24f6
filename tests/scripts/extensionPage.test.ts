import assert from 'node:assert/strict';
import fs from 'node:fs';
import { describe, it } from 'node:test';
import { extensionPage } from '../../scripts/lib/extension.js';
import { inRoot } from '../../scripts/lib/paths.js';

const picturesIn = (page: string) => [...page.matchAll(/!\[.*?\]\((.*?)\)/g)].map(([, address]) => address);

describe("the extension's page", () => {
  it('has no picture, and no gap for one, unless it is told where they are published', () => {
    assert.deepEqual(picturesIn(extensionPage()), []);
    assert.match(extensionPage(), /offers a fix\.\r?\n\r?\n## No manual needed/);
  });

  it('takes every picture from the given folder', () => {
    // The folder also holds the tutorial's pictures.
    const tutorial = fs.readFileSync(inRoot('docs/first-panel.md'), 'utf8');
    const names = fs.readdirSync(inRoot('vscode-extension/media/screenshots')).filter((name) => !tutorial.includes(`/${name})`));
    const expected = names.map((name) => `https://example.com/itex/${name}`);
    for (const url of ['https://example.com/itex', 'https://example.com/itex/']) {
      assert.deepEqual(picturesIn(extensionPage(url)).sort(), expected.sort());
    }
  });
});
