import type { Mode, Sections, Target } from '../src/preview/protocol';
import { host } from './host';
import { Store } from './store';

export type Tab = 'pages' | 'variables' | 'serial' | 'io' | 'notes';

/** The user's choices. VS Code keeps them while the preview is hidden, and across a window reload. */
export interface Choices {
  version: number;
  target: Target | undefined;
  mode: Mode;
  paused: boolean;
  speed: number;
  zoom: number | 'fit';
  overview: boolean;
  touchAreas: boolean;
  bounds: boolean;
  grid: boolean;
  tab: Tab;
  panelOpen: boolean;
  /** The panel's share of the pane's height. */
  panelShare: number;
  filter: string;
  expanded: string[];
  port: string;
  hex: boolean;
  lineEnd: string;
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
  filter: '',
  expanded: [],
  port: '',
  hex: false,
  lineEnd: 'CR',
};

const saved = host.getState() as Partial<Choices> | undefined;

export const choices = new Store<Choices>(saved?.version === defaults.version ? { ...defaults, ...saved } : defaults);
choices.watch(Object.keys(defaults) as (keyof Choices)[], () => {
  host.setState(choices.now);
});

interface Live extends Sections {
  connected: boolean;
  /** A short-lived sentence, such as why a drag was refused. */
  toast?: { text: string; warning: boolean } | undefined;
  pointer?: { x: number; y: number } | undefined;
  /** The components selected in design mode. */
  selection: string[];
  /** True from a drop until the source has been edited. */
  moving: boolean;
}

/** What the server last said, and what the user is doing now. */
export const live = new Store<Live>({ connected: true, selection: [], moving: false });

export function toast(text: string, warning = true): void {
  live.set({ toast: { text, warning } });
}
