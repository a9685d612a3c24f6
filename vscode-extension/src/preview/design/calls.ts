// What design mode in the webview asks of the extension. Each call gets one answer.
import type { DesignParams, DesignQuestion, Requests } from '../protocol';

/** A dropped file that is larger than this is not read. */
export const largestImageMegabytes = 32;

/** A file that was dropped or picked. One from outside VS Code comes with its content, in base64. */
export type ImageSource = { uri: string } | { name: string; content: string };

export interface Outcome {
  /** The source was edited, so a new frame will come. */
  changed?: boolean;
  refusal?: string | undefined;
  question?: DesignQuestion | undefined;
  /** Says what was done, where the picture does not show it. */
  note?: string | undefined;
  select?: string[] | undefined;
}

export interface Calls {
  act: { parameters: DesignParams; result: Outcome };
  addImage: { parameters: { source: ImageSource; x: number; y: number }; result: Outcome };
  step: { parameters: 'undo' | 'redo'; result: Outcome };
  saveSources: { parameters: null; result: Outcome };
  pickImage: { parameters: null; result: ImageSource | undefined };
  properties: Requests['properties'];
  palette: Requests['palette'];
}

export interface Call<K extends keyof Calls = keyof Calls> {
  method: K;
  parameters: Calls[K]['parameters'];
}
