import type { Component } from '../../src/preview/protocol';
import { el, px } from '../dom';
import { choices, live } from '../state';
import { componentsAt } from './geometry';
import { place, type Screen } from './screen';

function describe({ name, kind, style, anchorX, anchorY, width, height }: Component): HTMLElement[] {
  const fact = (label: string, value: string): HTMLElement[] => [el('dt', {}, label), el('dd', {}, value)];
  return [
    el('div', {}, el('strong', {}, name), ' ', el('span', { class: 'muted' }, kind)),
    el('dl', {}, ...fact('Style', style), ...fact('Position', `${anchorX}, ${anchorY}`), ...fact('Size', `${width} × ${height}`)),
  ];
}

/** Design mode: outlines and describes the component under the pointer. */
export function attachHover(screen: Screen): void {
  const box = el('div', { class: 'hovered' });
  const card = el('div', { class: 'hover-card', role: 'tooltip' });
  screen.element.append(box);
  document.body.append(card);
  let pressed = false;
  screen.element.addEventListener('pointermove', (event) => (pressed = event.buttons !== 0), { capture: true });
  live.watch(['pointer', 'frame'], () => {
    const { pointer, frame } = live.now;
    const [component] = pointer && frame && !pressed && choices.now.mode === 'design' ? componentsAt(frame.components, pointer) : [];
    box.hidden = card.hidden = !component;
    if (!component) return;
    place(box, component);
    card.replaceChildren(...describe(component));
    const { left, top, bottom } = box.getBoundingClientRect();
    const below = bottom + 6 + card.offsetHeight < innerHeight;
    card.style.left = px(Math.max(4, Math.min(left, innerWidth - card.offsetWidth - 4)));
    card.style.top = px(below ? bottom + 6 : Math.max(4, top - card.offsetHeight - 6));
  });
}
