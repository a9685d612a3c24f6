import { inRoot } from '../../../scripts/lib/paths.js';
import { startVSCode } from '../harness/index.js';
import { PreviewPane } from '../harness/previewPane.js';

const window = await startVSCode('preview-screenshot', {
  copy: 'examples/thermostat',
  viewport: { width: 1360, height: 820 },
  deviceScaleFactor: 1,
  settings: { 'workbench.colorTheme': 'Default Dark Modern', 'editor.inlayHints.enabled': 'off', 'window.commandCenter': false },
});
try {
  const vscode = window.workbench;
  const pane = await PreviewPane.open(vscode, 'pages.mnu');
  await vscode.command('View: Toggle Primary Side Bar Visibility');
  await pane.root.locator('.page-card img').first().waitFor();
  await vscode.page.locator('.codelens-decoration a').first().waitFor();
  const save = (name: string) =>
    vscode.page.locator('.part.editor').screenshot({ path: inRoot('vscode-extension/media/screenshots', name) });
  await save('preview.png');

  await pane.mode('Design');
  await pane.root.getByRole('treeitem').first().waitFor();
  await pane.tap(324, 236);
  await pane.reveals('pages.mnu', 24);
  await pane.root.getByRole('heading', { name: 'Button keyModes' }).waitFor();
  await save('design.png');
} finally {
  await window.close();
}
