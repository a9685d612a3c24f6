// Strings only ever become text nodes and attribute values here, so a program's text cannot become markup.
import type { Location } from '../src/preview/protocol';
import { reveal } from './host';

type Child = Node | string;
type Attributes = Record<string, string | number>;

function fill<T extends Element>(element: T, attributes: Attributes, children: Child[]): T {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  element.append(...children);
  return element;
}

export function el<K extends keyof HTMLElementTagNameMap>(
  tag: K,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[K] {
  return fill(document.createElement(tag), attributes, children);
}

export function svg(tag: string, attributes: Attributes = {}, ...children: Child[]): SVGElement {
  return fill(document.createElementNS('http://www.w3.org/2000/svg', tag), attributes, children);
}

/** Leaves equal text alone, which keeps the user's selection in it. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

export function icon(name: string): HTMLElement {
  return el('span', { class: `codicon codicon-${name}`, 'aria-hidden': 'true' });
}

export function button(attributes: Attributes, onClick: () => void, ...children: Child[]): HTMLButtonElement {
  const element = el('button', { type: 'button', ...attributes }, ...children);
  element.addEventListener('click', onClick);
  return element;
}

export function iconButton(name: string, label: string, onClick: () => void): HTMLButtonElement {
  const element = button({ class: 'icon-button' }, onClick, icon(name));
  relabel(element, name, label);
  return element;
}

export function relabel(element: HTMLButtonElement, name: string, label: string): void {
  element.title = element.ariaLabel = label;
  element.firstElementChild?.setAttribute('class', `codicon codicon-${name}`);
}

export function dropdown(label: string, options: [string, string][], onChange: (value: string) => void): HTMLSelectElement {
  const select = el('select', { 'aria-label': label, title: label });
  select.append(...options.map(([value, text]) => el('option', { value }, text)));
  select.addEventListener('change', () => {
    onChange(select.value);
  });
  return select;
}

/** Leaves an unchanged list alone, since replacing it closes the open dropdown. */
export function setOptions(select: HTMLSelectElement, names: string[], value: string): void {
  if (names.length !== select.length || names.some((name, i) => select.options[i]?.value !== name)) {
    select.replaceChildren(...names.map((name) => el('option', { value: name }, name)));
  }
  if (select.value !== value) select.value = value;
}

export function sourceLink(location: Location): HTMLButtonElement {
  const file = decodeURIComponent(location.uri.slice(location.uri.lastIndexOf('/') + 1));
  const open = (): void => {
    reveal(location);
  };
  return button({ class: 'link' }, open, `${file}:${location.range.start.line + 1}`);
}

export function px(value: number): string {
  return `${value}px`;
}
