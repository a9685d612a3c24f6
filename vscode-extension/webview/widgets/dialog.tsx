import type { ComponentChildren } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';

interface DialogProps {
  label: string;
  onCancel: () => void;
  /** For Enter in a field. The webview has no forms. */
  onAccept?: () => void;
  /** They come before Cancel. */
  buttons?: ComponentChildren;
  children: ComponentChildren;
}

/** It has the keyboard until it closes, and then gives it back. */
export function Dialog({ label, onCancel, onAccept, buttons, children }: DialogProps) {
  const ref = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('input, select, .choice, .primary')?.focus();
    return () => dialog?.close();
  }, []);
  const handleKey = (event: KeyboardEvent): void => {
    const accepts = event.key === 'Enter' && !event.isComposing && !(event.target instanceof HTMLButtonElement);
    if (!accepts) return;
    event.preventDefault();
    onAccept?.();
  };
  return (
    <dialog ref={ref} aria-label={label} onCancel={onCancel} onKeyDown={handleKey}>
      {children}
      <div class="dialog-buttons">
        {buttons}
        <button type="button" class="secondary" onClick={onCancel}>
          Cancel
        </button>
      </div>
    </dialog>
  );
}
