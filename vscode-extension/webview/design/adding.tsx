// Adds an item of the palette. Some need a choice first, such as what a button does.
import { signal, useSignal } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import type { NewItem, PaletteResult } from '../../src/preview/protocol';
import { focusScreen } from '../screen/focus';
import type { Point } from '../screen/geometry';
import { currentPage } from '../state/live';
import { hideToast, showToast } from '../state/toast';
import { fileNameOf, Icon } from '../widgets/buttons';
import { Dialog } from '../widgets/dialog';
import { act, addImage } from './actions';
import { call, messageOf } from './calls';
import { ItemIcon, items, type ItemKind } from './items';
import { typeNewText } from './text-editor';

interface Adding {
  kind: ItemKind;
  at: Point;
  palette: PaletteResult;
}

const forms: Partial<Record<ItemKind, (props: Adding) => ComponentChildren>> = {
  button: TouchForm,
  key: TouchForm,
  value: ValueForm,
  image: ImageForm,
  page: PageForm,
};

const adding = signal<Adding>();

export async function startAdding(kind: ItemKind, at: Point): Promise<void> {
  // The arrow keys then move the new item, and a dialog gives the keyboard back to the screen.
  focusScreen();
  try {
    if (forms[kind]) adding.value = { kind, at, palette: await call('palette', {}) };
    else if (kind === 'text') typeNewText(at);
    else await add({ kind, ...at });
  } catch (error) {
    showToast(messageOf(error));
  }
}

async function add(item: NewItem): Promise<void> {
  close();
  await act({ action: 'add', item });
}

function close(): void {
  adding.value = undefined;
}

export function AddingDialog() {
  const Form = adding.value && forms[adding.value.kind];
  return Form && adding.value ? <Form {...adding.value} /> : null;
}

function ItemDialog({ item, isComplete = true, children }: { item: NewItem; isComplete?: boolean; children: ComponentChildren }) {
  const title = `New ${items[item.kind].label.toLowerCase()}`;
  const isWaiting = useSignal(false);
  const refusal = useSignal<string>();
  // It stays open after a refusal, so that the user can correct a name.
  const send = async (): Promise<void> => {
    isWaiting.value = true;
    refusal.value = (await act({ action: 'add', item })).refusal;
    isWaiting.value = false;
    if (refusal.value === undefined) close();
    else hideToast();
  };
  const accept = (): void => {
    if (isComplete && !isWaiting.value) void send();
  };
  const button = (
    <button type="button" class="primary" disabled={!isComplete} onClick={accept}>
      Add
    </button>
  );
  return (
    <Dialog label={title} buttons={button} onAccept={accept} onCancel={close}>
      <h2>{title}</h2>
      {children}
      {refusal.value && (
        <p role="alert">
          <Icon name="warning" /> {refusal.value}
        </p>
      )}
    </Dialog>
  );
}

/** An empty field leaves the choice to the server. */
function useField(label: string, placeholder: string) {
  const typed = useSignal('');
  const field = (
    <label class="field">
      {label}
      <input
        type="text"
        spellcheck={false}
        placeholder={placeholder}
        value={typed.value}
        onInput={(event) => (typed.value = event.currentTarget.value)}
      />
    </label>
  );
  return { field, value: typed.value.trim() || null };
}

function TouchForm({ kind, at, palette }: Adding) {
  const label = useField('Label', 'Named after what it does');
  const newFunction = useField('Name of the function', 'A free name');
  const newPage = useField('Name of the page', '');
  const targets: { label: string; field?: ComponentChildren; page?: string; function?: string | null }[] = [
    { label: 'Call a new function', field: newFunction.field, function: newFunction.value },
    { label: 'Go to a new page', field: newPage.field, page: newPage.value ?? '' },
    ...palette.pages.filter((page) => page !== currentPage.value).map((page) => ({ label: `Go to ${page}`, page })),
    ...palette.functions.map((name) => ({ label: `Call ${name}`, function: name })),
  ];
  const index = useSignal(0);
  const target = targets[index.value];
  return (
    <ItemDialog item={{ kind, ...at, text: label.value, page: target?.page, function: target?.function }} isComplete={target?.page !== ''}>
      {kind === 'button' && label.field}
      <Options label="When it is tapped" texts={targets.map(({ label }) => label)} onChange={(chosen) => (index.value = chosen)} />
      {target?.field}
    </ItemDialog>
  );
}

function ValueForm({ kind, at, palette }: Adding) {
  const newVariable = useField('Name of the variable', 'A free name');
  const index = useSignal(0);
  const existing = palette.variables[index.value - 1];
  return (
    <ItemDialog item={{ kind, ...at, variable: existing ?? newVariable.value }}>
      <Options label="It shows" texts={['A new variable', ...palette.variables]} onChange={(chosen) => (index.value = chosen)} />
      {existing === undefined && newVariable.field}
    </ItemDialog>
  );
}

function PageForm({ kind }: Adding) {
  const name = useField('Name', 'A free name');
  return <ItemDialog item={{ kind, page: name.value }}>{name.field}</ItemDialog>;
}

function ImageForm({ kind, at, palette }: Adding) {
  const images = [
    ...palette.images.map(({ name, uri }) => ({ name, detail: uri ? fileNameOf(uri) : '', item: { kind, ...at, image: name } })),
    ...palette.files.map((uri) => ({ name: fileNameOf(uri), detail: 'not loaded yet', item: { kind, ...at, uri } })),
  ];
  const browse = async (): Promise<void> => {
    close();
    const source = await call('pickImage', null);
    if (source) await addImage(source, at);
  };
  const button = (
    <button type="button" class="primary" onClick={() => void browse()}>
      Choose a file…
    </button>
  );
  return (
    <Dialog label="New image" buttons={button} onCancel={close}>
      <h2>New image</h2>
      {images.length === 0 && <p class="muted">The project has no images yet.</p>}
      <div class="choices">
        {images.map(({ name, detail, item }) => (
          <button key={name} type="button" class="choice" onClick={() => void add(item)}>
            <ItemIcon kind="image" /> {name} <span class="muted">{detail}</span>
          </button>
        ))}
      </div>
    </Dialog>
  );
}

function Options({ label, texts, onChange }: { label: string; texts: string[]; onChange: (index: number) => void }) {
  return (
    <label class="field">
      {label}
      <select aria-label={label} onChange={(event) => onChange(event.currentTarget.selectedIndex)}>
        {texts.map((text) => (
          <option key={text}>{text}</option>
        ))}
      </select>
    </label>
  );
}
