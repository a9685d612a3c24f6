import { useSignal } from '@preact/signals';
import { useMemo } from 'preact/hooks';
import type { PageLink, PageSummary } from '../../src/preview/protocol';
import type { Rectangle } from '../screen/geometry';
import { frameHeight, frameWidth, sections } from '../state/live';
import { PageCard } from '../widgets/page-card';
import { classes, px } from '../widgets/styling';
import { useResize } from '../widgets/use-resize';
import { layOut, route } from './layout';

const cardWidth = 148;
const nameHeight = 26;
const scrollbarWidth = 16;
const smallestZoom = 0.7;

/** Every page, with an arrow for each way that its keys lead. Pointing at a page picks out its arrows. */
export function Overview() {
  const roomWidth = useSignal(Infinity);
  const ref = useResize((element) => (roomWidth.value = element.offsetWidth - scrollbarWidth));
  const pages = sections.pages.value;
  const pictureHeight = frameWidth.value && frameHeight.value ? Math.round((cardWidth * frameHeight.value) / frameWidth.value) : undefined;
  return (
    <div ref={ref} class="overview" role="group" aria-label="Overview of all pages">
      {pages && pictureHeight !== undefined && <Graph pages={pages} cardHeight={pictureHeight + nameHeight} roomWidth={roomWidth.value} />}
    </div>
  );
}

function Graph({ pages, cardHeight, roomWidth }: { pages: PageSummary[]; cardHeight: number; roomWidth: number }) {
  const pointedAt = useSignal<string>();
  const { width, height, boxes } = useMemo(() => layOut(pages, { width: cardWidth, height: cardHeight }), [pages, cardHeight]);
  const zoom = Math.min(1, Math.max(smallestZoom, roomWidth / width));
  const isFaded = (page: PageSummary): boolean => pointedAt.value !== undefined && pointedAt.value !== page.name;
  return (
    <div class="graph" style={{ width: px(width), height: px(height), zoom: String(zoom) }}>
      <svg>
        <marker id="arrowhead" viewBox="0 0 8 8" refX={7} refY={4} markerWidth={7} markerHeight={7} orient="auto">
          <path d="M0 0 8 4 0 8z" />
        </marker>
        {pages.flatMap((page) =>
          page.links.map((link) => (
            <Arrow key={`${page.name} ${link.to}`} from={page.name} link={link} boxes={boxes} isFaded={isFaded(page)} />
          )),
        )}
      </svg>
      {pages.map((page) => (
        <PageCard
          key={page.name}
          page={page}
          style={styleOf(boxes.get(page.name))}
          onPoint={(isPointedAt) => (pointedAt.value = isPointedAt ? page.name : undefined)}
        />
      ))}
    </div>
  );
}

function Arrow({ from, link, boxes, isFaded }: { from: string; link: PageLink; boxes: Map<string, Rectangle>; isFaded: boolean }) {
  const start = boxes.get(from);
  const end = boxes.get(link.to);
  if (!start || !end || start === end) return null;
  const { path, label } = route(start, end);
  const [firstKey = '', ...otherKeys] = link.keys;
  return (
    <g class={classes('arrow', { faded: isFaded })} role="img" data-from={from}>
      <title>{`${from} to ${link.to}: ${link.keys.join(', ')}`}</title>
      <path d={path} marker-end="url(#arrowhead)" />
      <text x={label.x} y={label.y}>
        {otherKeys.length > 0 ? `${firstKey} +${otherKeys.length}` : firstKey}
      </text>
    </g>
  );
}

function styleOf(box: Rectangle | undefined): Record<string, string> | undefined {
  return box && { left: px(box.x), top: px(box.y), width: px(box.width), height: px(box.height) };
}
