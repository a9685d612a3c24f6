import { inRoot } from '../../../scripts/lib/paths.js';
import { startVSCode } from '../harness/index.js';
import { PreviewPane } from '../harness/previewPane.js';

const window = await startVSCode('preview-screenshot', {
  copy: 'examples/thermostat',
  viewport: { width: 1360, height: 720 },
  deviceScaleFactor: 1,
  settings: { 'workbench.colorTheme': 'Default Dark Modern', 'editor.inlayHints.enabled': 'off', 'window.commandCenter': false },
});
try {
  const vscode = window.workbench;
  const pane = await PreviewPane.open(vscode, 'pages.mnu');
  await vscode.command('View: Toggle Primary Side Bar Visibility');
  await pane.root.locator('.page-card img').first().waitFor();
  await pane.mode('Design');
  await pane.tap(146, 150);
  await pane.reveals('pages.mnu', 10);
  await vscode.page.locator('.codelens-decoration a').first().waitFor();
  await pane.root.getByRole('tooltip').waitFor();
  await vscode.page.locator('.part.editor').screenshot({ path: inRoot('vscode-extension/media/screenshots/preview.png') });
} finally {
  await window.close();
}
