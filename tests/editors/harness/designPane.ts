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
