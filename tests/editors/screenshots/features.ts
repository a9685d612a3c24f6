import { setTimeout } from 'node:timers/promises';
import { inRoot } from '../../../scripts/lib/paths.js';
import { startVSCode } from '../harness/index.js';

const vscode = await startVSCode('features', {
  copy: 'examples/thermostat',
  viewport: { width: 900, height: 480 },
  settings: {
    'workbench.colorTheme': 'Default Dark Modern',
    'workbench.activityBar.location': 'hidden',
    'breadcrumbs.enabled': false,
    'editor.cursorBlinking': 'solid',
    'editor.hover.above': false,
    'editor.stickyScroll.enabled': false,
  },
});
const { workbench } = vscode;
const { page } = workbench;

async function take(name: string): Promise<void> {
  // Colours, lenses and hints arrive one by one, and nothing marks the last.
  await setTimeout(3000);
  const { y } = (await page.locator('.part.editor').boundingBox()) ?? { y: 0 };
  await page.screenshot({ path: inRoot(`vscode-extension/media/screenshots/${name}.png`), clip: { x: 0, y, width: 900, height: 480 - y } });
  await workbench.reset();
}

try {
  await workbench.command('View: Toggle Primary Side Bar Visibility');

  await workbench.openAt('styles.mnu', 'STYLE(stTitle');
  await workbench.status('TU480A.mnu');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await page.keyboard.type('ma');
  await workbench.completion('maxLen');
  await page.keyboard.press('Control+Space');
  await take('completion');

  await workbench.openAt('pages.mnu', 'stTarget', 'stTarget'.length);
  await page.keyboard.type('t');
  await workbench.editor('pages.mnu').locator('.squiggly-error').waitFor();
  await workbench.command('Go to Next Problem (Error, Warning, Info)');
  await take('problem');

  await workbench.openAt('pages.mnu', 'stTitle', 2);
  await workbench.command('Show or Focus Hover');
  await page.locator('.monaco-hover:visible').waitFor();
  await take('hover');
} finally {
  await vscode.close();
}
