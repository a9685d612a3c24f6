import { useLayoutEffect, useRef } from 'preact/hooks';
import { placedAt } from '../screen/picture';
import { pointer } from '../state/live';
import { px } from '../widgets/styling';
import { boundsOf, componentsNamed, selectionsAt } from './picking';
import { design, selection } from './selection';

const gapToComponent = 6;
const gapToEdge = 4;

/** Design mode: outlines and describes the button or component under the pointer, unless it is selected. */
export function Hover() {
  const outline = useRef<HTMLDivElement>(null);
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (outline.current && card.current) placeBeside(card.current, outline.current.getBoundingClientRect());
  });

  const [names = []] = pointer.value ? selectionsAt(design.value, pointer.value) : [];
  const component = componentsNamed(design.value, names)[0]?.box;
  const bounds = boundsOf(design.value, names);
  if (!component || !bounds) return null;
  if (names.some((name) => selection.value.includes(name))) return <div class="over-selection" />;

  const button = design.value.buttons.find(({ parts }) => parts === names);
  return (
    <>
      <div ref={outline} class="hovered" style={placedAt(bounds)} />
      <div ref={card} class="hover-card" role="tooltip">
        <div>
          <strong>{button?.name ?? component.name}</strong> <span class="muted">{button ? 'button' : component.kind}</span>
        </div>
        <dl>
          <dt>{button ? 'Parts' : 'Style'}</dt>
          <dd>{button?.parts.join(', ') ?? component.style}</dd>
          <dt>Position</dt>
          <dd>{`${component.anchorX}, ${component.anchorY}`}</dd>
          <dt>Size</dt>
          <dd>{`${bounds.width} × ${bounds.height}`}</dd>
        </dl>
      </div>
    </>
  );
}

/** Below the component if there is room, else above it. The card's size is known only once it is in the page. */
function placeBeside(card: HTMLElement, { left, top, bottom }: DOMRect): void {
  const fitsBelow = bottom + gapToComponent + card.offsetHeight < innerHeight;
  card.style.left = px(Math.max(gapToEdge, Math.min(left, innerWidth - card.offsetWidth - gapToEdge)));
  card.style.top = px(fitsBelow ? bottom + gapToComponent : Math.max(gapToEdge, top - card.offsetHeight - gapToComponent));
}
