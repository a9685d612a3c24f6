import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import type { ComponentBox, PageSummary } from '../src/preview/protocol';
import { layOut } from '../webview/overview/layout';
import { componentsAt, deviceScale } from '../webview/screen/geometry';
import { snap } from '../webview/design/snapping';

const frame = { width: 480, height: 272 };

function component(name: string, kind: ComponentBox['kind'], x: number, y: number, width: number, height: number): ComponentBox {
  return { name, kind, page: 'pg', style: 'st', x, y, width, height, anchorX: x + width / 2, anchorY: y + height / 2 };
}

describe('zoom', () => {
  it('gives each pixel a whole number of device pixels at any density', () => {
    assert.deepEqual(
      [1, 1.25, 1.5, 2].map((density) => deviceScale(2, frame, frame, density)),
      [2, 3, 3, 4],
    );
  });

  it('fits the tighter side, and takes a whole scale that is nearly as large', () => {
    assert.equal(deviceScale('fit', frame, { width: 240, height: 1000 }, 1), 0.5);
    assert.equal(deviceScale('fit', frame, { width: 2000, height: 408 }, 1), 1.5);
    assert.equal(deviceScale('fit', frame, { width: 500, height: 1000 }, 2), 2);
  });
});

describe('picking', () => {
  const back = component('back', 'image', 0, 0, 480, 272);
  const face = component('face', 'draw', 100, 100, 80, 40);
  const label = component('label', 'text', 110, 110, 20, 16);
  const key = component('key', 'key', 100, 100, 80, 40);
  const rule = component('rule', 'draw', 0, 200, 480, 1);
  const all = [back, face, label, key, rule];

  it('takes the smallest first, and a key after what it covers', () => {
    assert.deepEqual(componentsAt(all, { x: 115, y: 115 }), [label, face, key, back]);
  });

  it('reaches a thin line from just beside it', () => {
    assert.equal(componentsAt(all, { x: 5, y: 198 })[0], rule);
  });
});

describe('snapping', () => {
  const box = { x: 10, y: 10, width: 20, height: 20 };
  const screen = { x: 0, y: 0, ...frame };

  it('centres a box that is nearly central', () => {
    assert.deepEqual(snap(box, 217, 'x', [screen], 5), { offset: 220, guide: 240 });
  });

  it('lines an edge up with the nearest edge', () => {
    assert.deepEqual(snap(box, 88, 'y', [screen, { x: 0, y: 100, width: 9, height: 70 }], 5), { offset: 90, guide: 100 });
  });

  it('leaves a box alone when nothing is in reach', () => {
    assert.deepEqual(snap(box, 210, 'x', [screen], 5), { offset: 210 });
  });
});

describe('the overview', () => {
  it('puts each page in the row for its number of arrows from the first, either way, even round a cycle', () => {
    const page = (name: string, ...to: string[]): PageSummary => ({ name, links: to.map((target) => ({ to: target, keys: [] })) });
    const { boxes } = layOut([page('a', 'b', 'c'), page('b', 'a', 'd'), page('c', 'e'), page('d', 'a'), page('e'), page('lost')], frame);
    const tops = [...new Set([...boxes.values()].map((box) => box.y))];
    assert.deepEqual(
      [...boxes].map(([name, box]) => `${name}${tops.indexOf(box.y)}`),
      ['a0', 'b1', 'c1', 'd1', 'e2', 'lost3'],
    );
  });
});
