import type { Calls } from '../../src/preview/design/calls';
import { host } from '../host';

const waiting = new Map<number, { resolve: (result: unknown) => void; reject: (error: Error) => void }>();

// An answer to an earlier webview, which was hidden meanwhile, must not be taken for one to this.
let lastId = Date.now();

/** Asks the extension. It fails with a sentence for the user. */
export function call<K extends keyof Calls>(method: K, parameters: Calls[K]['parameters']): Promise<Calls[K]['result']> {
  const id = ++lastId;
  const answer = new Promise<unknown>((resolve, reject) => waiting.set(id, { resolve, reject }));
  host.postMessage({ type: 'call', id, call: { method, parameters } });
  return answer as Promise<Calls[K]['result']>;
}

export function takeAnswer({ id, result, failure }: { id: number; result?: unknown; failure?: string }): void {
  const caller = waiting.get(id);
  waiting.delete(id);
  if (failure === undefined) caller?.resolve(result);
  else caller?.reject(new Error(failure));
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
