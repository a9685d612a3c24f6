// What the context menu, the keyboard and the buttons can do, in one list.
import type { DesignParams } from '../../src/preview/protocol';
import { actOnSelection, step } from './actions';
import { wholesOf } from './picking';
import { design, revealSelection, select, selection } from './selection';
import { editSelectedText, selectedText } from './text-editor';

export interface Command {
  label: string;
  /** Such as `Ctrl+Shift+L`. On a Mac, Ctrl stands for Cmd. */
  keys: string;
  otherKeys?: string;
  hint: string;
  isEnabled: () => boolean;
  /** What `isEnabled` looks for, if that is more than a selection. */
  needs?: string;
  run: () => unknown;
}

const always = (): boolean => true;
const hasSelection = (): boolean => selection.value.length > 0;

function hasThreeThings(): boolean {
  const selected = new Set(selection.value);
  return wholesOf(design.value).filter((whole) => whole.some((name) => selected.has(name))).length >= 3;
}

function onSelection(label: string, keys: string, hint: string, request: DesignParams): Command {
  return { label, keys, hint, isEnabled: hasSelection, run: () => actOnSelection(request) };
}

function align(to: 'left' | 'centre' | 'right' | 'top' | 'middle' | 'bottom', letter: string, what: string): Command {
  const hint = `Line up the ${what}. One thing alone lines up with its page`;
  return onSelection(`Align ${to}`, `Ctrl+Shift+${letter}`, hint, { action: 'align', to });
}

function distribute(to: 'across' | 'down', letter: string): Command {
  const hint = 'Make the gaps equal between three or more things';
  return {
    ...onSelection(`Distribute ${to}`, `Ctrl+Shift+${letter}`, hint, { action: 'distribute', to }),
    isEnabled: hasThreeThings,
    needs: 'three or more things',
  };
}

export const undo: Command = {
  label: 'Undo',
  keys: 'Ctrl+Z',
  hint: 'Take back the last change',
  isEnabled: always,
  run: () => step('undo'),
};

export const redo: Command = {
  label: 'Redo',
  keys: 'Ctrl+Y',
  otherKeys: 'Ctrl+Shift+Z',
  hint: 'Make the change again',
  isEnabled: always,
  run: () => step('redo'),
};

export const duplicate = onSelection('Duplicate', 'Ctrl+D', 'Make a copy with new names', { action: 'duplicate' });

export const remove: Command = {
  ...onSelection('Delete', 'Delete', 'Take it out of the source', { action: 'delete' }),
  otherKeys: 'Backspace',
};

export const arrangingGroups: Command[][] = [
  [
    onSelection('Bring to front', 'Shift+PageUp', 'Draw it over all the others', { action: 'stack', to: 'front' }),
    onSelection('Bring forward', 'PageUp', 'Draw it one step nearer the front', { action: 'stack', to: 'forward' }),
    onSelection('Send backward', 'PageDown', 'Draw it one step nearer the back', { action: 'stack', to: 'backward' }),
    onSelection('Send to back', 'Shift+PageDown', 'Draw it under all the others', { action: 'stack', to: 'back' }),
  ],
  [
    align('left', 'L', 'left edges'),
    align('centre', 'C', 'centres, one above the other'),
    align('right', 'R', 'right edges'),
    align('top', 'T', 'top edges'),
    align('middle', 'M', 'centres, side by side'),
    align('bottom', 'B', 'bottom edges'),
  ],
  [distribute('across', 'H'), distribute('down', 'V')],
];

/** In the groups of the context menu. */
export const menuGroups: Command[][] = [
  [
    {
      label: 'Edit text',
      keys: 'F2',
      hint: 'Type on the screen',
      isEnabled: () => selectedText.value !== undefined,
      needs: 'one text, or a button with a label',
      run: editSelectedText,
    },
    {
      label: 'Go to source',
      keys: 'F12',
      hint: 'Put the cursor at its command',
      isEnabled: hasSelection,
      run: () => revealSelection(true),
    },
    {
      label: 'Select all',
      keys: 'Ctrl+A',
      hint: 'Select all that is on the page, hidden components too',
      isEnabled: always,
      run: () => select(design.value.components.map(({ box }) => box.name)),
    },
    duplicate,
    remove,
  ],
  ...arrangingGroups,
];

export function shortcutOf({ keys }: Command): string {
  return navigator.userAgent.includes('Macintosh') ? keys.replace('Ctrl', 'Cmd') : keys;
}

export function tooltipOf(command: Command): string {
  return `${command.label} (${shortcutOf(command)})`;
}
