import fs from 'node:fs';
import { inRoot } from '../../../scripts/lib/paths.js';
import { startBrowser } from '../harness/index.js';

// An extension's icon must be a PNG.
const browser = await startBrowser();
const page = await browser.newPage({ viewport: { width: 256, height: 256 } });
await page.setContent(`<body style="margin:0">${fs.readFileSync(inRoot('vscode-extension/media/icon.svg'), 'utf8')}</body>`);
await page.screenshot({ path: inRoot('vscode-extension/media/icon.png'), omitBackground: true });
await browser.close();
