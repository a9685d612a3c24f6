// Each edit must start from the last one's text, so the actions go to the extension one at a time.
import type { ImageSource, Outcome } from '../../src/preview/design/calls';
import type { DesignParams } from '../../src/preview/protocol';
import type { Point } from '../screen/geometry';
import { hideToast, showToast } from '../state/toast';
import { call, messageOf } from './calls';
import { haveSameNames } from './picking';
import { ask } from './question';
import { select, selection } from './selection';

let lastInQueue: Promise<unknown> = Promise.resolve();

/** A move by the arrow keys that has not been sent. Further presses add to it. */
let waitingNudge: { action: 'move'; components: string[]; dx: number; dy: number } | undefined;

export function act(request: DesignParams): Promise<Outcome> {
  return enqueue(() => send(request), request.components);
}

export function actOnSelection(request: DesignParams): Promise<Outcome> {
  return act({ ...request, components: selection.value });
}

export function nudge({ x, y }: Point): void {
  if (waitingNudge && haveSameNames(waitingNudge.components, selection.value)) {
    waitingNudge.dx += x;
    waitingNudge.dy += y;
    return;
  }

  const request = { action: 'move' as const, components: selection.value, dx: x, dy: y };
  void enqueue(() => {
    if (waitingNudge === request) waitingNudge = undefined;
    return send(request);
  }, request.components);
  waitingNudge = request;
}

export function addImage(source: ImageSource, at: Point): Promise<Outcome> {
  return enqueue(() => call('addImage', { source, ...at }));
}

export function step(direction: 'undo' | 'redo'): Promise<Outcome> {
  return enqueue(() => call('step', direction));
}

export function saveSources(): Promise<Outcome> {
  return enqueue(() => call('saveSources', null));
}

async function send(request: DesignParams): Promise<Outcome> {
  let outcome = await call('act', request);
  while (outcome.question) {
    const answer = await ask(outcome.question);
    if (answer === undefined) return {};
    outcome = await call('act', { ...request, answer });
  }
  return outcome;
}

/** Never fails: a failure is shown, as a refusal is. */
function enqueue(action: () => Promise<Outcome>, components?: string[]): Promise<Outcome> {
  waitingNudge = undefined;
  const done = lastInQueue.then(async () => {
    hideToast();
    const outcome = await action().catch((error: unknown): Outcome => ({ refusal: messageOf(error) }));
    const hasUserMovedOn = components !== undefined && !haveSameNames(components, selection.value);
    if (outcome.select && !hasUserMovedOn) select(outcome.select);
    if (outcome.refusal) showToast(outcome.refusal);
    else if (outcome.note) showToast(outcome.note, 'check');
    return outcome;
  });
  lastInQueue = done;
  return done;
}
