import { computed, signal } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ComponentBox } from '../../src/preview/protocol';
import { focusScreen } from '../screen/focus';
import { zoom } from '../screen/picture';
import { showToast } from '../state/toast';
import { px } from '../widgets/styling';
import { act } from './actions';
import { design, selectedButton, selectedComponents, selection } from './selection';

const smallestFont = 12;
const largestFont = 24;

/** The name of the text that is being edited in place. */
const edited = signal<string>();

const editedComponent = computed(() => design.value.components.find(({ box }) => box.name === edited.value));

export const isEditingText = computed(() => editedComponent.value?.text !== undefined);

/** The selected text, or the label of the selected button. */
export const selectedText = computed(() => {
  const name = selection.value.length === 1 ? selection.value[0] : selectedButton.value?.label;
  return selectedComponents.value.find(({ box }) => box.name === name && box.kind === 'text');
});

export function editSelectedText(): void {
  const component = selectedText.value;
  if (!component) return;
  if (component.text === undefined) showToast(`${component.box.name} shows a value, not words in quotes. Change it in its properties.`);
  else edited.value = component.box.name;
}

/** For a text that was just added: the editor opens when its frame comes. */
export function editText(name: string | undefined): void {
  edited.value = name;
}

export function TextEditor() {
  const component = editedComponent.value;
  if (component?.text === undefined) return null;
  return <TextBox key={component.box.name} box={component.box} text={component.text} />;
}

function TextBox({ box, text }: { box: ComponentBox; text: string }) {
  const ref = useRef<HTMLTextAreaElement>(null);
  // A text area turns each line end into LF, which must not count as a change.
  const original = useRef('');
  useLayoutEffect(() => {
    const area = ref.current;
    if (!area) return;
    area.value = text;
    original.current = area.value;
    area.focus();
    area.select();
  }, []);

  const finish = (value: string): void => {
    if (edited.value !== box.name) return;
    edited.value = undefined;
    if (value !== original.current) void act({ action: 'set', components: [box.name], property: 'text', value });
  };
  const handleKey = (area: HTMLTextAreaElement, event: KeyboardEvent): void => {
    const accepts = event.key === 'Enter' && !event.shiftKey;
    if (event.isComposing || (!accepts && event.key !== 'Escape')) return;
    event.preventDefault();
    event.stopPropagation();
    finish(accepts ? area.value : original.current);
    focusScreen();
  };
  const keepFromScreen = (event: Event): void => event.stopPropagation();
  const lineHeight = (box.height * zoom.value) / text.split('\n').length;
  return (
    <div class="text-editor" style={{ left: px((box.x + box.width / 2) * zoom.value), top: px((box.y + box.height / 2) * zoom.value) }}>
      <textarea
        ref={ref}
        aria-label={`Text of ${box.name}`}
        title="Enter accepts, Shift+Enter starts a new line, and Esc cancels"
        spellcheck={false}
        style={{ minWidth: px(box.width * zoom.value), fontSize: px(Math.min(largestFont, Math.max(smallestFont, 0.85 * lineHeight))) }}
        onKeyDown={(event) => handleKey(event.currentTarget, event)}
        onBlur={(event) => finish(event.currentTarget.value)}
        onPointerDown={keepFromScreen}
        onDblClick={keepFromScreen}
      />
    </div>
  );
}
