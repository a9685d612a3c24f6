import { el, icon, sourceLink } from '../dom';
import { live } from '../state';

/** Where the picture may differ from the module's. */
export function notesPanel(): HTMLElement {
  const list = el('ul', { class: 'note-list' });
  let shown = '';
  live.watch(['status'], () => {
    const notes = live.now.status?.notes ?? [];
    const key = JSON.stringify(notes);
    if (key === shown) return;
    shown = key;
    list.replaceChildren(
      ...notes.map(({ message, location }) =>
        el('li', {}, icon('info'), el('div', {}, `${message} `, location ? sourceLink(location) : '')),
      ),
    );
  });
  const caveat = 'The simulator follows the documents for the language. It has not been compared with a real module.';
  return el('div', { class: 'scroll' }, list, el('p', { class: 'empty' }, caveat));
}
