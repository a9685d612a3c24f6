import { inRoot } from '../../../scripts/lib/paths.js';
import { findTheBug, guideProgram } from '../debuggingGuide.js';
import { startVSCode } from '../harness/index.js';

const window = await startVSCode('debugging-screenshot', {
  files: { 'TU480A.mnu': guideProgram() },
  viewport: { width: 1440, height: 800 },
  deviceScaleFactor: 1,
  settings: { 'workbench.colorTheme': 'Default Dark Modern', 'editor.inlayHints.enabled': 'off', 'editor.minimap.enabled': false },
});
try {
  const vscode = window.workbench;
  await findTheBug(vscode);
  await vscode
    .editor('TU480A.mnu')
    .getByText(/i\s=\s3/)
    .first()
    .waitFor();
  await vscode.page.screenshot({ path: inRoot('vscode-extension/media/screenshots/debugging.png') });
} finally {
  await window.close();
}
