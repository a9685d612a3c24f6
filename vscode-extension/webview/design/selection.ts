import { computed, effect, signal } from '@preact/signals';
import type { DesignSection } from '../../src/preview/protocol';
import { reveal } from '../host';
import { currentPage, sections } from '../state/live';
import { boundsOf, componentsNamed, haveSameNames, wholeOf } from './picking';

const emptyPage: DesignSection = { components: [], buttons: [] };

/** The components and buttons of the page in view. */
export const design = computed(() => sections.frame.value?.design ?? emptyPage);

/** What the user chose in the preview. While there is no such choice, the editor's cursor decides. */
const chosen = signal<string[]>();

const atCursor = computed(() => sections.status.value?.selected);

/** The names of the selected components. One that was just added may be here before its frame has come. */
export const selection = computed(() => {
  if (chosen.value) return chosen.value;
  const names = atCursor.value === undefined ? [] : wholeOf(design.value, atCursor.value);
  return componentsNamed(design.value, names).length > 0 ? names : [];
});

export const selectedComponents = computed(() => componentsNamed(design.value, selection.value));
export const selectedBounds = computed(() => boundsOf(design.value, selection.value));

/** The button, if exactly its parts are selected. */
export const selectedButton = computed(() => design.value.buttons.find(({ parts }) => haveSameNames(parts, selection.value)));

export function select(names: string[]): void {
  chosen.value = names;
}

export function selectAndReveal(names: string[]): void {
  select(names);
  revealSelection(false);
}

export function revealSelection(focus: boolean): void {
  reveal(selectedComponents.value[0]?.box.location, focus);
}

export function followCursor(): void {
  chosen.value = undefined;
}

/** Nothing stays selected on a page that is out of view. */
export function clearSelectionWithPage(): void {
  effect(() => {
    const names = chosen.peek();
    if (currentPage.value !== undefined && names) select(componentsNamed(design.peek(), names).map(({ box }) => box.name));
  });
}
