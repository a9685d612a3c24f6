import assert from 'node:assert/strict';
import type { Locator } from 'playwright-core';
import { PreviewPane } from './previewPane.js';
import { eventually } from './until.js';
import type { Workbench } from './workbench.js';

type Pixel = [x: number, y: number];

/** The preview in design mode. */
export class DesignPane extends PreviewPane {
  readonly dialog = this.root.getByRole('dialog');
  readonly properties = this.root.getByRole('region', { name: 'Properties', exact: true });

  static override async open(vscode: Workbench, file: string): Promise<DesignPane> {
    const pane = await PreviewPane.open(vscode, file);
    await pane.mode('Design');
    const design = new DesignPane(vscode);
    await design.root.getByRole('treeitem').first().waitFor();
    return design;
  }

  /** Makes the small program for a TU480 in the workspace. Its preview opens in Interact mode. */
  static async newProject(vscode: Workbench, name: string): Promise<DesignPane> {
    await vscode.command('iTex: New Project');
    await vscode.pick('TU480');
    await vscode.pick('In this workspace');
    await vscode.page.locator('.quick-input-message', { hasText: 'A name for its folder' }).waitFor();
    await vscode.page.locator('.quick-input-box input').fill(name);
    await vscode.page.keyboard.press('Enter');
    const pane = new DesignPane(vscode);
    await pane.canvas.waitFor();
    return pane;
  }

  /** A row of the list of components. A whole button is `button` and the name of its key. */
  row(name: string): Locator {
    return this.root.getByRole('treeitem', { name, exact: true });
  }

  /** Waits until exactly these components are outlined as selected. */
  async selects(...names: string[]): Promise<void> {
    const outlines = this.root.locator('.outline.selected');
    const read = () => outlines.evaluateAll((all) => all.map((outline) => outline.dataset.name));
    await eventually(async () => assert.deepEqual((await read()).sort(), [...names].sort()));
  }

  /** Drags through the pixels. */
  async drag(start: Pixel, ...further: Pixel[]): Promise<void> {
    await this.point(...start);
    await this.dragTo(further);
  }

  /** Drags from the middle of an element, such as a handle or an item of the palette. */
  async dragFrom(element: Locator, end: Pixel): Promise<void> {
    await element.hover();
    await this.dragTo([end]);
  }

  async drop(item: string, at: Pixel): Promise<void> {
    await this.dragFrom(this.button(`Add ${item}`), at);
  }

  /** Fills in the open dialog's fields, by their labels, and presses Add. */
  async fillDialog(fields: Record<string, string>): Promise<void> {
    for (const [label, value] of Object.entries(fields)) {
      const field = this.dialog.getByLabel(label, { exact: true });
      if (await field.evaluate((element) => element instanceof HTMLSelectElement)) await field.selectOption(value);
      else await field.fill(value);
    }
    await this.dialog.getByRole('button', { name: 'Add' }).click();
    await this.dialog.waitFor({ state: 'detached' });
  }

  /** Does something that adds to the list of components, and gives the name of what it added. */
  async added(add: () => Promise<void>): Promise<string> {
    const rows = this.root.getByRole('treeitem');
    const before = await rows.count();
    await add();
    await eventually(async () => assert.equal(await rows.count(), before + 1));
    const label = await rows.and(this.root.locator('[aria-selected=true]')).getAttribute('aria-label');
    return label?.replace('button ', '') ?? '';
  }

  async addFromPalette(item: string, at: Pixel, fields: Record<string, string>): Promise<string> {
    return this.added(async () => {
      await this.drop(item, at);
      await this.fillDialog(fields);
    });
  }

  /** Types into the box that is open on the screen. */
  async typeText(text: string): Promise<void> {
    const editor = this.root.getByLabel(/^(Text of|New text)/);
    await editor.fill(text);
    await editor.press('Enter');
    await this.root.getByRole('tree').getByText(text).waitFor();
  }

  /** Drops a file as the computer's file manager does. No real drag can start outside the browser. */
  async dropFile(name: string, content: Buffer, [x, y]: Pixel): Promise<void> {
    await this.canvas.evaluate(
      (canvas, { name, bytes, x, y, width }) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([new Uint8Array(bytes)], name));
        const box = canvas.getBoundingClientRect();
        const zoom = box.width / width;
        const at = { clientX: Math.ceil(box.left + x * zoom), clientY: Math.ceil(box.top + y * zoom) };
        canvas.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true, ...at }));
      },
      { name, bytes: [...content], x, y, width: this.width },
    );
  }

  async menu(at: Pixel, command: string): Promise<void> {
    await this.point(...at);
    await this.vscode.page.mouse.down({ button: 'right' });
    await this.vscode.page.mouse.up({ button: 'right' });
    await this.root.getByRole('menuitem', { name: command }).click();
  }

  /** Waits for the message that says what was done, or why it was not. */
  async says(text: string | RegExp): Promise<void> {
    await this.root.getByRole('alert').getByText(text).waitFor();
  }

  private async dragTo(pixels: Pixel[]): Promise<void> {
    await this.vscode.page.mouse.down();
    for (const pixel of pixels) await this.point(...pixel, 4);
    await this.vscode.page.mouse.up();
  }
}
