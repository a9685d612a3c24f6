import { choices, zooms } from '../state/choices';
import { screenElement } from './focus';
import { scale, scaleAt, zoom } from './picture';

/** One notch of a mouse's wheel is about 100, and a touchpad sends many small amounts. */
const amountPerStep = 50;

let amount = 0;

/** Ctrl+wheel goes to the next zoom, and keeps the pixel under the pointer where it is. */
export function zoomByWheel(viewport: HTMLElement, event: WheelEvent): void {
  const screen = screenElement();
  if (!(event.ctrlKey || event.metaKey) || !screen) return;
  event.preventDefault();
  event.stopPropagation();
  amount += event.deltaY;
  if (Math.abs(amount) < amountPerStep) return;

  const ascending = [...zooms].sort((a, b) => scaleAt(a) - scaleAt(b));
  const next = amount < 0 ? ascending.find((one) => scaleAt(one) > scale.value) : ascending.findLast((one) => scaleAt(one) < scale.value);
  amount = 0;
  if (next === undefined) return;

  const before = screen.getBoundingClientRect();
  const x = (event.clientX - before.left) / zoom.value;
  const y = (event.clientY - before.top) / zoom.value;
  choices.zoom.value = next;
  requestAnimationFrame(() => {
    const after = screen.getBoundingClientRect();
    viewport.scrollBy(after.left + x * zoom.value - event.clientX, after.top + y * zoom.value - event.clientY);
  });
}
