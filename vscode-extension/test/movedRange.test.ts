import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { movedRange } from '../src/exploring/movedRange';

type Numbers = [number, number, number, number];

const rangeOf = ([a, b, c, d]: Numbers) => ({ start: { line: a, character: b }, end: { line: c, character: d } });

describe('a range in line 5, from 4 to 10', () => {
  const cases: [string, Numbers, string, Numbers][] = [
    ['moves down with new lines above it', [1, 0, 1, 0], 'a\r\nb\r\n', [7, 4, 7, 10]],
    ['moves up when lines above it go', [1, 0, 3, 0], '', [3, 4, 3, 10]],
    ['moves right with text typed at its start', [5, 4, 5, 4], 'ab', [5, 6, 5, 12]],
    ['follows a line break before it', [5, 2, 5, 2], '\nx', [6, 3, 6, 9]],
    ['follows when its line joins the one above', [4, 20, 5, 0], '', [4, 24, 4, 30]],
    ['grows with text typed in it', [5, 6, 5, 6], 'ab', [5, 4, 5, 12]],
    ['stays when text is typed at its end', [5, 10, 5, 10], '\n', [5, 4, 5, 10]],
    ['shrinks to the place of its deleted line', [5, 0, 6, 0], '', [5, 0, 5, 0]],
  ];
  for (const [title, replaced, text, expected] of cases) {
    it(title, () => assert.deepEqual(movedRange(rangeOf([5, 4, 5, 10]), { range: rangeOf(replaced), text }), rangeOf(expected)));
  }
});
