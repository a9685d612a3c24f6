/** Makes a button act as a real key from the keyboard: down while Enter or Space is held. */
export function holdByKeyboard(element: HTMLElement, press: () => void, release: () => void): void {
  element.addEventListener('keydown', (event) => {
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
  });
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

/** Left and right arrows move between the buttons of a tab list or radio group, and choose them. */
export function chooseByArrows(group: HTMLElement): void {
  group.addEventListener('keydown', (event) => {
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step === undefined) return;
    const buttons = [...group.querySelectorAll('button')];
    const next = buttons.at((buttons.findIndex((item) => item === event.target) + step) % buttons.length);
    next?.focus();
    next?.click();
  });
}
