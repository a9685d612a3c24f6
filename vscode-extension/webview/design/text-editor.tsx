import { computed, signal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { focusScreen } from '../screen/focus';
import type { Point, Rectangle } from '../screen/geometry';
import { zoom } from '../screen/picture';
import { showToast } from '../state/toast';
import { px } from '../widgets/styling';
import { act } from './actions';
import { selectedButton, selectedComponents, selection } from './selection';

const smallestFont = 12;
const largestFont = 24;
const newTextSize = { width: 40, height: 16 };

interface Editing {
  label: string;
  box: Rectangle;
  text: string;
  accept: (text: string, isChanged: boolean) => void;
}

const editing = signal<Editing>();

export const isEditingText = computed(() => editing.value !== undefined);

/** The selected text, or the label of the selected button. */
export const selectedText = computed(() => {
  const name = selection.value.length === 1 ? selection.value[0] : selectedButton.value?.label;
  return selectedComponents.value.find(({ box }) => box.name === name && box.kind === 'text');
});

export function editSelectedText(): void {
  if (!selectedText.value) return;
  const { box, text } = selectedText.value;
  if (text === undefined) {
    showToast(`${box.name} shows a value, not words in quotes. Change it in its properties.`);
    return;
  }

  const accept = (value: string, isChanged: boolean): void => {
    if (isChanged) void act({ action: 'set', components: [box.name], property: 'text', value });
  };
  editing.value = { label: `Text of ${box.name}`, box, text, accept };
}

/** The words come first, so that the text is named after them and is one edit to undo. */
export function typeNewText(at: Point): void {
  const box = { x: at.x - newTextSize.width / 2, y: at.y - newTextSize.height / 2, ...newTextSize };
  const accept = (text: string): void => {
    if (text !== '') void act({ action: 'add', item: { kind: 'text', ...at, text } });
  };
  editing.value = { label: 'New text', box, text: 'Text', accept };
}

export function TextEditor() {
  return editing.value ? <TextBox key={editing.value} edit={editing.value} /> : null;
}

function TextBox({ edit }: { edit: Editing }) {
  const { label, box, text, accept } = edit;
  const ref = useRef<HTMLTextAreaElement>(null);
  // A text area turns each line end into LF, which must not count as a change.
  const original = useRef('');
  const close = (): void => {
    if (editing.value === edit) editing.value = undefined;
  };
  useLayoutEffect(() => {
    const area = ref.current;
    if (!area) return undefined;
    area.value = text;
    original.current = area.value;
    area.focus();
    area.select();
    return close;
  }, []);

  const finish = ({ value }: HTMLTextAreaElement): void => {
    if (editing.value === edit) accept(value, value !== original.current);
    close();
  };
  const handleKey = (event: KeyboardEvent): void => {
    const accepts = event.key === 'Enter' && !event.shiftKey;
    if (event.isComposing || (!accepts && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    if (!accepts) close();
    focusScreen();
  };
  const keepFromScreen = (event: Event): void => event.stopPropagation();
  const lineHeight = (box.height * zoom.value) / text.split(/\r\n?|\n/).length;
  return (
    <div class="text-editor" style={{ left: px((box.x + box.width / 2) * zoom.value), top: px((box.y + box.height / 2) * zoom.value) }}>
      <textarea
        ref={ref}
        aria-label={label}
        title="Enter accepts, Shift+Enter starts a new line, and Esc cancels"
        spellcheck={false}
        style={{ minWidth: px(box.width * zoom.value), fontSize: px(Math.min(largestFont, Math.max(smallestFont, 0.85 * lineHeight))) }}
        onInput={(event) => keepInPane(event.currentTarget)}
        onKeyDown={handleKey}
        onBlur={(event) => finish(event.currentTarget)}
        onPointerDown={keepFromScreen}
        onDblClick={keepFromScreen}
      />
    </div>
  );
}

/** The box grows from its middle, which near the left edge would hide the first words. */
function keepInPane(area: HTMLElement): void {
  area.style.translate = '';
  area.style.translate = px(Math.max(0, -area.getBoundingClientRect().left));
}
