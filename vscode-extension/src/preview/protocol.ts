// Generated from the records in server/Itex.Preview/Messages, whose comments say what each member means.
// To update: dotnet test tests/Itex.LanguageServer.Tests --filter GeneratedFileTests -e ITEX_UPDATE=1

/** Comes before the name of each notification and request. */
export const methodPrefix = 'itex/preview/';

/** The server's one notification, which carries an {@link Update}. */
export const updateMethod = 'itex/preview/update';

export interface Notifications {
  open: OpenParams;
  close: CloseParams;
  cursor: CursorParams;
  view: ViewParams;
  input: InputParams;
  clearTraffic: ClearTrafficParams;
  ack: AckParams;
  goBack: GoBackParams;
  startAfresh: StartAfreshParams;
}

export interface Requests {
  move: { parameters: MoveParams; result: MoveResult };
  design: { parameters: DesignParams; result: DesignResult };
  properties: { parameters: PropertiesParams; result: PropertiesResult };
  palette: { parameters: PaletteParams; result: PaletteResult };
  record: { parameters: RecordParams; result: RecordResult };
  scenario: { parameters: ScenarioParams; result: RecordResult };
  attach: { parameters: AttachParams; result: AttachResult };
  devices: { parameters: DevicesParams; result: DevicesResult };
}

export interface AckParams {
  sequence: number;
}

export interface AttachParams {
  port: string;
  target?: string | null;
}

export interface AttachResult {
  refusal?: string;
}

export interface ClearTrafficParams {
  port: string;
}

export type CloseParams = Record<string, never>;

export interface ComponentBox {
  name: string;
  kind: ComponentKind;
  page: string;
  style: string;
  x: number;
  y: number;
  width: number;
  height: number;
  anchorX: number;
  anchorY: number;
  location?: Location;
}

export type ComponentKind = 'text' | 'image' | 'draw' | 'key';

export interface Control {
  name: string;
  group: string;
  kind: ControlKind;
  value: number;
  max: number;
  detail?: string;
}

export type ControlKind = 'switch' | 'slider' | 'encoder' | 'key' | 'lamp' | 'meter';

export interface CursorParams {
  uri: string;
  position?: TextPosition | null;
}

export interface DesignAnswer {
  id: string;
  label: string;
}

export interface DesignBounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface DesignButton {
  name: string;
  parts: string[];
  label?: string;
}

export interface DesignComponent {
  box: ComponentBox;
  hidden: boolean;
  resizable: boolean;
  text?: string;
}

export interface DesignParams {
  action: 'add' | 'move' | 'resize' | 'duplicate' | 'delete' | 'align' | 'distribute' | 'stack' | 'set';
  components?: string[];
  item?: NewItem | null;
  dx?: number;
  dy?: number;
  bounds?: DesignBounds | null;
  to?: 'left' | 'centre' | 'right' | 'top' | 'middle' | 'bottom' | 'across' | 'down' | 'front' | 'forward' | 'backward' | 'back' | null;
  property?: string | null;
  value?: string | null;
  answer?: string | null;
}

export interface DesignProperty {
  id: string;
  label: string;
  description: string;
  editor: PropertyEditor;
  value: string;
  origin: PropertyOrigin;
  inheritedFrom?: string;
  canReset: boolean;
  locked?: string;
  swatch?: string;
  choices: PropertyChoice[];
  min?: number;
  max?: number;
}

export interface DesignQuestion {
  message: string;
  answers: DesignAnswer[];
  places: StatusNote[];
}

export interface DesignResult {
  edits: SourceEdit[];
  refusal?: string;
  question?: DesignQuestion;
  select?: string[];
  page?: string;
  cursor?: Location;
}

export interface DesignSection {
  components: DesignComponent[];
  buttons: DesignButton[];
}

export type DevicesParams = Record<string, never>;

export interface DevicesResult {
  devices: string[];
}

export interface FileEnd {
  name: string;
  size: number;
  text: string;
  dropped: number;
}

export interface FilesSection {
  written: FileEnd[];
  omitted: number;
}

export interface FrameSection {
  png: string;
  width: number;
  height: number;
  page?: string;
  components: ComponentBox[];
  design?: DesignSection;
}

export interface GoBackParams {
  time: number;
  inputs: number;
}

export interface InputParams {
  kind: 'press' | 'drag' | 'release' | 'pressKey' | 'set' | 'send' | 'showPage' | 'restart';
  x?: number;
  y?: number;
  name?: string | null;
  text?: string | null;
}

export interface Location {
  uri: string;
  range: TextRange;
}

export interface MoveParams {
  components: string[];
  dx: number;
  dy: number;
}

export interface MoveResult {
  edits: SourceEdit[];
  refusal?: string;
}

export interface NamedColour {
  name: string;
  swatch: string;
}

export interface NewItem {
  kind: 'button' | 'text' | 'value' | 'image' | 'box' | 'circle' | 'line' | 'graph' | 'key' | 'page';
  x?: number;
  y?: number;
  text?: string | null;
  page?: string | null;
  function?: string | null;
  variable?: string | null;
  image?: string | null;
  uri?: string | null;
}

export interface OpenParams {
  uri: string;
  position?: TextPosition | null;
  page?: string | null;
  view?: ViewParams | null;
}

export interface PageLink {
  to: string;
  keys: string[];
}

export interface PageSummary {
  name: string;
  png?: string;
  location?: Location;
  links: PageLink[];
  samePng?: boolean;
}

export interface PaletteImage {
  name: string;
  uri?: string;
}

export type PaletteParams = Record<string, never>;

export interface PaletteResult {
  pages: string[];
  functions: string[];
  variables: string[];
  images: PaletteImage[];
  files: string[];
  folder?: string;
  colours: NamedColour[];
}

export interface PortSection {
  name: string;
  attached?: string;
  traffic: TrafficLine[];
  dropped: number;
  restarts: number[];
}

export type ProgramState = 'running' | 'broken' | 'stopped' | 'empty';

export interface PropertiesParams {
  components: string[];
}

export interface PropertiesResult {
  title: string;
  groups: PropertyGroup[];
  refusal?: string;
}

export interface PropertyChoice {
  value: string;
  description?: string;
}

export type PropertyEditor = 'text' | 'lines' | 'number' | 'choice' | 'colour' | 'font';

export interface PropertyGroup {
  title: string;
  detail?: string;
  location?: Location;
  properties: DesignProperty[];
}

export type PropertyOrigin = 'set' | 'inherited' | 'default';

export interface RecordParams {
  start: boolean;
}

export interface RecordResult {
  scenario?: string;
  folder?: string;
  refusal?: string;
}

export type ScenarioParams = Record<string, never>;

export interface SourceEdit {
  uri: string;
  range: TextRange;
  newText: string;
}

export type StartAfreshParams = Record<string, never>;

export interface StatusNote {
  message: string;
  location?: Location;
}

export interface StatusSection {
  state: ProgramState;
  main?: string;
  module?: string;
  problem?: StatusNote;
  callStack: StatusNote[];
  pages: string[];
  selected?: string;
  recording: boolean;
  held: boolean;
  redrawPending: boolean;
  notes: StatusNote[];
}

export interface TextPosition {
  line: number;
  character: number;
}

export interface TextRange {
  start: TextPosition;
  end: TextPosition;
}

export type TraceKind = 'input' | 'received' | 'sent' | 'interrupt' | 'page' | 'note' | 'error';

export interface TraceRow {
  id: number;
  kind: TraceKind;
  text: string;
  moment: GoBackParams;
  count: number;
  location?: Location;
}

export interface TraceSection {
  rows: TraceRow[];
  omitted: number;
  inputsAhead: number;
  limit?: string;
}

export interface TrafficLine {
  id: number;
  sent: boolean;
  time: number;
  text: string;
  hex: string;
  lost: boolean;
}

export interface Update {
  sequence: number;
  frame?: FrameSection;
  status?: StatusSection;
  variables?: VariablesSection;
  ports?: PortSection[];
  controls?: Control[];
  pages?: PageSummary[];
  files?: FilesSection;
  trace?: TraceSection;
  refusal?: string;
}

export interface VariableQuery {
  filter?: string | null;
  expanded?: string[] | null;
}

export interface VariableRow {
  name: string;
  type: string;
  value: string;
  depth: number;
  expandable: boolean;
  editable: boolean;
  target?: string;
  location?: Location;
}

export interface VariablesSection {
  rows: VariableRow[];
  omitted: number;
}

export interface ViewParams {
  visible?: boolean;
  mode?: 'interact' | 'design';
  paused?: boolean;
  speed?: number;
  thumbnails?: boolean;
  keepThumbnails?: boolean;
  variables?: VariableQuery | null;
  keepState?: boolean;
  trace?: boolean;
}
