import type { Point } from '../screen/geometry';
import { choices } from '../state/choices';
import { showToast } from '../state/toast';
import { nudge, saveSources } from './actions';
import { menuGroups, redo, undo, type Command } from './commands';
import { openMenuAtSelection } from './context-menu';
import { drag } from './drag';
import { resizeByKey } from './handles';
import { haveSameNames, wholeOf } from './picking';
import { design, select, selection } from './selection';

const arrows: Record<string, Point | undefined> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

/** It listens on the document, since an edit can take away the element that has the focus. */
export function listenToKeys(): void {
  document.addEventListener('keydown', (event) => {
    if (event.defaultPrevented || !handleKey(event)) return;
    event.preventDefault();
    // VS Code listens on the window, and would run its own command for the key as well.
    event.stopPropagation();
  });
}

function handleKey(event: KeyboardEvent): boolean {
  const target = event.target instanceof HTMLElement ? event.target : document.body;
  const keys = keysOf(event);
  if (keys === 'Ctrl+S') return save(target);
  if (choices.mode.value !== 'design' || choices.overview.value || target.closest('dialog')) return false;
  if (drag.value) {
    if (keys === 'Escape') drag.value = undefined;
    return true;
  }

  // A property that holds only its value has nothing of its own to undo.
  const isTyping = target.matches('input[type=text], textarea') && !target.matches('[data-unchanged]');
  if (!isTyping && run([undo, redo], keys)) return true;
  if (target !== document.body && !target.closest('.viewport, .palette, .components, .arranging')) return false;
  if (isTyping) return false;
  if (keys === 'Escape') return selectLess();
  if (keys === 'ContextMenu' || keys === 'Shift+F10') return openMenuAtSelection();
  return run(menuGroups.flat(), keys) || handleArrow(event);
}

/** As a {@link Command} writes them. With a Cyrillic or Greek layout, a letter is known by the place of its key. */
function keysOf({ key, code, ctrlKey, metaKey, shiftKey, altKey }: KeyboardEvent): string {
  const isOtherAlphabet = key.length === 1 && key > '~' && code.startsWith('Key');
  const character = isOtherAlphabet ? code.slice('Key'.length) : key;
  const name = character.length === 1 ? character.toUpperCase() : character;
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
}

function run(commands: Command[], keys: string): boolean {
  const command = commands.find((candidate) => candidate.keys === keys || candidate.otherKeys === keys);
  if (!command) return false;
  if (command.isEnabled()) command.run();
  // With nothing selected, the keys keep the meaning that they have in VS Code.
  else if (selection.value.length === 0) return false;
  else showToast(`${command.label} needs ${command.needs ?? 'a selection'}.`);
  return true;
}

function save(focused: HTMLElement): boolean {
  // Leaving a field applies what was typed into it.
  focused.blur();
  focused.focus();
  void saveSources();
  return true;
}

/** From a part to its button, and from anything else to the page. */
function selectLess(): boolean {
  const [first] = selection.value;
  if (first === undefined) return false;
  const whole = wholeOf(design.value, first);
  const isPart = selection.value.length === 1 && !haveSameNames(whole, selection.value);
  select(isPart ? whole : []);
  return true;
}

function handleArrow(event: KeyboardEvent): boolean {
  const arrow = arrows[event.key];
  if (!arrow || event.altKey || selection.value.length === 0) return false;
  const step = event.shiftKey ? 10 : 1;
  const offset = { x: arrow.x * step, y: arrow.y * step };
  if (event.ctrlKey || event.metaKey) void resizeByKey(offset);
  else nudge(offset);
  return true;
}
