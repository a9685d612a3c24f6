// The latest frame's pixels, and the size at which they are shown.
import { computed, signal } from '@preact/signals';
import { choices, type Zoom } from '../state/choices';
import { deviceScale, type Point, type Rectangle, type Size } from './geometry';

export const picture = signal<ImageBitmap>();

/** The space that the pane has for the screen, in CSS pixels. */
export const room = signal<Size>({ width: 0, height: 0 });

const density = signal(devicePixelRatio);
watchDensity();

/** Device pixels to one of the module's. */
export const scale = computed(() => scaleAt(choices.zoom.value));

/** CSS pixels to one of the module's. */
export const zoom = computed(() => scale.value / density.value);

let shownPng = '';

export function scaleAt(chosen: Zoom): number {
  return picture.value ? deviceScale(chosen, picture.value, room.value, density.value) : 1;
}

export async function showPicture(png: string): Promise<void> {
  if (png === shownPng) return;
  const bitmap = await createImageBitmap(pngBlob(png));
  picture.value?.close();
  picture.value = bitmap;
  shownPng = png;
}

export function pngBlob(base64: string): Blob {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes], { type: 'image/png' });
}

/** The module's pixel under the pointer, which may lie off the screen. */
export function pixelAt(screen: HTMLElement, event: MouseEvent): Point {
  const { left, top } = screen.getBoundingClientRect();
  return { x: Math.floor((event.clientX - left) / zoom.value), y: Math.floor((event.clientY - top) / zoom.value) };
}

/** The style that puts an element over the screen in the module's pixels, whatever the zoom. */
export function placedAt({ x, y, width, height }: Rectangle): Record<string, string> {
  const scaled = (value: number): string => `calc(${value}px * var(--zoom))`;
  return { left: scaled(x), top: scaled(y), width: scaled(width), height: scaled(height) };
}

function watchDensity(): void {
  density.value = devicePixelRatio;
  matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', watchDensity, { once: true });
}
