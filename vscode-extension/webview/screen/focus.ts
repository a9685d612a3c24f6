export function screenElement(): HTMLElement | null {
  return document.querySelector<HTMLElement>('.screen');
}

/** Gives the keyboard to the module's screen. */
export function focusScreen(): void {
  screenElement()?.focus({ preventScroll: true });
}
