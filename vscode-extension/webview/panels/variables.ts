import type { Variable } from '../../src/preview/protocol';
import { button, el, iconButton, px, relabel, setText } from '../dom';
import { reveal, sendInput } from '../host';
import { KeyedList, type Row } from '../keyed-list';
import { choices, live } from '../state';

function twistie(name: string): HTMLButtonElement {
  return iconButton('chevron-right', `Expand ${name}`, () => {
    const { expanded } = choices.now;
    choices.set({ expanded: expanded.includes(name) ? expanded.filter((item) => item !== name) : [...expanded, name] });
  });
}

function row(first: Variable): Row<Variable> {
  let variable = first;
  let typing = false;
  const open = (): void => {
    reveal(variable.location);
  };
  const expand = twistie(first.name);
  const type = el('span', { class: 'type' });
  const target = el('span', { class: 'target' });
  const value = el('input', { type: 'text', spellcheck: 'false', 'aria-label': `Value of ${first.name}` });
  const name = el('span', { class: 'name' }, expand, button({ title: 'Go to the definition', tabindex: -1 }, open, first.name), target);
  name.style.paddingLeft = px(first.depth * 12);

  const showLive = (): void => {
    typing = false;
    if (value.value !== variable.value) value.value = variable.value;
  };
  value.addEventListener('input', () => (typing = true));
  value.addEventListener('blur', showLive);
  value.addEventListener('keydown', (event) => {
    if (event.key === 'Enter' && typing) sendInput({ kind: 'set', name: variable.name, text: value.value });
    if (event.key === 'Enter' || event.key === 'Escape') showLive();
  });

  return {
    element: el('div', { class: 'variable', role: 'listitem', 'data-name': first.name }, name, value, type),
    update(item) {
      variable = item;
      const expanded = choices.now.expanded.includes(item.name);
      relabel(expand, expanded ? 'chevron-down' : 'chevron-right', `${expanded ? 'Collapse' : 'Expand'} ${item.name}`);
      expand.style.visibility = item.expandable ? '' : 'hidden';
      setText(type, item.type);
      setText(target, item.target === undefined ? '' : `→ ${item.target}`);
      value.readOnly = !item.editable;
      if (!typing) showLive();
    },
  };
}

export function variablesPanel(): HTMLElement {
  const filter = el('input', { type: 'text', placeholder: 'Filter', 'aria-label': 'Filter variables', value: choices.now.filter });
  filter.addEventListener('input', () => {
    choices.set({ filter: filter.value });
  });
  const rows = el('div', { role: 'list' });
  const footer = el('p', { class: 'empty' });
  const list = new KeyedList<Variable>(rows, (item) => item.name, row);
  live.watch(['variables'], () => {
    const { variables } = live.now;
    list.show(variables?.rows ?? []);
    const none = choices.now.filter ? 'No variable matches.' : 'The program has no variables.';
    if (variables?.omitted) setText(footer, `${variables.omitted} more. Filter to see them.`);
    else setText(footer, variables?.rows.length === 0 ? none : '');
  });
  return el('div', { class: 'column' }, el('div', { class: 'bar' }, filter), el('div', { class: 'scroll' }, rows, footer));
}
