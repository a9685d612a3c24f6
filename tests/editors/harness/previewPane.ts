import assert from 'node:assert/strict';
import type { FrameLocator, Locator } from 'playwright-core';
import { eventually } from './until.js';
import type { Workbench } from './workbench.js';

/** The preview, driven in the pixels of the module's screen. */
export class PreviewPane {
  readonly root: FrameLocator;
  readonly canvas: Locator;
  readonly pagePicker: Locator;
  private locksOnClick = false;

  constructor(
    protected readonly vscode: Workbench,
    protected readonly width = 480,
  ) {
    this.root = vscode.webview();
    this.canvas = this.root.getByRole('img', { name: 'The screen of the module' });
    this.pagePicker = this.root.getByLabel('Page', { exact: true });
  }

  /** Closes everything, then opens a file with a new preview beside it. */
  static async open(vscode: Workbench, file: string, width?: number): Promise<PreviewPane> {
    await vscode.reset();
    await vscode.open(file);
    await vscode.command('iTex: Open Preview to the Side');
    const pane = new PreviewPane(vscode, width);
    await pane.canvas.waitFor();
    pane.locksOnClick = true;
    return pane;
  }

  button(name: string): Locator {
    return this.root.getByRole('button', { name, exact: true });
  }

  async mode(name: 'Interact' | 'Design'): Promise<void> {
    await this.root.getByRole('radio', { name }).click();
    await this.clicked();
  }

  async tab(name: string): Promise<void> {
    await this.root.getByRole('tab', { name }).click();
    await this.clicked();
  }

  /** Moves the mouse to the middle of a pixel. */
  async point(x: number, y: number, steps = 1): Promise<void> {
    const box = await this.canvas.boundingBox();
    assert.ok(box);
    const zoom = box.width / this.width;
    await this.vscode.page.mouse.move(box.x + (x + 0.5) * zoom, box.y + (y + 0.5) * zoom, { steps });
  }

  async tap(x: number, y: number): Promise<void> {
    await this.point(x, y);
    await this.vscode.page.mouse.down();
    await this.vscode.page.mouse.up();
    await this.clicked();
  }

  async zoom(label: string): Promise<void> {
    await this.root.getByLabel('Zoom').selectOption({ label });
  }

  /** Waits until a pixel has a colour, given as `RRGGBB`. */
  async shows(x: number, y: number, colour: string): Promise<void> {
    const read = (canvas: HTMLCanvasElement, [x, y]: readonly [number, number]) => {
      const rgb = canvas.getContext('2d')?.getImageData(x, y, 1, 1).data.slice(0, 3) ?? [];
      return [...rgb].map((part) => part.toString(16).padStart(2, '0').toUpperCase()).join('');
    };
    await eventually(async () => assert.equal(await this.canvas.evaluate(read, [x, y] as const, { timeout: 5000 }), colour));
  }

  async showsPage(name: string): Promise<void> {
    await eventually(async () => assert.equal(await this.pagePicker.inputValue(), name));
  }

  /** Waits until the variables tab, which must be open, shows a value. */
  async hasValue(name: string, value: string): Promise<void> {
    await eventually(async () => assert.equal(await this.root.getByLabel(`Value of ${name}`, { exact: true }).inputValue(), value));
  }

  /** Waits until the file's editor is shown, with its cursor on a line. */
  async reveals(file: string, line: number): Promise<void> {
    await this.vscode
      .editor(file)
      .locator('.active-line-number', { hasText: new RegExp(`^${line}$`) })
      .waitFor();
  }

  /** Replaces the first `before` of a saved file by typing, and leaves it unsaved. */
  async retype(file: string, before: string, after: string): Promise<void> {
    await this.vscode.openAt(file, before);
    for (let i = 0; i < before.length; i++) await this.vscode.page.keyboard.press('Shift+ArrowRight');
    await this.vscode.page.keyboard.insertText(after);
  }

  /** VS Code polls a webview for focus, so a key pressed straight after the first click would act on the editor beside it. */
  private async clicked(): Promise<void> {
    if (this.locksOnClick) await this.vscode.page.locator('.editor-group-container.locked').waitFor();
    this.locksOnClick = false;
  }
}
