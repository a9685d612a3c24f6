import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import type { PageSummary } from '../src/preview/protocol';
import { withThumbnails } from '../src/preview/thumbnails';

describe('the thumbnails of an update', () => {
  const page = (name: string, rest: Partial<PageSummary>): PageSummary => ({ name, links: [], ...rest });
  const last = [page('home', { png: 'old home' }), page('menu', { png: 'old menu' }), page('late', { png: 'old late' })];

  it('come from the last list by name, where the server says that they are the same', () => {
    const pages = [page('menu', { samePng: true }), page('home', { png: 'new home' }), page('late', {})];
    const expected = [page('menu', { png: 'old menu' }), page('home', { png: 'new home' }), page('late', {})];
    assert.deepEqual(withThumbnails({ sequence: 2, pages }, last), { sequence: 2, pages: expected });
  });

  it('are not made up for an update with no pages', () => assert.deepEqual(withThumbnails({}, last), {}));
});
