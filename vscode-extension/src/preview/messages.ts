// What the extension and its webview say to each other.
import type { Call } from './design/calls';
import type { GoBackParams, InputParams, Location, OpenParams, Update, ViewParams } from './protocol';

/** What to preview: the project of `uri`, at the named page or else the page at `position`. */
export type Target = Omit<OpenParams, 'view'>;

/** The parts of the preview. An update holds only those that changed. */
export type Sections = Omit<Update, 'sequence' | 'refusal'>;

export type WebviewView = Omit<ViewParams, 'visible' | 'keepState' | 'keepThumbnails'>;

export type FromWebview =
  | { type: 'ready' | 'view'; view: WebviewView }
  | { type: 'ack'; sequence: number }
  | { type: 'input'; input: InputParams }
  | { type: 'reveal'; location: Location; focus: boolean }
  | { type: 'goBack'; moment: GoBackParams }
  | { type: 'saveScenario' | 'startAfresh' }
  | { type: 'call'; id: number; call: Call }
  | { type: 'record'; start: boolean }
  | { type: 'attach' | 'detach' | 'clearTraffic'; port: string }
  | { type: 'save' | 'restartServer' };

export type ToWebview =
  | { type: 'update'; update: Update }
  | { type: 'target'; target: Target }
  | { type: 'connection'; connected: boolean }
  | { type: 'answer'; id: number; result?: unknown; failure?: string }
  | { type: 'cursorMoved' | 'sourceChanged' | 'debuggerTookControl' };
