import type { Page } from '../src/preview/protocol';
import { button, el } from './dom';
import { reveal, sendInput } from './host';
import type { Row } from './keyed-list';
import { choices, live } from './state';

/** A page's thumbnail and name. A click shows the page; in design mode it reveals the source too. */
export function pageCard(first: Page): Row<Page> & { element: HTMLElement } {
  let page = first;
  const image = el('img', { alt: '' });
  const picture = el('span', { class: 'thumbnail' }, image);
  const open = (): void => {
    sendInput({ kind: 'showPage', name: page.name });
    choices.set({ overview: false });
    if (choices.now.mode === 'design') reveal(page.location, false);
  };
  const element = button({ class: 'page-card', title: first.name }, open, picture, el('span', { class: 'name' }, first.name));
  return {
    element,
    update(item) {
      const { frame } = live.now;
      if (item.png && (item.png !== page.png || !image.src)) image.src = `data:image/png;base64,${item.png}`;
      image.hidden = !image.src;
      if (frame) picture.style.aspectRatio = String(frame.width / frame.height);
      element.ariaCurrent = item.name === frame?.page ? 'page' : null;
      page = item;
    },
  };
}
