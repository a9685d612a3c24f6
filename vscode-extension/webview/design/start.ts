import { listenToDrops } from './dropped-files';
import { listenToKeys } from './keyboard';
import { clearSelectionWithPage } from './selection';
import { keepPropertiesFresh } from './shown-properties';

/** What design mode does outside any one element. */
export function startDesignMode(): void {
  listenToKeys();
  listenToDrops();
  clearSelectionWithPage();
  keepPropertiesFresh();
}
