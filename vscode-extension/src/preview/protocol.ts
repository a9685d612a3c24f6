// The `itex/preview/*` messages, as docs/preview.md describes them. The server's records in Preview/Protocol mirror these.

export interface Position {
  line: number;
  character: number;
}

export interface Range {
  start: Position;
  end: Position;
}

export interface Location {
  uri: string;
  range: Range;
}

/** What to preview: the project of `uri`, at the named page or else the page at `position`. */
export interface Target {
  uri: string;
  position?: Position | undefined;
  page?: string | undefined;
}

export type Mode = 'interact' | 'design';

/** What the user is looking at. The server works out nothing that is not in view. */
export interface View {
  visible: boolean;
  mode: Mode;
  paused: boolean;
  speed: number;
  thumbnails: boolean;
  variables: { filter: string; expanded: string[] } | null;
}

export type Input =
  | { kind: 'press' | 'drag'; x: number; y: number }
  | { kind: 'release' | 'restart' }
  | { kind: 'pressKey' | 'showPage'; name: string }
  | { kind: 'set' | 'send'; name: string; text: string };

export interface Rectangle {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Bounds are in screen pixels; `anchorX` and `anchorY` are the position that the program gave, on its page. */
export interface Component extends Rectangle {
  name: string;
  kind: 'text' | 'image' | 'draw' | 'key';
  page: string;
  style: string;
  anchorX: number;
  anchorY: number;
  location?: Location;
}

export interface Frame {
  png: string;
  width: number;
  height: number;
  page?: string;
  components: Component[];
}

export interface Note {
  message: string;
  location?: Location;
}

export interface Status {
  /** `broken`: the source does not run, and the frame is the last good one. `stopped`: a run-time error ended the program. */
  state: 'running' | 'broken' | 'stopped' | 'empty';
  main?: string;
  module?: string;
  problem?: Note;
  callStack: Note[];
  pages: string[];
  /** The component under the editor's cursor. */
  selected?: string;
  recording: boolean;
  notes: Note[];
}

export interface Variable {
  name: string;
  type: string;
  value: string;
  depth: number;
  expandable: boolean;
  editable: boolean;
  target?: string;
  location?: Location;
}

export interface Variables {
  rows: Variable[];
  omitted: number;
}

export interface Traffic {
  id: number;
  /** True for bytes that the module sent. */
  sent: boolean;
  time: number;
  text: string;
  hex: string;
}

export interface Port {
  name: string;
  attached?: string;
  traffic: Traffic[];
  dropped: number;
}

export interface Control {
  name: string;
  group: string;
  kind: 'switch' | 'slider' | 'encoder' | 'key' | 'lamp' | 'meter';
  value: number;
  max: number;
  detail?: string;
}

export interface PageLink {
  to: string;
  keys: string[];
}

export interface Page {
  name: string;
  png?: string;
  location?: Location;
  links: PageLink[];
}

/** The parts of the preview. An update holds only those that changed. */
export interface Sections {
  frame?: Frame;
  status?: Status;
  variables?: Variables;
  ports?: Port[];
  controls?: Control[];
  pages?: Page[];
}

export interface Update extends Sections {
  sequence: number;
  /** Why the last input was refused. */
  refusal?: string;
}

export interface Move {
  components: string[];
  dx: number;
  dy: number;
}

export interface MoveResult {
  edits: { uri: string; range: Range; newText: string }[];
  refusal?: string;
}

export interface Recording {
  scenario?: string;
  folder?: string;
  refusal?: string;
}
