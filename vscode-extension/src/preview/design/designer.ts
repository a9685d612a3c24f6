import fs from 'node:fs/promises';
import path from 'node:path';
import * as vscode from 'vscode';
import type { DesignParams, DesignResult, Location } from '../protocol';
import { isInside } from '../saving';
import type { Session } from '../session';
import type { Sources } from '../sources';
import { largestImageMegabytes, type Call, type Calls, type ImageSource, type Outcome } from './calls';
import { applyChanges, changesFrom, openDocumentOf, type FileChange } from './fileChanges';
import { History, type Direction, type Step } from './history';
import { placeInFolder, type PlacedFile } from './imageFiles';

type Handlers = { [K in keyof Calls]: (parameters: Calls[K]['parameters']) => Promise<Calls[K]['result']> };

/** Carries out what design mode asks for: the server works out each edit, and this applies, undoes and saves it. */
export class Designer {
  /** An edit shifts the editor's cursor, which must not change the page or the selection. */
  isEditing = false;
  private readonly history = new History();
  private readonly changedFiles = new Set<string>();

  private readonly handlers: Handlers = {
    act: (request) => this.editing(() => this.act(request)),
    addImage: ({ source, x, y }) => this.editing(() => this.addImage(source, x, y)),
    step: (direction) => this.editing(() => this.step(direction)),
    saveSources: () => this.editing(() => this.save()),
    pickImage,
    properties: (parameters) => this.session.request('properties', parameters),
    palette: (parameters) => this.session.request('palette', parameters),
  };

  constructor(
    private readonly session: Session,
    private readonly sources: Sources,
  ) {}

  /** Throws, with a sentence for the user, if it cannot be done. */
  answer<K extends keyof Calls>({ method, parameters }: Call<K>): Promise<Calls[K]['result']> {
    return this.handlers[method](parameters);
  }

  noticeChange({ reason }: vscode.TextDocumentChangeEvent): void {
    const isUndoOrRedo = reason !== undefined;
    if (isUndoOrRedo && !this.isEditing) this.history.catchUp();
  }

  private get page(): string | undefined {
    return this.session.sections.frame?.page;
  }

  private async editing(edit: () => Promise<Outcome>): Promise<Outcome> {
    this.isEditing = true;
    try {
      return await edit();
    } finally {
      this.isEditing = false;
    }
  }

  private async act(request: DesignParams): Promise<Outcome> {
    const from = { page: this.page, selection: request.components ?? [] };
    let result: DesignResult = { edits: [] };
    const changes = await applyChanges(async () => {
      result = await this.session.request('design', request);
      return changesFrom(result.edits);
    });
    if (changes.length > 0) {
      const step = { changes, from, to: { page: result.page ?? from.page, selection: result.select ?? from.selection } };
      this.history.record(step);
      await this.present(step, result.cursor);
    }
    return { changed: changes.length > 0, refusal: result.refusal, question: result.question, select: result.select };
  }

  private async step(direction: Direction): Promise<Outcome> {
    const pageInView = this.page;
    const step = await this.history.go(direction);
    if (!step) return { note: `There is nothing to ${direction}.` };
    await this.present(step);
    const isOnOtherPage = step.from.page === step.to.page && step.to.page !== pageInView;
    if (!isOnOtherPage) return { select: step.to.selection };
    return { note: `${direction === 'undo' ? 'Undid' : 'Redid'} a change on ${step.to.page ?? 'another page'}.` };
  }

  /** Shows the source that changed. The page stays, unless the step has made, renamed or removed one. */
  private async present({ changes, from, to }: Step, cursor?: Location): Promise<void> {
    for (const { file } of changes) this.changedFiles.add(file.toString());
    const { place } = this.session;
    if (place && to.page !== from.page) this.session.goTo({ uri: place.uri, page: to.page });

    const change = changes.find(isInView) ?? changes[0];
    if (cursor) await this.sources.revealAddition(cursor);
    else if (change?.replacements[0]) await this.sources.scrollTo(change.file, change.replacements[0].start);
  }

  private async save(): Promise<Outcome> {
    const documents = [...this.changedFiles].map((file) => openDocumentOf(vscode.Uri.parse(file)));
    const unsaved = documents.filter((document) => document !== undefined).filter((document) => document.isDirty);
    if (unsaved.length === 0) return { note: 'The preview has no changes to save.' };
    const names = unsaved.map((document) => path.basename(document.fileName));
    for (const document of unsaved) {
      if (!(await document.save())) return { refusal: `${path.basename(document.fileName)} was not saved.` };
    }
    return { note: `Saved ${new Intl.ListFormat('en-GB').format(names)}.` };
  }

  private async addImage(source: ImageSource, x: number, y: number): Promise<Outcome> {
    const { folder } = await this.session.request('palette', {});
    if (!folder) return { refusal: 'Save the program in a folder first, so that the image has a place beside it.' };
    const { file, isNew } = await bringInto(vscode.Uri.parse(folder), source);
    const uri = vscode.Uri.file(file).toString();
    let isUsed = false;
    try {
      if (isNew) await this.session.announceNewFile(uri);
      const outcome = await this.act({ action: 'add', item: { kind: 'image', x, y, uri } });
      isUsed = outcome.refusal === undefined;
      return isNew && isUsed ? { ...outcome, note: `Copied ${path.basename(file)} into the project.` } : outcome;
    } finally {
      if (isNew && !isUsed) await fs.rm(file);
    }
  }
}

function isInView({ file }: FileChange): boolean {
  return vscode.window.visibleTextEditors.some((editor) => editor.document.uri.toString() === file.toString());
}

async function pickImage(): Promise<ImageSource | undefined> {
  const [file] = (await vscode.window.showOpenDialog({ title: 'Choose an image', openLabel: 'Add' })) ?? [];
  return file && { uri: file.toString() };
}

async function bringInto(folder: vscode.Uri, source: ImageSource): Promise<PlacedFile> {
  if ('content' in source) return placeInFolder(folder.fsPath, source.name, Buffer.from(source.content, 'base64'));

  // The window names a file of a remote workspace by its host, and the extension runs on that host.
  const dropped = vscode.Uri.parse(source.uri);
  const file = dropped.scheme === 'vscode-remote' ? vscode.Uri.file(dropped.path) : dropped;
  if (file.scheme !== 'file') throw new Error('Only a file on the disk can be added as an image.');
  if (isInside(file, folder)) return { file: file.fsPath, isNew: false };

  const name = path.basename(file.fsPath);
  const status = await fs.stat(file.fsPath);
  if (!status.isFile()) throw new Error(`${name} is not a file.`);
  if (status.size > largestImageMegabytes * 2 ** 20) throw new Error(`${name} is larger than ${largestImageMegabytes} MB.`);
  return placeInFolder(folder.fsPath, name, await fs.readFile(file.fsPath));
}
