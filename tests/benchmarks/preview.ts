import { EventEmitter, once } from 'node:events';
import type { Update, ViewParams } from '../../vscode-extension/src/preview/protocol.js';
import { withThumbnails } from '../../vscode-extension/src/preview/thumbnails.js';
import { hangGuard, itexServer, withEditor, type Editor } from './editor.js';
import { stepKey, type Input } from './projects.js';
import { median, memoryOf, timed } from './statistics.js';

export type Preview = Awaited<ReturnType<typeof openPreview>>;

/** Opens the preview as the extension does. `redrawn` waits for the picture to change after an action. */
export async function openPreview(editor: Editor, firstView: ViewParams = {}) {
  const events = new EventEmitter();
  const send = (method: string, parameters: object) => editor.connection.sendNotification(`itex/preview/${method}`, parameters);
  const sections: Partial<Update> = {};
  editor.connection.onNotification('itex/preview/update', (update: Update) => {
    void send('ack', { sequence: update.sequence });
    const isNewPicture = update.frame !== undefined && update.frame.png !== sections.frame?.png;
    Object.assign(sections, withThumbnails(update, sections.pages));
    events.emit('update');
    if (isNewPicture) events.emit('frame');
  });
  const redrawn = (action: () => Promise<unknown>) => Promise.all([once(events, 'frame', hangGuard()), action()]);
  const touch = (x: number, y: number) => Promise.all([send('input', { kind: 'press', x, y }), send('input', { kind: 'release' })]);

  await editor.open();
  await editor.edit();
  let view = firstView;
  await redrawn(() => send('open', { uri: editor.uri, view }));
  return {
    /** The latest of each. */
    sections,
    send,
    redrawn,
    touch,
    view: (changes: ViewParams) => send('view', (view = { ...view, ...changes })),
    until: async (holds: () => boolean) => {
      while (!holds()) await once(events, 'update', hangGuard());
    },
    edit: () => redrawn(() => editor.toggle(editor.input.label)),
    tap: () => redrawn(() => touch(stepKey.x, stepKey.y)),
  };
}

export function previewing(input: Input) {
  return withEditor(itexServer, input, async (editor) => {
    const { edit, tap } = await openPreview(editor);
    await timed(20, edit);
    return { edit: median(await timed(100, edit)), tap: median(await timed(100, tap)) };
  });
}

/** Resident memory after 1,000 and 10,000 edits. It swings with each collection, so each figure is the median over the last 200 edits. */
export function memoryOverEdits(input: Input) {
  return withEditor(itexServer, input, async (editor) => {
    const { edit } = await openPreview(editor);
    const samples: number[] = [];
    await timed(10_000, async () => {
      await edit();
      samples.push(memoryOf(editor.child.pid, 'VmRSS'));
    });
    return { early: median(samples.slice(800, 1000)), late: median(samples.slice(-200)) };
  });
}
