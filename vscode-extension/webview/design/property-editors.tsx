import { useSignal } from '@preact/signals';
import { useId, useRef } from 'preact/hooks';
import type { DesignProperty } from '../../src/preview/protocol';

interface EditorProps {
  property: DesignProperty;
  set: (value: string) => Promise<void>;
}

export function PropertyEditor(props: EditorProps) {
  const isList = props.property.editor === 'choice' || props.property.editor === 'font';
  return isList ? <ListEditor {...props} /> : <TextEditor {...props} />;
}

/** What the user has given stands in for the value, until the source has taken or refused it. */
function useDraft({ property, set }: EditorProps) {
  const draft = useSignal<string>();
  const sent = useRef<string>(undefined);
  const apply = async (): Promise<void> => {
    const value = draft.value;
    if (value === undefined || value === sent.current) return;
    const isChange = value !== property.value || sent.current !== undefined;
    sent.current = value;
    if (isChange) await set(value);
    if (sent.current === value) sent.current = undefined;
    if (draft.value === value) draft.value = undefined;
  };
  return { draft, apply: (): void => void apply(), isTyped: draft.value !== undefined && draft.value !== sent.current };
}

function ListEditor(props: EditorProps) {
  const { label, value, choices, locked } = props.property;
  const { draft, apply } = useDraft(props);
  const isListed = choices.some((choice) => choice.value === value);
  const choose = (chosen: string): void => {
    draft.value = chosen;
    apply();
  };
  return (
    <select
      aria-label={label}
      disabled={locked !== undefined}
      value={draft.value ?? value}
      onChange={(event) => choose(event.currentTarget.value)}
    >
      {!isListed && <option value={value}>{value}</option>}
      {choices.map((choice) => (
        <option key={choice.value} value={choice.value} title={choice.description}>
          {choice.value}
        </option>
      ))}
    </select>
  );
}

function TextEditor(props: EditorProps) {
  const { label, value, choices, locked, editor, min = -Infinity, max = Infinity } = props.property;
  const { draft, apply, isTyped } = useDraft(props);
  const suggestions = useId();
  const text = draft.value ?? value;

  const handleKey = (event: KeyboardEvent): void => {
    const direction = editor === 'number' ? { ArrowUp: 1, ArrowDown: -1 }[event.key] : undefined;
    const startsLine = editor === 'lines' && event.shiftKey;
    if (event.isComposing || locked) return;
    if (event.key === 'Escape') {
      draft.value = undefined;
    } else if (event.key === 'Enter' && !startsLine) {
      event.preventDefault();
      apply();
    } else if (direction !== undefined && Number.isFinite(Number(text))) {
      event.preventDefault();
      draft.value = String(Math.min(max, Math.max(min, Number(text) + direction * (event.shiftKey ? 10 : 1))));
      apply();
    }
  };
  const common = {
    'aria-label': label,
    'data-unchanged': isTyped ? undefined : '',
    spellcheck: false,
    readOnly: locked !== undefined,
    placeholder: locked,
    value: text,
    onInput: (event: { currentTarget: { value: string } }) => (draft.value = event.currentTarget.value),
    onBlur: apply,
    onKeyDown: handleKey,
  };
  if (editor === 'lines') return <textarea rows={1} {...common} />;
  return (
    <>
      <input type="text" list={suggestions} {...common} />
      <datalist id={suggestions}>
        {choices.map((choice) => (
          <option key={choice.value} value={choice.value} />
        ))}
      </datalist>
    </>
  );
}
