import type { Page, Rectangle } from '../../src/preview/protocol';
import { el, px, svg } from '../dom';
import { KeyedList } from '../keyed-list';
import { pageCard } from '../page-card';
import { choices, live } from '../state';
import { layOut, route } from './layout';

const cardWidth = 148;
const nameHeight = 26;
const smallestZoom = 0.7;

function arrows(pages: Page[], boxes: Map<string, Rectangle>): SVGElement[] {
  return pages.flatMap((page) =>
    page.links.flatMap(({ to, keys }) => {
      const [start, end] = [boxes.get(page.name), boxes.get(to)];
      if (!start || !end || start === end) return [];
      const { path, label } = route(start, end);
      const text = keys.length > 1 ? `${keys[0] ?? ''} +${keys.length - 1}` : keys.join('');
      return svg(
        'g',
        { class: 'arrow', role: 'img', 'data-from': page.name },
        svg('title', {}, `${page.name} to ${to}: ${keys.join(', ')}`),
        svg('path', { d: path, 'marker-end': 'url(#arrowhead)' }),
        svg('text', { x: label.x, y: label.y }, text),
      );
    }),
  );
}

/** Every page, with an arrow for each way that its keys lead. Pointing at a page picks out its arrows. */
export function overview(): HTMLElement {
  const head = svg(
    'marker',
    { id: 'arrowhead', viewBox: '0 0 8 8', refX: 7, refY: 4, markerWidth: 7, markerHeight: 7, orient: 'auto' },
    svg('path', { d: 'M0 0 8 4 0 8z' }),
  );
  const lines = svg('svg');
  const cards = el('div');
  const graph = el('div', { class: 'graph' }, lines, cards);
  let boxes = new Map<string, Rectangle>();

  const highlight = (name: string | undefined): void => {
    for (const arrow of lines.querySelectorAll<SVGElement>('.arrow')) {
      arrow.classList.toggle('faded', name !== undefined && arrow.dataset['from'] !== name);
    }
  };
  const list = new KeyedList<Page>(
    cards,
    (page) => page.name,
    (first) => {
      const card = pageCard(first);
      for (const type of ['pointerenter', 'focus', 'pointerleave', 'blur']) {
        card.element.addEventListener(type, () => {
          highlight(type === 'pointerenter' || type === 'focus' ? first.name : undefined);
        });
      }
      return {
        element: card.element,
        update(page) {
          card.update(page);
          const box = boxes.get(page.name);
          if (box) Object.assign(card.element.style, { left: px(box.x), top: px(box.y), width: px(box.width), height: px(box.height) });
        },
      };
    },
  );

  const element = el('div', { class: 'overview', role: 'group', 'aria-label': 'Overview of all pages' }, graph);
  const fit = (): void => {
    graph.style.zoom = String(Math.min(1, Math.max(smallestZoom, (element.offsetWidth - 16) / parseFloat(graph.style.width))));
  };
  new ResizeObserver(fit).observe(element);

  let drawn: Page[] | undefined;
  const show = (): void => {
    const { pages, frame } = live.now;
    if (!choices.now.overview || !pages || !frame) return;
    if (pages !== drawn) {
      const layout = layOut(pages, { width: cardWidth, height: Math.round((cardWidth * frame.height) / frame.width) + nameHeight });
      boxes = layout.boxes;
      Object.assign(graph.style, { width: px(layout.width), height: px(layout.height) });
      lines.replaceChildren(head, ...arrows(pages, boxes));
      drawn = pages;
      fit();
    }
    list.show(pages);
  };
  live.watch(['pages', 'frame'], show);
  choices.watch(['overview'], show);
  return element;
}
