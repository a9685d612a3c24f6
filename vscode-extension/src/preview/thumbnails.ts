import type { PageSummary } from './protocol.js';

/** Puts back the thumbnails that the server has left out because they are the same as in the last list. */
export function withThumbnails<T extends { pages?: PageSummary[] }>(changed: T, last: PageSummary[] = []): T {
  if (!changed.pages) return changed;
  const known = new Map(last.map(({ name, png }) => [name, png]));
  const pages = changed.pages.map(({ samePng, ...page }) => (samePng ? { ...page, png: known.get(page.name) } : page));
  return { ...changed, pages };
}
