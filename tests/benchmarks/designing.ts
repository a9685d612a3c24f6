// Design mode with thumbnails on, in a project of photographs.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { DesignParams, DesignResult } from '../../vscode-extension/src/preview/protocol.js';
import { itexServer, withEditor, type Editor } from './editor.js';
import { photoPages } from './photoProject.js';
import { openPreview, type Preview } from './preview.js';
import type { Input } from './projects.js';
import { median, timed } from './statistics.js';

/** A little more than the quiet after which the server starts on the thumbnails. */
const pause = 270;

/** Edits as someone makes them who stops to look at each. */
async function editsWithPauses(preview: Preview, count: number): Promise<number[]> {
  const samples: number[] = [];
  while (samples.length < count) {
    await sleep(pause);
    samples.push(...(await timed(1, preview.edit)));
  }
  return samples;
}

async function editToThumbnail(preview: Preview): Promise<void> {
  const thumbnail = () => preview.sections.pages?.[0]?.png;
  const before = thumbnail();
  await preview.edit();
  await preview.until(() => thumbnail() !== before);
}

/** Asks for an action's edits, applies them and waits for the frame. */
async function act(editor: Editor, preview: Preview, action: DesignParams): Promise<void> {
  const { edits, refusal } = await editor.connection.sendRequest<DesignResult>('itex/preview/design', action);
  assert.ok(edits.length > 0, refusal);
  await preview.redrawn(() => editor.apply(edits));
}

/** The median of each measure. */
export function designing(photographs: Input) {
  return withEditor(itexServer, photographs, async (editor) => {
    const preview = await openPreview(editor, { mode: 'design', thumbnails: true, keepThumbnails: true, keepState: true });
    await preview.until(() => preview.sections.pages?.filter(({ png }) => png).length === photoPages);
    const thumbnail = median(await timed(5, () => editToThumbnail(preview)));
    await timed(20, preview.edit);
    const edit = median(await timed(100, preview.edit));
    const afterPause = median(await editsWithPauses(preview, 15));

    const button = ['img0_0', 'txt0_0', 'key0_0'];
    const move = median(await timed(11, () => act(editor, preview, { action: 'move', components: button, dx: 1, dy: 0 })));
    const newButton = (i: number): DesignParams => ({ action: 'add', item: { kind: 'button', x: 100 + 50 * i, y: 70, page: 'page1' } });
    const add = median(await timed(11, (i) => act(editor, preview, newButton(i))));
    return { edit, afterPause, thumbnail, move, add };
  });
}
