import type { Component } from '../../src/preview/protocol';
import { el } from '../dom';
import { holdByKeyboard } from '../hold';
import { reveal, sendInput } from '../host';
import { KeyedList, type Row } from '../keyed-list';
import { choices, live } from '../state';
import { place } from './screen';

function outline(first: Component): Row<Component> {
  let component = first;
  const element = el('button', { type: 'button', class: `outline ${first.kind}`, 'data-name': first.name });
  element.ariaLabel = `${first.kind} ${first.name}`;
  const press = (): void => {
    const { x, y, width, height, location } = component;
    if (choices.now.mode === 'design') reveal(location);
    else sendInput({ kind: 'press', x: x + Math.floor(width / 2), y: y + Math.floor(height / 2) });
  };
  holdByKeyboard(element, press, () => {
    if (choices.now.mode === 'interact') sendInput({ kind: 'release' });
  });
  element.addEventListener('focus', () => {
    if (choices.now.mode === 'design' && !live.now.selection.includes(first.name)) live.set({ selection: [first.name] });
  });
  return {
    element,
    update(item) {
      component = item;
      place(element, item);
      element.classList.toggle('selected', choices.now.mode === 'design' && live.now.selection.includes(item.name));
    },
  };
}

/** An element over each component: it draws the overlays, and lets the keyboard and screen readers reach the component. */
export function outlines(): HTMLElement {
  const layer = el('div', { class: 'layer outlines' });
  const list = new KeyedList<Component>(layer, (item) => `${item.kind} ${item.name}`, outline);
  const show = (): void => {
    const all = live.now.frame?.components ?? [];
    list.show(choices.now.mode === 'design' ? all : all.filter((item) => item.kind === 'key'));
  };
  live.watch(['frame', 'selection'], show);
  choices.watch(['mode'], show);
  choices.watch(['mode', 'touchAreas', 'bounds', 'grid'], () => {
    const { mode, touchAreas, bounds, grid } = choices.now;
    layer.classList.toggle('touch-areas', touchAreas);
    layer.classList.toggle('bounds', bounds && mode === 'design');
    layer.classList.toggle('grid', grid && mode === 'design');
  });
  return layer;
}
