import { useLayoutEffect, useRef } from 'preact/hooks';
import { pointer, sections } from '../state/live';
import { px } from '../widgets/styling';
import { componentsAt } from './geometry';
import { placedAt } from './picture';

const gapToComponent = 6;
const gapToEdge = 4;

/** Design mode: outlines and describes the component under the pointer. */
export function Hover() {
  const outline = useRef<HTMLDivElement>(null);
  const card = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (outline.current && card.current) placeBeside(card.current, outline.current.getBoundingClientRect());
  });

  const [component] = pointer.value ? componentsAt(sections.frame.value?.components ?? [], pointer.value) : [];
  if (!component) return null;
  return (
    <>
      <div ref={outline} class="hovered" style={placedAt(component)} />
      <div ref={card} class="hover-card" role="tooltip">
        <div>
          <strong>{component.name}</strong> <span class="muted">{component.kind}</span>
        </div>
        <dl>
          <dt>Style</dt>
          <dd>{component.style}</dd>
          <dt>Position</dt>
          <dd>{`${component.anchorX}, ${component.anchorY}`}</dd>
          <dt>Size</dt>
          <dd>{`${component.width} × ${component.height}`}</dd>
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
