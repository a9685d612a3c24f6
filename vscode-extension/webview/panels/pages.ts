import type { Page } from '../../src/preview/protocol';
import { el } from '../dom';
import { KeyedList } from '../keyed-list';
import { pageCard } from '../page-card';
import { live } from '../state';

export function pagesPanel(): HTMLElement {
  const cards = el('div', { class: 'page-list' });
  const empty = el('p', { class: 'empty' }, 'The program has no pages yet.');
  const list = new KeyedList<Page>(cards, (page) => page.name, pageCard);
  live.watch(['pages', 'frame'], () => {
    list.show(live.now.pages ?? []);
    empty.hidden = live.now.pages?.length !== 0;
  });
  return el('div', { class: 'scroll' }, cards, empty);
}
