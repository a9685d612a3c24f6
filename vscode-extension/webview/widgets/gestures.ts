/** For a `keydown`: makes a button act as a real key, which is down while Enter or Space is held. */
export function holdByKeyboard(event: KeyboardEvent, press: () => void, release: () => void): void {
  if (event.key !== 'Enter' && event.key !== ' ') return;
  event.preventDefault();
  if (event.repeat) return;
  press();
  // The press may show another page and remove the element, so the window hears the release.
  const held = new AbortController();
  const end = (): void => {
    held.abort();
    release();
  };
  window.addEventListener('keyup', end, { signal: held.signal });
  window.addEventListener('blur', end, { signal: held.signal });
}

/** Follows the pointer of a `pointerdown` until it is released or lost, even outside the pane. */
export function followPointer(
  element: HTMLElement,
  down: PointerEvent,
  move: (event: PointerEvent) => void,
  end: (released: boolean) => void,
): void {
  const held = new AbortController();
  const options = { signal: held.signal };
  const finish = (event: Event): void => {
    held.abort();
    end(event.type === 'pointerup');
  };
  element.setPointerCapture(down.pointerId);
  element.addEventListener('pointermove', move, options);
  element.addEventListener('pointerup', finish, options);
  element.addEventListener('lostpointercapture', finish, options);
}

/** For a `keydown` on a tab list or radio group: the left and right arrows move between its buttons, and choose them. */
export function chooseByArrows(event: KeyboardEvent & { currentTarget: HTMLElement }): void {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step === undefined) return;
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  const next = buttons.at((buttons.findIndex((item) => item === event.target) + step) % buttons.length);
  next?.focus();
  next?.click();
}
