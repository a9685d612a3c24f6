import { useSignal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ComponentKind, DesignComponent } from '../../src/preview/protocol';
import { Icon, IconButton } from '../widgets/buttons';
import { classes } from '../widgets/styling';
import { duplicate, remove, tooltipOf } from './commands';
import { openMenu, openMenuBelow } from './context-menu';
import { withEscapedControls } from './escaped-controls';
import { ItemIcon, type ItemKind } from './items';
import { haveSameNames, toggled, wholesOf } from './picking';
import { design, select, selectAndReveal, selection } from './selection';
import { editSelectedText } from './text-editor';

const icons: Record<ComponentKind, ItemKind> = { text: 'text', image: 'image', draw: 'box', key: 'key' };

interface Row {
  id: string;
  name: string;
  icon: ItemKind;
  /** What a click on it selects. */
  names: string[];
  text: string | undefined;
  isHidden: boolean;
  isPart: boolean;
  /** Only a button has parts to show. */
  isExpanded?: boolean;
}

/** Front to back. A button shows its parts if the user has opened it, or has selected only some of them. */
function rowsOf(opened: string[]): Row[] {
  const byName = new Map(design.value.components.map((component) => [component.box.name, component]));
  const buttons = new Map(design.value.buttons.map((button) => [button.parts, button]));
  const rowOf = ({ box, text, hidden }: DesignComponent, isPart: boolean): Row => {
    return { id: box.name, name: box.name, icon: icons[box.kind], names: [box.name], text, isHidden: hidden, isPart };
  };
  return wholesOf(design.value)
    .reverse()
    .flatMap((names) => {
      const parts = names.flatMap((name) => byName.get(name) ?? []).reverse();
      const button = buttons.get(names);
      if (!button) return parts.map((part) => rowOf(part, false));

      const selectedParts = names.filter((name) => selection.value.includes(name)).length;
      const isExpanded = opened.includes(button.name) || (selectedParts > 0 && selectedParts < names.length);
      const text = byName.get(button.label ?? '')?.text;
      const isHidden = parts.every(({ hidden }) => hidden);
      const row: Row = { id: `button ${button.name}`, name: button.name, icon: 'button', names, text, isHidden, isPart: false, isExpanded };
      return isExpanded ? [row, ...parts.map((part) => rowOf(part, true))] : [row];
    });
}

export function ComponentList() {
  const opened = useSignal<string[]>([]);
  const rangeStart = useRef<string>(undefined);
  const tree = useRef<HTMLDivElement>(null);
  const rows = rowsOf(opened.value);
  const selected = new Set(selection.value);
  const isSelected = (row: Row): boolean => row.names.every((name) => selected.has(name));
  const tabStop = rows.find(isSelected) ?? rows[0];
  useLayoutEffect(() => tree.current?.querySelector('[tabindex="0"]')?.scrollIntoView({ block: 'nearest' }), [tabStop?.id]);

  const choose = (row: Row, { shiftKey, ctrlKey, metaKey }: MouseEvent | KeyboardEvent): void => {
    const start = rows.findIndex(({ id }) => id === rangeStart.current);
    const end = rows.indexOf(row);
    if (shiftKey && start >= 0) {
      const range = rows.slice(Math.min(start, end), Math.max(start, end) + 1);
      select([...new Set(range.flatMap(({ names }) => names))]);
      return;
    }
    rangeStart.current = row.id;
    if (ctrlKey || metaKey) select(toggled(selection.value, row.names));
    else selectAndReveal(row.names);
  };
  const expand = (row: Row, shows: boolean): void => {
    if (row.isExpanded === undefined) return;
    opened.value = [...opened.value.filter((name) => name !== row.name), ...(shows ? [row.name] : [])];
    if (!shows && row.names.some((name) => selected.has(name))) select(row.names);
  };
  const handleKey = (row: Row, event: KeyboardEvent): void => {
    const index = rows.indexOf(row);
    const nextIndex = { ArrowUp: index - 1, ArrowDown: index + 1, Home: 0, End: rows.length - 1, ' ': index, Enter: index }[event.key];
    const shows = { ArrowRight: true, ArrowLeft: false }[event.key];
    const next = nextIndex === undefined ? undefined : rows[nextIndex];
    if (nextIndex === undefined && shows === undefined) return;
    event.preventDefault();
    if (shows !== undefined) expand(row, shows);
    if (!next) return;
    rangeStart.current ??= row.id;
    tree.current?.querySelectorAll<HTMLElement>('[role=treeitem]')[rows.indexOf(next)]?.focus();
    choose(next, event);
  };
  const showMenu = (row: Row, event: MouseEvent): void => {
    if (!isSelected(row)) select(row.names);
    openMenu(event);
  };

  return (
    <div class="components column">
      <ListHeading />
      <div ref={tree} class="scroll" role="tree" aria-label="Components, front to back" aria-multiselectable="true">
        {rows.map((row) => (
          <div
            key={row.id}
            class={classes('component', { part: row.isPart, 'is-hidden': row.isHidden })}
            role="treeitem"
            aria-label={row.isHidden ? `${row.id}, hidden` : row.id}
            aria-level={row.isPart ? 2 : 1}
            aria-selected={isSelected(row)}
            aria-expanded={row.isExpanded}
            title={row.isHidden ? `${row.name}, which is hidden` : row.name}
            tabIndex={row === tabStop ? 0 : -1}
            onClick={(event) => choose(row, event)}
            onDblClick={() => haveSameNames(row.names, selection.value) && editSelectedText()}
            onKeyDown={(event) => handleKey(row, event)}
            onContextMenu={(event) => showMenu(row, event)}
          >
            <span class="twisty" onClick={() => expand(row, !row.isExpanded)} onDblClick={(event) => event.stopPropagation()}>
              {row.isExpanded !== undefined && <Icon name={row.isExpanded ? 'chevron-down' : 'chevron-right'} />}
            </span>
            <ItemIcon kind={row.icon} />
            <span class="name">
              {row.name} <span class="muted">{withEscapedControls(row.text ?? '')}</span>
            </span>
            {row.isHidden && <Icon name="eye-closed" />}
          </div>
        ))}
        {rows.length === 0 && <p class="empty">The page is empty. Drag something onto it from the palette above.</p>}
      </div>
    </div>
  );
}

function ListHeading() {
  const ref = useRef<HTMLDivElement>(null);
  const showMenu = (): void => {
    if (ref.current?.lastElementChild) openMenuBelow(ref.current.lastElementChild);
  };
  return (
    <div ref={ref} class="heading">
      <h2>Components</h2>
      <IconButton icon="copy" label={tooltipOf(duplicate)} disabled={!duplicate.isEnabled()} onClick={duplicate.run} />
      <IconButton icon="trash" label={tooltipOf(remove)} disabled={!remove.isEnabled()} onClick={remove.run} />
      <IconButton icon="ellipsis" label="Align, order and more" onClick={showMenu} />
    </div>
  );
}
