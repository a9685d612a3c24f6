// Image files that are dropped on the screen, from VS Code's Explorer or from the computer's.
import { largestImageMegabytes, type ImageSource } from '../../src/preview/design/calls';
import { focusScreen } from '../screen/focus';
import { choices } from '../state/choices';
import { showToast } from '../state/toast';
import { addImage } from './actions';
import { messageOf } from './calls';
import { pixelOnScreen, pointWithRoom } from './palette';

/** VS Code's own list has every file. The standard one has only the first. */
const uriLists = ['application/vnd.code.uri-list', 'text/uri-list'];

/** Each further file of one drop lies this many pixels aside. */
const stepBetweenFiles = 10;

export function listenToDrops(): void {
  document.addEventListener('dragenter', accept);
  document.addEventListener('dragover', accept);
  document.addEventListener('drop', (event) => {
    if (accept(event)) drop(event).catch((error: unknown) => showToast(messageOf(error)));
  });
}

function accept(event: DragEvent): boolean {
  const hasFiles = event.dataTransfer?.types.some((type) => type === 'Files' || uriLists.includes(type)) === true;
  if (!hasFiles || choices.mode.value !== 'design') return false;
  event.preventDefault();
  // Otherwise VS Code takes the drag over, and opens the file in an editor.
  event.stopPropagation();
  return true;
}

async function drop(event: DragEvent): Promise<void> {
  const at = pixelOnScreen(event) ?? pointWithRoom();
  const files = [...(event.dataTransfer?.files ?? [])];
  const list = uriLists.map((type) => event.dataTransfer?.getData(type)).find(Boolean) ?? '';
  const uris = list.split(/\r?\n/).filter((line) => line !== '' && !line.startsWith('#'));
  const sources = files.length > 0 ? await Promise.all(files.map(read)) : uris.map((uri) => ({ uri }));
  focusScreen();
  for (const [index, source] of sources.entries()) {
    const { refusal } = await addImage(source, { x: at.x + index * stepBetweenFiles, y: at.y + index * stepBetweenFiles });
    if (refusal) return;
  }
}

function read(file: File): Promise<ImageSource> {
  if (file.size > largestImageMegabytes * 2 ** 20) throw new Error(`${file.name} is larger than ${largestImageMegabytes} MB.`);
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onerror = () => reject(new Error(`${file.name} could not be read.`));
    reader.onload = () => {
      const url = typeof reader.result === 'string' ? reader.result : '';
      resolve({ name: file.name, content: url.split(',')[1] ?? '' });
    };
    reader.readAsDataURL(file);
  });
}
