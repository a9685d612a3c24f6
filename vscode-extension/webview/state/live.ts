// What the server last said, and what the user is doing now.
import { computed, signal } from '@preact/signals';
import type { Sections } from '../../src/preview/messages';
import { withThumbnails } from '../../src/preview/thumbnails';
import { assign, type Signals } from './signals';

export const sections: Signals<Sections> = {
  frame: signal(),
  status: signal(),
  variables: signal(),
  ports: signal(),
  controls: signal(),
  pages: signal(),
  files: signal(),
  trace: signal(),
};

export function storeSections(changed: Sections): void {
  assign(sections, withThumbnails(changed, sections.pages.peek()));
}

// A running program sends many frames a second, and these rarely change with them.
export const currentPage = computed(() => sections.frame.value?.page);
export const frameWidth = computed(() => sections.frame.value?.width);
export const frameHeight = computed(() => sections.frame.value?.height);

export const connected = signal(true);

/** The pixel of the module's screen that is under the mouse. */
export const pointer = signal<{ x: number; y: number }>();
