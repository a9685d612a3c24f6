import { batch, effect } from '@preact/signals';
import type { Target } from '../../src/preview/messages';
import type { ViewParams } from '../../src/preview/protocol';
import { host } from '../host';
import { signalsOf, valuesOf } from './signals';

export type Mode = NonNullable<ViewParams['mode']>;
export type Zoom = number | 'fit';
export type Tab = 'design' | 'pages' | 'variables' | 'serial' | 'io' | 'files' | 'trace' | 'notes';

export const zooms: Zoom[] = ['fit', 1, 2, 3, 4, 6, 8];

/** The user's choices. VS Code keeps them while the preview is hidden, and across a window reload. */
export interface Choices {
  version: number;
  target: Target | undefined;
  mode: Mode;
  paused: boolean;
  speed: number;
  zoom: Zoom;
  overview: boolean;
  touchAreas: boolean;
  bounds: boolean;
  grid: boolean;
  tab: Tab;
  panelOpen: boolean;
  /** The panel's share of the pane's height. */
  panelShare: number;
  /** The same in design mode, whose properties need more. */
  designPanelShare: number;
  filter: string;
  expanded: string[];
  port: string;
  hex: boolean;
  lineEnd: string;
  /** What was sent to a port, the latest first. */
  sendHistory: string[];
}

const defaults: Choices = {
  version: 1,
  target: undefined,
  mode: 'interact',
  paused: false,
  speed: 1,
  zoom: 'fit',
  overview: false,
  touchAreas: false,
  bounds: false,
  grid: false,
  tab: 'pages',
  panelOpen: true,
  panelShare: 0.36,
  designPanelShare: 0.42,
  filter: '',
  expanded: [],
  port: '',
  hex: false,
  lineEnd: 'CR',
  sendHistory: [],
};

const saved = host.getState() as Partial<Choices> | undefined;

export const choices = signalsOf<Choices>(saved?.version === defaults.version ? { ...defaults, ...saved } : defaults);

effect(() => host.setState(valuesOf<Choices>(choices)));

export function chooseMode(mode: Mode): void {
  batch(() => {
    if (mode === 'design' && choices.mode.value !== mode) choices.tab.value = 'design';
    if (mode !== 'design' && choices.tab.value === 'design') choices.tab.value = 'pages';
    choices.mode.value = mode;
    choices.overview.value = false;
  });
}
