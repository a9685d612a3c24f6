import type { Frame, Rectangle } from '../../src/preview/protocol';
import { el, px } from '../dom';
import { choices } from '../state';
import { deviceScale, oversampling, type Point } from './geometry';

export function pngBlob(base64: string): Blob {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return new Blob([bytes], { type: 'image/png' });
}

/** Positions an element over the screen in the module's pixels, whatever the zoom. */
export function place(element: HTMLElement, { x, y, width, height }: Rectangle): void {
  const scaled = (value: number): string => `calc(${value}px * var(--zoom))`;
  Object.assign(element.style, { left: scaled(x), top: scaled(y), width: scaled(width), height: scaled(height) });
}

/** The module's screen: shows frames at the chosen zoom, and maps the pointer back to its pixels. */
export class Screen {
  readonly canvas = el('canvas', { role: 'img', 'aria-label': 'The screen of the module' });
  readonly element = el('div', { class: 'screen', hidden: '' }, this.canvas);
  readonly viewport = el('div', { class: 'viewport' }, this.element);
  /** CSS pixels to one of the module's. */
  zoom = 1;
  private bitmap: ImageBitmap | undefined;
  private png = '';

  constructor() {
    const draw = (): void => {
      this.draw();
    };
    new ResizeObserver(draw).observe(this.viewport);
    choices.watch(['zoom'], draw);
    this.watchDensity();
  }

  async show(frame: Frame): Promise<void> {
    if (frame.png === this.png) return;
    const bitmap = await createImageBitmap(pngBlob(frame.png));
    this.bitmap?.close();
    this.bitmap = bitmap;
    this.png = frame.png;
    this.element.hidden = false;
    this.draw();
  }

  /** The pixel under the pointer, which may lie off the screen. */
  pixelAt(event: MouseEvent): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return { x: Math.floor((event.clientX - left) / this.zoom), y: Math.floor((event.clientY - top) / this.zoom) };
  }

  /** A copy of part of the frame. */
  crop({ x, y, width, height }: Rectangle): HTMLCanvasElement {
    const canvas = el('canvas', { width, height });
    if (this.bitmap) canvas.getContext('2d')?.drawImage(this.bitmap, -x, -y);
    return canvas;
  }

  private watchDensity(): void {
    const changed = (): void => {
      this.draw();
      this.watchDensity();
    };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener('change', changed, { once: true });
  }

  private draw(): void {
    const { bitmap, canvas, viewport } = this;
    if (!bitmap || viewport.offsetWidth === 0) return;
    const margin = 2 * parseFloat(getComputedStyle(viewport).paddingLeft);
    const room = { width: viewport.offsetWidth - margin, height: viewport.offsetHeight - margin };
    const scale = deviceScale(choices.now.zoom, bitmap, room, devicePixelRatio);
    const factor = oversampling(scale);
    this.zoom = scale / devicePixelRatio;
    this.element.style.setProperty('--zoom', String(this.zoom));
    viewport.classList.toggle('fit', choices.now.zoom === 'fit');
    Object.assign(canvas.style, {
      width: px(bitmap.width * this.zoom),
      height: px(bitmap.height * this.zoom),
      imageRendering: scale > 1 && factor === 1 ? 'pixelated' : 'auto',
    });
    if (canvas.width !== bitmap.width * factor) canvas.width = bitmap.width * factor;
    if (canvas.height !== bitmap.height * factor) canvas.height = bitmap.height * factor;
    const context = canvas.getContext('2d');
    if (!context) return;
    context.imageSmoothingEnabled = false;
    context.drawImage(bitmap, 0, 0, canvas.width, canvas.height);
  }
}
