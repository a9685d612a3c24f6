import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import * as vscode from 'vscode';
import type { Location } from '../preview/protocol';
import { toRange } from '../preview/sources';

export interface Failure {
  message: string;
  expected?: string;
  actual?: string;
  location?: Location;
  /** The URIs of the pictures that were written for a failed screenshot. */
  images?: string[];
}

/** Turns a scenario's failures into the Test Explorer's messages. */
export class FailureMessages implements vscode.Disposable {
  private pictureFolder: string | undefined;

  constructor(private readonly storage: vscode.Uri) {}

  of(failure: Failure): vscode.TestMessage {
    const { message, expected, actual, location, images = [] } = failure;
    const result = new vscode.TestMessage(images.length === 0 ? message : this.withPictures(message, images));
    result.expectedOutput = expected;
    result.actualOutput = actual;
    if (location) result.location = new vscode.Location(vscode.Uri.parse(location.uri), toRange(location.range));
    return result;
  }

  dispose(): void {
    if (this.pictureFolder) fs.rmSync(this.pictureFolder, { recursive: true, force: true });
  }

  private withPictures(message: string, images: string[]): vscode.MarkdownString {
    const markdown = new vscode.MarkdownString().appendText(message);
    for (const image of images) {
      const file = vscode.Uri.parse(image).fsPath;
      const png = fs.readFileSync(file);
      markdown.appendMarkdown('\n\n').appendText(path.basename(file));
      markdown.appendMarkdown(`\n\n![](${this.copyOf(png).toString()}|${sizeOf(png)})`);
    }
    return markdown;
  }

  /** The next run overwrites the picture, and VS Code would go on showing what it had loaded from that address. */
  private copyOf(png: Buffer): vscode.Uri {
    fs.mkdirSync(this.storage.fsPath, { recursive: true });
    this.pictureFolder ??= fs.mkdtempSync(path.join(this.storage.fsPath, 'pictures-'));
    const copy = path.join(this.pictureFolder, `${createHash('sha256').update(png).digest('hex').slice(0, 16)}.png`);
    fs.writeFileSync(copy, png);
    return vscode.Uri.file(copy);
  }
}

/** From the PNG's header. VS Code measures a message before its pictures have loaded, and would cut them off. */
function sizeOf(png: Buffer): string {
  return `width=${png.readUInt32BE(16)},height=${png.readUInt32BE(20)}`;
}
