import type { Control } from '../../src/preview/protocol';
import { el, iconButton, setText } from '../dom';
import { followPointer, holdByKeyboard } from '../hold';
import { sendInput } from '../host';
import { KeyedList, type Row } from '../keyed-list';
import { live } from '../state';

type Widget = Row<Control>;

function set(name: string, value: number | string): void {
  sendInput({ kind: 'set', name, text: String(value) });
}

const widgets: Record<Control['kind'], (name: string) => Widget> = {
  switch(name) {
    const element = el('input', { type: 'checkbox', role: 'switch', 'aria-label': name });
    element.addEventListener('change', () => {
      set(name, Number(element.checked));
    });
    return { element, update: ({ value }) => (element.checked = value !== 0) };
  },
  slider(name) {
    const element = el('input', { type: 'range', min: 0, 'aria-label': name });
    element.addEventListener('input', () => {
      set(name, element.value);
    });
    return {
      element,
      update({ value, max }) {
        element.max = String(max);
        if (!element.matches(':active')) element.value = String(value);
      },
    };
  },
  encoder(name) {
    let count = 0;
    const turn = (icon: string, label: string, step: number): HTMLElement =>
      iconButton(icon, `Turn ${name} ${label}`, () => {
        set(name, (count += step));
      });
    return {
      element: el('span', { class: 'group' }, turn('discard', 'anticlockwise', -1), turn('redo', 'clockwise', 1)),
      update: ({ value }) => (count = value),
    };
  },
  key(name) {
    const element = el('button', { type: 'button', class: 'secondary', 'aria-label': `Press ${name}` }, 'Press');
    const press = (): void => {
      sendInput({ kind: 'pressKey', name });
    };
    const release = (): void => {
      sendInput({ kind: 'release' });
    };
    holdByKeyboard(element, press, release);
    element.addEventListener('pointerdown', (down) => {
      press();
      // The window's body outlives this button, which goes when its key shows another page.
      followPointer(document.body, down, () => undefined, release);
    });
    return { element, update: () => undefined };
  },
  lamp() {
    const element = el('span', { class: 'lamp', 'aria-hidden': 'true' });
    return { element, update: ({ value }) => element.classList.toggle('on', value !== 0) };
  },
  meter(name) {
    const element = el('progress', { 'aria-label': name });
    return { element, update: ({ value, max }) => Object.assign(element, { max, value }) };
  },
};

function row({ name, kind }: Control): Row<Control> {
  const widget = widgets[kind](name);
  const detail = el('span', { class: 'detail' });
  return {
    element: el('div', { class: 'control', 'data-name': name }, el('span', { class: 'name' }, name), widget.element, detail),
    update(control) {
      widget.update(control);
      setText(detail, control.detail ?? String(control.value));
    },
  };
}

function group(name: string): Row<string> {
  const rows = el('div');
  const list = new KeyedList<Control>(rows, (control) => `${control.kind} ${control.name}`, row);
  return {
    element: el('section', {}, el('h3', {}, name), rows),
    update() {
      list.show(live.now.controls?.filter((control) => control.group === name) ?? []);
    },
  };
}

/** The hardware that the program uses. */
export function ioPanel(): HTMLElement {
  const groups = el('div', { class: 'controls' });
  const list = new KeyedList<string>(groups, (name) => name, group);
  live.watch(['controls'], () => {
    list.show([...new Set(live.now.controls?.map((control) => control.group))]);
  });
  return el('div', { class: 'scroll' }, groups);
}
