import fs from 'node:fs';
import path from 'node:path';
import type { FrameLocator, Locator, Page } from 'playwright-core';
import { inRoot } from '../../../scripts/lib/paths.js';
import type { CodeServer } from './codeServer.js';
import { eventually, until } from './until.js';

/** A VS Code window, driven as a user drives it. File names are relative to the workspace folder. */
export class Workbench {
  /** What the window has logged as errors, which is where VS Code reports a mistake in the manifest. */
  readonly consoleErrors: string[] = [];

  constructor(
    readonly page: Page,
    readonly folder: string,
    private readonly server: CodeServer,
  ) {
    page.on('console', (message) => {
      if (message.type() === 'error') this.consoleErrors.push(message.text());
    });
  }

  async loaded(): Promise<void> {
    await this.page.locator('.explorer-folders-view').waitFor();
  }

  async reload(): Promise<void> {
    await Promise.all([this.page.waitForEvent('load'), this.command('Developer: Reload Window')]);
    await this.page.locator('.monaco-workbench .statusbar').waitFor();
  }

  /** The next window that this one opens. */
  async nextWindow(): Promise<Workbench> {
    const page = await this.page.context().waitForEvent('page');
    await page.waitForURL(/folder=/);
    return new Workbench(page, new URL(page.url()).searchParams.get('folder') ?? '', this.server);
  }

  /** Runs a command from the palette, by its title. */
  async command(title: string): Promise<void> {
    await this.quickOpen(`>${title}`, title);
  }

  async open(file: string): Promise<void> {
    await this.quickOpen(file, path.basename(file));
    await this.editor(file).and(this.page.locator('.focused')).waitFor();
  }

  /** Moves the cursor of the active editor. Both numbers start at 1. */
  async goTo(line: number, column = 1): Promise<void> {
    await this.quickOpen(`:${line}:${column}`, `line ${line}`);
  }

  /** Opens a saved file, with the cursor `offset` characters into the first `text` in it. */
  async openAt(file: string, text: string, offset = 0): Promise<void> {
    const index = this.read(file).indexOf(text);
    if (index < 0) throw new Error(`${file} does not hold ${text}.`);
    const lines = this.read(file)
      .slice(0, index + offset)
      .split('\n');
    await this.open(file);
    await this.goTo(lines.length, (lines.at(-1)?.length ?? 0) + 1);
  }

  /** Chooses a row of the open quick pick. */
  async pick(row: string | RegExp): Promise<void> {
    await this.quickRow(row).click();
  }

  /** Answers the open folder dialog, which in a browser is a quick pick. */
  async chooseFolder(folder: string): Promise<void> {
    const dialog = this.page.locator('.quick-input-widget');
    const accept = dialog.locator('.quick-input-action .monaco-button:visible').first();
    const timeout = 2000;
    await dialog.locator('.label-name:visible').getByText('..', { exact: true }).waitFor();
    await dialog.locator('input[type=text]').fill(`${folder}/`);
    // A click that comes before the dialog has moved to the folder only moves it there, and nothing on the page says when that is.
    await eventually(async () => {
      if (await accept.isVisible()) await accept.click({ timeout });
      await accept.waitFor({ state: 'hidden', timeout });
    });
  }

  /** Asks for completions until one has this label, and returns its row. */
  completion(label: string): Promise<Locator> {
    const name = this.page.locator('.label-name').getByText(label, { exact: true });
    const row = this.page.locator('.suggest-widget.visible .monaco-list-row', { has: name }).first();
    return eventually(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('Control+Space');
      await row.waitFor({ timeout: 5000 });
      return row;
    });
  }

  /** Renames what is under the cursor. */
  async rename(name: string): Promise<void> {
    await this.page.keyboard.press('F2');
    await this.page.locator('.rename-box input:visible').fill(name);
    await this.page.keyboard.press('Enter');
  }

  /** The iTex item of the status bar, once it shows this text. With a main file in it, the server is ready. */
  async status(text: string | RegExp): Promise<void> {
    await this.page.locator('.statusbar-item[id$="itex.project"]', { hasText: text }).waitFor();
  }

  editor(file: string): Locator {
    return this.page.locator(`.editor-instance .monaco-editor[data-uri$="/${encodeURI(file)}"]`);
  }

  /** The lines that the file's editor shows, saved or not. Lines scrolled out of view are missing. */
  async shownText(file: string): Promise<string> {
    const lines = await this.editor(file)
      .locator('.view-lines > .view-line')
      .evaluateAll((lines) => lines.map((line) => ({ top: parseFloat(line.style.top), text: line.textContent })));
    return lines
      .sort((a, b) => a.top - b.top)
      .map((line) => line.text.replaceAll('\u00a0', ' '))
      .join('\n');
  }

  notification(text: string | RegExp): Locator {
    return this.page.locator('.notifications-toasts .notification-list-item', { hasText: text }).first();
  }

  webview(): FrameLocator {
    return this.page.frameLocator('iframe.webview.ready').frameLocator('#active-frame');
  }

  /** Throws away unsaved text and closes every editor and message, so that one test leaves nothing to the next. */
  async reset(): Promise<void> {
    await this.page.keyboard.press('Escape');
    await this.command('Notifications: Clear All Notifications');
    const tabs = this.page.locator('.tabs-container .tab');
    for (let count; (count = await tabs.count()) > 0;) {
      await this.command('View: Revert and Close Editor');
      await until('the editor to close', async () => (await tabs.count()) < count);
    }
  }

  read(file: string): string {
    return fs.readFileSync(path.join(this.folder, file), 'utf8');
  }

  write(file: string, content: string | Uint8Array): void {
    fs.mkdirSync(path.dirname(path.join(this.folder, file)), { recursive: true });
    fs.writeFileSync(path.join(this.folder, file), content);
  }

  /** The process id of this window's language server, once there is exactly one. */
  languageServer(): Promise<number> {
    return until('one language server', () => {
      const ids = this.server.languageServers();
      return ids.length === 1 && ids[0];
    });
  }

  async killLanguageServer(): Promise<void> {
    const id = await this.languageServer();
    process.kill(id, 'SIGKILL');
    await until('the language server to end', () => !this.server.languageServers().includes(id));
  }

  /** Saves a picture of the window as `artifacts/editors/<name>.png`. */
  async screenshot(name: string): Promise<void> {
    await this.page.screenshot({ path: inRoot('artifacts/editors', `${name.replace(/[^\w-]+/g, '-')}.png`) });
  }

  private quickRow(row: string | RegExp): Locator {
    return this.page.locator('.quick-input-list .monaco-list-row:visible', { hasText: row }).first();
  }

  private async quickOpen(text: string, row: string): Promise<void> {
    // The list is filled once, so a command or file that is not known yet needs another try.
    // So does a list that closes before the click, because an editor or a view has taken the focus.
    const timeout = 5000;
    let tries = 0;
    await eventually(async () => {
      if (tries++ > 0) await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(text, { timeout });
      await this.quickRow(row).waitFor({ timeout });
      await this.quickRow(row).click({ timeout: 3 * timeout });
    });
  }
}
