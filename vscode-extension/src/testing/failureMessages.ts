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
      markdown.appendMarkdown('\n\n').appendText(path.basename(file));
      markdown.appendMarkdown(`\n\n![](${this.copyOf(file).toString()})`);
    }
    return markdown;
  }

  /** The next run overwrites the picture, and VS Code would go on showing what it had loaded from that address. */
  private copyOf(file: string): vscode.Uri {
    fs.mkdirSync(this.storage.fsPath, { recursive: true });
    this.pictureFolder ??= fs.mkdtempSync(path.join(this.storage.fsPath, 'pictures-'));
    const bytes = fs.readFileSync(file);
    const copy = path.join(this.pictureFolder, `${createHash('sha256').update(bytes).digest('hex').slice(0, 16)}.png`);
    fs.writeFileSync(copy, bytes);
    return vscode.Uri.file(copy);
  }
}
