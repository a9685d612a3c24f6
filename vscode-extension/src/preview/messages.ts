// What the extension and its webview say to each other.
import type { Input, Location, Move, Target, Update, View } from './protocol';

export type WebviewView = Omit<View, 'visible'>;

export type FromWebview =
  | { type: 'ready' | 'view'; view: WebviewView }
  | { type: 'ack'; sequence: number }
  | { type: 'input'; input: Input }
  | { type: 'reveal'; location: Location; focus: boolean }
  | { type: 'move'; move: Move }
  | { type: 'record'; start: boolean }
  | { type: 'attach' | 'detach'; port: string }
  | { type: 'save' | 'undo' | 'redo' | 'restartServer' };

export type ToWebview =
  | { type: 'update'; update: Update }
  | { type: 'target'; target: Target }
  | { type: 'connection'; connected: boolean }
  | { type: 'moved'; refusal?: string | undefined };
