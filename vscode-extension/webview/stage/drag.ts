import type { Component, Frame, Rectangle } from '../../src/preview/protocol';
import { el } from '../dom';
import { union, type Point } from './geometry';
import { place, type Screen } from './screen';
import { snap } from './snapping';

const snapReach = 5;

/** A drag in progress: the picture that follows the pointer, and the guides that it snaps to. */
export class Drag {
  offset: Point = { x: 0, y: 0 };
  private readonly box: Rectangle;
  private readonly others: Rectangle[];
  private readonly label = el('span');
  private readonly ghost: HTMLElement;
  private readonly guides = { x: el('div', { class: 'guide' }), y: el('div', { class: 'guide' }) };

  constructor(
    private readonly screen: Screen,
    private readonly frame: Frame,
    private readonly grabbed: Component,
    moved: Component[],
  ) {
    this.box = union(moved);
    this.others = [{ x: 0, y: 0, width: frame.width, height: frame.height }, ...frame.components.filter((item) => !moved.includes(item))];
    this.ghost = el('div', { class: 'ghost' }, screen.crop(this.box), this.label);
    screen.element.append(this.ghost, this.guides.x, this.guides.y);
  }

  moveBy(raw: Point, snapping: boolean): void {
    const { box, frame, guides, grabbed } = this;
    const reach = snapping ? snapReach / this.screen.zoom : 0;
    const x = snap(box, raw.x, 'x', this.others, reach);
    const y = snap(box, raw.y, 'y', this.others, reach);
    this.offset = { x: x.offset, y: y.offset };
    place(this.ghost, { ...box, x: box.x + x.offset, y: box.y + y.offset });
    this.label.textContent = `${grabbed.anchorX + x.offset}, ${grabbed.anchorY + y.offset}`;
    guides.x.hidden = x.guide === undefined;
    guides.y.hidden = y.guide === undefined;
    place(guides.x, { x: x.guide ?? 0, y: 0, width: 0, height: frame.height });
    place(guides.y, { x: 0, y: y.guide ?? 0, width: frame.width, height: 0 });
  }

  end(): void {
    for (const element of [this.ghost, this.guides.x, this.guides.y]) element.remove();
  }
}
