// The kinds of thing on the palette.
import type { NewItem } from '../../src/preview/protocol';

export type ItemKind = NewItem['kind'];

interface Item {
  label: string;
  hint: string;
  /** An outline on a grid of 16. */
  path: string;
}

export const items: Record<ItemKind, Item> = {
  button: {
    label: 'Button',
    hint: 'A box, a label and a touch key',
    path: 'M3 4.5h10q1.5 0 1.5 1.5v4q0 1.5-1.5 1.5H3q-1.5 0-1.5-1.5V6q0-1.5 1.5-1.5M5 8h6',
  },
  text: { label: 'Text', hint: 'Fixed words', path: 'M3.5 5V3.5h9V5M8 3.5v9M6 12.5h4' },
  value: { label: 'Value', hint: 'A text that shows a variable', path: 'M2.5 6l2-1.5V12M8 6c0-2.3 4.5-2.3 4.5.3C12.5 8.3 8 9.5 8 11.5h5' },
  image: { label: 'Image', hint: 'A picture from the library or a file', path: 'M1.5 2.5h13v11h-13zM1.5 11.5l4-4 3 3 2-2 4 4M10.5 5.5h1' },
  box: { label: 'Box', hint: 'A rectangle', path: 'M2.5 2.5h11v11h-11z' },
  circle: { label: 'Circle', hint: 'A circle', path: 'M2 8a6 6 0 1 0 12 0A6 6 0 1 0 2 8' },
  line: { label: 'Line', hint: 'A straight line', path: 'M2.5 13.5l11-11' },
  graph: { label: 'Graph', hint: 'An area to plot values in', path: 'M1.5 2v11.5H15M3.5 10.5l3-4 3 2 4-5' },
  key: {
    label: 'Key',
    hint: 'An invisible touch area',
    path: 'M2.5 5.5v-3h3M10.5 2.5h3v3M13.5 10.5v3h-3M5.5 13.5h-3v-3M7 8a1 1 0 1 0 2 0 1 1 0 1 0-2 0',
  },
  page: { label: 'Page', hint: 'A new, empty page', path: 'M14.5 7V2.5h-13v10H8M12 9v6M9 12h6' },
};

export const itemKinds = Object.keys(items) as ItemKind[];

export function ItemIcon({ kind }: { kind: ItemKind }) {
  return (
    <svg class="item-icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={items[kind].path} />
    </svg>
  );
}
