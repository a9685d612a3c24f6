import { inRoot } from '../../../scripts/lib/paths.js';
import { guideWindow, steps } from '../firstPanelGuide.js';
import { startVSCode } from '../harness/index.js';

const window = await startVSCode('first-panel-screenshots', guideWindow);
try {
  const vscode = window.workbench;
  const takePicture = async (name: string): Promise<void> => {
    await vscode.page.screenshot({ path: inRoot('vscode-extension/media/screenshots', `${name}.png`) });
  };
  for (const step of Object.values(steps)) await step(vscode, takePicture);
} finally {
  await window.close();
}
