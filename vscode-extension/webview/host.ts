import type { FromWebview } from '../src/preview/messages';
import type { InputParams, Location } from '../src/preview/protocol';

export const host: { postMessage(message: FromWebview): void; getState(): unknown; setState(state: unknown): void } = acquireVsCodeApi();

export function sendInput(input: InputParams): void {
  host.postMessage({ type: 'input', input });
}

export function reveal(location: Location | undefined, focus = true): void {
  if (location) host.postMessage({ type: 'reveal', location, focus });
}
