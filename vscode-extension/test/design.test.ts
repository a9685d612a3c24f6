import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { describe, it } from 'node:test';
import { placeInFolder } from '../src/preview/design/imageFiles';
import { carriedOver, inverseOf, resultOf } from '../src/preview/design/textChanges';
import type { ComponentKind, DesignComponent, DesignSection } from '../src/preview/protocol';
import { withEscapedControls } from '../webview/design/escaped-controls';
import { freePoint } from '../webview/design/free-point';
import { grabsSelection, namesInside, selectionsAt, toggled, wholesOf } from '../webview/design/picking';
import { resized } from '../webview/design/resizing';
import { snapEdge } from '../webview/design/snapping';

function component(
  name: string,
  kind: ComponentKind,
  x: number,
  y: number,
  width: number,
  height: number,
  hidden = false,
): DesignComponent {
  return { box: { name, kind, page: 'pg', style: 'st', x, y, width, height, anchorX: x, anchorY: y }, hidden, resizable: true };
}

describe('selecting', () => {
  const button = ['face', 'label', 'key'];
  const page: DesignSection = {
    components: [
      component('back', 'image', 0, 0, 480, 272),
      component('face', 'draw', 100, 100, 80, 40),
      component('label', 'text', 110, 110, 20, 16),
      component('alarm', 'text', 100, 100, 30, 30, true),
      component('key', 'key', 100, 100, 80, 40),
    ],
    buttons: [{ name: 'key', parts: button, label: 'label' }],
  };
  const onLabel = { x: 115, y: 115 };

  it('takes a whole button, then each part under the pointer, then what is beneath, and nothing hidden', () => {
    assert.deepEqual(selectionsAt(page, onLabel), [button, ['label'], ['face'], ['key'], ['back']]);
    assert.deepEqual(selectionsAt(page, { x: 170, y: 130 }), [button, ['face'], ['key'], ['back']]);
  });

  it('drags a selected part or hidden component, but not the background under a button', () => {
    const grabs = (name: string) => grabsSelection(page, onLabel, [name]);
    assert.deepEqual(['face', 'alarm', 'back'].map(grabs), [true, true, false]);
  });

  it('takes a button into a dragged box whole, or not at all', () => {
    assert.deepEqual(namesInside(page, { x: 100, y: 100, width: 80, height: 40 }), button);
    assert.deepEqual(namesInside(page, { x: 100, y: 100, width: 79, height: 40 }), []);
  });

  it('lists a button once', () => {
    assert.deepEqual(wholesOf(page), [['back'], button, ['alarm']]);
  });

  it('completes a partly selected button before it takes it out', () => {
    assert.deepEqual(toggled(['back', 'face'], button), ['back', ...button]);
    assert.deepEqual(toggled(['back', ...button], button), ['back']);
  });
});

describe('resizing', () => {
  const box = { x: 10, y: 20, width: 40, height: 20 };

  it('keeps the opposite edges, and at least one pixel', () => {
    assert.deepEqual(resized(box, { x: -1, y: 0 }, { x: -5, y: 9 }, false), { x: 5, y: 20, width: 45, height: 20 });
    assert.deepEqual(resized(box, { x: -1, y: 1 }, { x: 99, y: -99 }, false), { x: 49, y: 20, width: 1, height: 1 });
  });

  it('keeps the shape on request', () => {
    assert.deepEqual(resized(box, { x: 1, y: -1 }, { x: 20, y: 0 }, true), { x: 10, y: 10, width: 60, height: 30 });
  });

  it('lines an edge up with an edge, and not with a centre', () => {
    assert.deepEqual(snapEdge(0, 48, 'x', [box], 5), { offset: 50, guide: 50 });
    assert.deepEqual(snapEdge(0, 29, 'x', [box], 5), { offset: 29 });
  });
});

describe('a place for a new item', () => {
  const screen = { width: 200, height: 100 };
  const size = { width: 40, height: 20 };

  it('is the middle, or the nearest free point, also over a background', () => {
    const background = { x: 0, y: 0, ...screen };
    assert.deepEqual(freePoint(screen, size, [background]), { x: 100, y: 50 });
    assert.deepEqual(freePoint(screen, size, [background, { x: 0, y: 0, width: 200, height: 60 }]), { x: 100, y: 70 });
  });
});

describe('undoing a change', () => {
  const change = {
    original: 'one two three',
    replacements: [
      { start: 0, end: 3, text: '1' },
      { start: 8, end: 8, text: 'and ' },
    ],
  };

  it('leads back to the original', () => {
    assert.equal(resultOf(change), '1 two and three');
    assert.equal(resultOf(inverseOf(change)), 'one two three');
  });

  it('keeps what was typed elsewhere since', () => {
    const carried = carriedOver(inverseOf(change), '1 twwo and three');
    assert.equal(carried && resultOf(carried), 'one twwo three');
  });

  it('is not possible once the same place was edited', () => {
    assert.equal(carriedOver(inverseOf(change), '1 two or three'), undefined);
  });
});

describe('a text in the list of components', () => {
  it('shows control characters as escapes, and all others as they are', () => {
    assert.equal(withEscapedControls('\u000121°\u0005\n'), String.raw`\\0121°\\05\\0A`);
  });
});

describe('copying an image into a project', () => {
  it('reuses the same file, and never replaces another, whatever the case of its name', async (test) => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'itex-'));
    test.after(() => fs.rmSync(folder, { recursive: true }));
    fs.writeFileSync(path.join(folder, 'LOGO.png'), 'old');
    assert.deepEqual(await placeInFolder(folder, 'logo.png', Buffer.from('old')), { file: path.join(folder, 'LOGO.png'), isNew: false });
    assert.deepEqual(await placeInFolder(folder, 'logo.png', Buffer.from('new')), { file: path.join(folder, 'logo2.png'), isNew: true });
    assert.equal(fs.readFileSync(path.join(folder, 'LOGO.png'), 'utf8'), 'old');
  });
});
