// Keeps the properties of the selection up to date while they are in view.
import { computed, effect, signal } from '@preact/signals';
import type { NamedColour, PropertiesResult } from '../../src/preview/protocol';
import { choices } from '../state/choices';
import { connected, sections } from '../state/live';
import { act } from './actions';
import { call, messageOf } from './calls';
import { haveSameNames } from './picking';
import { selection } from './selection';

/** The server tries the whole program for an answer, so it is not asked at each key that is typed. */
const delayMilliseconds = 80;

export const shown = signal<PropertiesResult & { components: string[] }>();
export const namedColours = signal<NamedColour[]>([]);

/** Counts the edits of the source, since not all of them change the frame. */
export const sourceEdits = signal(0);

const isInView = computed(() => choices.mode.value === 'design' && choices.panelOpen.value && choices.tab.value === 'design');
const programState = computed(() => sections.status.value?.state);

let latestRequest = 0;

export function keepPropertiesFresh(): void {
  effect(() => {
    const causes = [selection, sections.frame, programState, sourceEdits].map((cause) => cause.value);
    if (!isInView.value || !connected.value || causes.includes(undefined)) return undefined;
    const timer = window.setTimeout(() => void refresh(), delayMilliseconds);
    return () => window.clearTimeout(timer);
  });
}

/** Ends when the properties show the result. */
export async function setProperty(components: string[], property: string, value: string | null): Promise<void> {
  await act({ action: 'set', components, property, value });
  await refresh();
}

async function refresh(): Promise<void> {
  const request = ++latestRequest;
  const components = selection.value;
  let result: PropertiesResult;
  try {
    result = await call('properties', { components });
    if (namedColours.value.length === 0) namedColours.value = (await call('palette', {})).colours;
  } catch (error) {
    result = { title: '', groups: [], refusal: messageOf(error) };
  }
  // A half-typed line does not take the properties away.
  const keepsLast = programState.value === 'broken' && shown.value !== undefined && haveSameNames(shown.value.components, components);
  if (request === latestRequest && !keepsLast) shown.value = { ...result, components };
}
