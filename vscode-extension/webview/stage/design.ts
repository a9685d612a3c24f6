import type { Component, Frame, Move } from '../../src/preview/protocol';
import { followPointer } from '../hold';
import { host, reveal } from '../host';
import { choices, live } from '../state';
import { Drag } from './drag';
import { cluster, componentsAt } from './geometry';
import type { Screen } from './screen';

const dragThreshold = 3;
const arrows: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** Design mode: a click reveals a component's source; a drag or an arrow key asks the server to move it there. */
export class Design {
  private drag: Drag | undefined;
  private clicked: string | undefined;
  private readonly waiting: Move[] = [];

  constructor(private readonly screen: Screen) {
    screen.element.tabIndex = -1;
    screen.element.addEventListener('pointerdown', (event) => {
      if (choices.now.mode === 'design' && event.button === 0 && live.now.frame) this.pointerDown(event, live.now.frame);
    });
    screen.element.addEventListener('keydown', (event) => {
      if (choices.now.mode !== 'design' || !this.keyDown(event)) return;
      event.preventDefault();
      event.stopPropagation();
    });
    live.watch(['moving'], () => {
      this.sendNext();
    });
  }

  private pointerDown(down: PointerEvent, frame: Frame): void {
    const { screen } = this;
    const under = componentsAt(frame.components, screen.pixelAt(down));
    const selected = under.find((item) => live.now.selection.includes(item.name));
    // A selected background must not stop the user from grabbing what lies on it.
    const grabbed = selected && under[0] && cluster([selected], under[0]).length > 0 ? selected : under[0];
    if (!grabbed) {
      live.set({ selection: [] });
      return;
    }
    if (down.shiftKey) live.set({ selection: cluster(frame.components, grabbed).map((item) => item.name) });
    else if (grabbed !== selected) live.set({ selection: [grabbed.name] });

    let dragged = false;
    const follow = (event: PointerEvent): void => {
      const [dx, dy] = [event.clientX - down.clientX, event.clientY - down.clientY];
      if (!dragged && Math.hypot(dx, dy) >= dragThreshold) {
        dragged = true;
        const moved = frame.components.filter((item) => live.now.selection.includes(item.name));
        this.drag = new Drag(screen, frame, grabbed, moved);
      }
      this.drag?.moveBy({ x: Math.round(dx / screen.zoom), y: Math.round(dy / screen.zoom) }, !event.altKey);
    };
    followPointer(screen.element, down, follow, (released) => {
      if (released && this.drag) this.move(this.drag.offset.x, this.drag.offset.y);
      if (released && !dragged && !down.shiftKey) {
        // Clicking a selected component again reaches the one beneath it.
        this.click(grabbed === selected && this.clicked === grabbed.name ? under[(under.indexOf(grabbed) + 1) % under.length] : grabbed);
      }
      this.endDrag();
    });
  }

  private click(component: Component | undefined): void {
    if (!component) return;
    this.clicked = component.name;
    live.set({ selection: [component.name] });
    reveal(component.location, false);
  }

  private keyDown(event: KeyboardEvent): boolean {
    const key = event.key.toLowerCase();
    const arrow = arrows[event.key];
    if (event.ctrlKey || event.metaKey) {
      if (key !== 'z' && key !== 'y') return false;
      host.postMessage({ type: key === 'y' || event.shiftKey ? 'redo' : 'undo' });
    } else if (arrow && live.now.selection.length > 0) {
      const step = event.shiftKey ? 10 : 1;
      this.move(arrow[0] * step, arrow[1] * step);
    } else if (key === 'escape') {
      if (this.drag) this.endDrag();
      else live.set({ selection: [] });
    } else return false;
    return true;
  }

  private endDrag(): void {
    this.drag?.end();
    this.drag = undefined;
  }

  /** Each edit must start from the last one's text, so nudges that arrive meanwhile wait and add up. */
  private move(dx: number, dy: number): void {
    if (dx === 0 && dy === 0) return;
    const last = this.waiting.at(-1);
    if (last?.components === live.now.selection) Object.assign(last, { dx: last.dx + dx, dy: last.dy + dy });
    else this.waiting.push({ components: live.now.selection, dx, dy });
    this.sendNext();
  }

  private sendNext(): void {
    const move = live.now.moving ? undefined : this.waiting.shift();
    if (!move) return;
    live.set({ moving: true, toast: undefined });
    host.postMessage({ type: 'move', move });
  }
}
