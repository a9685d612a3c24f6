import { signal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { screenElement } from '../screen/focus';
import type { Point } from '../screen/geometry';
import { px } from '../widgets/styling';
import { menuGroups, shortcutOf, type Command } from './commands';

const gapToEdge = 4;

/** Where the menu is open, in the pane, and what had the keyboard before. */
const opened = signal<Point & { opener: Element | null }>();

export function openMenu(event: MouseEvent): void {
  event.preventDefault();
  openAt({ x: event.clientX, y: event.clientY });
}

export function openMenuBelow(element: Element): void {
  const { left, bottom } = element.getBoundingClientRect();
  openAt({ x: left, y: bottom });
}

export function openMenuAtSelection(): boolean {
  const anchor = document.activeElement?.closest('[role=treeitem]') ?? document.querySelector('.selection-box') ?? screenElement();
  if (anchor) openMenuBelow(anchor);
  return anchor !== null;
}

function openAt(point: Point): void {
  opened.value = { ...point, opener: opened.value?.opener ?? document.activeElement };
}

function close(): void {
  const opener = opened.value?.opener;
  opened.value = undefined;
  if (opener instanceof HTMLElement) opener.focus({ preventScroll: true });
}

export function ContextMenu() {
  const at = opened.value;
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const menu = ref.current;
    if (!menu || !at) return;
    menu.style.left = px(Math.max(gapToEdge, Math.min(at.x, innerWidth - menu.offsetWidth - gapToEdge)));
    menu.style.top = px(Math.max(gapToEdge, Math.min(at.y, innerHeight - menu.offsetHeight - gapToEdge)));
    menu.focus();
  }, [at]);
  if (!at) return null;

  const closeIfLeft = (menu: HTMLElement, { relatedTarget }: FocusEvent): void => {
    if (!(relatedTarget instanceof Node && menu.contains(relatedTarget))) opened.value = undefined;
  };
  return (
    <div
      ref={ref}
      class="menu"
      role="menu"
      aria-label="Design"
      tabIndex={-1}
      onKeyDown={(event) => handleKey(event.currentTarget, event)}
      onFocusOut={(event) => closeIfLeft(event.currentTarget, event)}
      onContextMenu={(event) => event.preventDefault()}
    >
      {menuGroups.map((commands, index) => (
        <div key={index} role="group">
          {commands.map((command) => (
            <MenuItem key={command.label} command={command} />
          ))}
        </div>
      ))}
    </div>
  );
}

function MenuItem({ command }: { command: Command }) {
  const isEnabled = command.isEnabled();
  const choose = (): void => {
    if (!isEnabled) return;
    close();
    command.run();
  };
  return (
    <button
      type="button"
      role="menuitem"
      title={command.hint}
      tabIndex={-1}
      aria-disabled={!isEnabled}
      onClick={choose}
      onPointerMove={(event) => event.currentTarget.focus({ preventScroll: true })}
    >
      {command.label}
      <kbd>{shortcutOf(command)}</kbd>
    </button>
  );
}

function handleKey(menu: HTMLElement, event: KeyboardEvent): void {
  const items = [...menu.querySelectorAll<HTMLElement>('[aria-disabled=false]')];
  const index = items.findIndex((item) => item === event.target);
  const next = { ArrowDown: (index + 1) % items.length, ArrowUp: Math.max(index, 0) - 1, Home: 0, End: -1 }[event.key];
  if (next !== undefined) items.at(next)?.focus();
  else if (event.key === 'Escape' || event.key === 'Tab') close();
  else return;
  event.preventDefault();
}
