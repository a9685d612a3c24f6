import { EventEmitter, once } from 'node:events';
import { hangGuard, itexServer, withEditor, type Editor } from './editor.js';
import { stepKey, type Input } from './projects.js';
import { median, memoryOf, timed } from './statistics.js';

/** Opens the preview as the extension does, and gives a function that waits for the picture to change after an action. */
async function openPreview(editor: Editor) {
  const frames = new EventEmitter();
  const send = (method: string, parameters: object) => editor.connection.sendNotification(`itex/preview/${method}`, parameters);
  let picture = '';
  editor.connection.onNotification('itex/preview/update', ({ sequence, frame }: { sequence: number; frame?: { png: string } }) => {
    void send('ack', { sequence });
    if (frame && frame.png !== picture) {
      picture = frame.png;
      frames.emit('frame');
    }
  });
  const redrawn = (action: () => Promise<unknown>) => Promise.all([once(frames, 'frame', hangGuard()), action()]);

  await editor.open();
  await editor.edit();
  const view = { visible: true, mode: 'interact', paused: false, speed: 1, thumbnails: false, variables: null };
  await redrawn(() => send('open', { uri: editor.uri, view }));
  return {
    edit: () => redrawn(() => editor.toggle(editor.input.label)),
    tap: () => redrawn(() => Promise.all([send('input', { kind: 'press', ...stepKey }), send('input', { kind: 'release' })])),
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
