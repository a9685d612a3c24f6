import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { after, before, it } from 'node:test';
import { chromium, type Browser } from 'playwright-core';
import { inRoot } from '../../../scripts/lib/paths.js';
import { startCodeServer, type CodeServer, type ProfileOptions } from './codeServer.js';
import { hangGuard } from './until.js';
import { Workbench } from './workbench.js';

export { eventually, until } from './until.js';
export type { Workbench };

export interface WindowOptions extends ProfileOptions {
  /** A folder of the repository whose content the workspace starts with, such as `examples/thermostat`. */
  copy?: string;
  files?: Record<string, string | Uint8Array>;
  viewport?: { width: number; height: number };
  deviceScaleFactor?: number;
}

export interface VSCode {
  workbench: Workbench;
  close(): Promise<void>;
}

const offline = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-quic',
  '--disable-sync',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
];

export function startBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? '/usr/bin/chromium', args: ['--disable-gpu', ...offline] });
}

/** Opens a temporary workspace in real VS Code. Its logs end up in `artifacts/editors/<name>-logs`. */
export async function startVSCode(name: string, options: WindowOptions): Promise<VSCode> {
  // A short name, since the profile holds a Unix socket.
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'itex-'));
  const folder = path.join(home, options.copy ? path.basename(options.copy) : 'project');
  let server: CodeServer | undefined;
  let browser: Browser | undefined;
  const close = async () => {
    await browser?.close();
    await server?.stop();
    const logs = inRoot('artifacts/editors', `${name}-logs`);
    fs.rmSync(logs, { recursive: true, force: true });
    if (fs.existsSync(`${home}/data/logs`)) fs.cpSync(`${home}/data/logs`, logs, { recursive: true });
    fs.rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };

  try {
    fs.mkdirSync(folder);
    if (options.copy) fs.cpSync(inRoot(options.copy), folder, { recursive: true });
    server = await startCodeServer(home, options);
    browser = await startBrowser();
    const context = await browser.newContext({
      viewport: options.viewport ?? { width: 1280, height: 760 },
      deviceScaleFactor: options.deviceScaleFactor,
      locale: 'en-US',
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    context.setDefaultTimeout(hangGuard);
    // tsx wraps named functions in a call to __name, also those that a test sends to the page.
    await context.addInitScript('globalThis.__name = (f) => f');
    const workbench = new Workbench(await context.newPage(), folder, server);
    for (const [file, content] of Object.entries(options.files ?? {})) workbench.write(file, content);
    await workbench.page.goto(`${server.url}?${new URLSearchParams({ folder }).toString()}`);
    await workbench.loaded();
    return { workbench, close };
  } catch (error) {
    await close();
    throw error;
  }
}

/**
 * Starts one VS Code for the enclosing `describe`, since a start takes many seconds, and returns the function that declares its tests.
 * A test that fails leaves a screenshot in `artifacts/editors`.
 */
export function sharedVSCode(name: string, options: WindowOptions): (title: string, body: (workbench: Workbench) => Promise<void>) => void {
  let vscode: VSCode | undefined;
  before(async () => {
    vscode = await startVSCode(name, options);
  });
  after(() => vscode?.close());

  return (title, body) => {
    it(title, async () => {
      if (!vscode) throw new Error('VS Code did not start.');
      try {
        await body(vscode.workbench);
      } catch (error) {
        await vscode.workbench.screenshot(`failed ${title}`);
        throw error;
      }
    });
  };
}
