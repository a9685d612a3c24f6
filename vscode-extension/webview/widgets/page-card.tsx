import type { PageSummary } from '../../src/preview/protocol';
import { reveal, sendInput } from '../host';
import { choices } from '../state/choices';
import { currentPage, frameHeight, frameWidth } from '../state/live';

interface PageCardProps {
  page: PageSummary;
  style?: Record<string, string>;
  /** Called when the mouse or the focus comes to the card, and when it leaves. */
  onPoint?: (isPointedAt: boolean) => void;
}

/** A page's thumbnail and name. A click shows the page; in design mode it reveals the source too. */
export function PageCard({ page, style, onPoint }: PageCardProps) {
  const open = (): void => {
    sendInput({ kind: 'showPage', name: page.name });
    choices.overview.value = false;
    if (choices.mode.value === 'design') reveal(page.location, false);
  };
  const aspectRatio = frameWidth.value && frameHeight.value ? `${frameWidth.value} / ${frameHeight.value}` : 'auto';
  return (
    <button
      type="button"
      class="page-card"
      style={style}
      title={page.name}
      aria-current={page.name === currentPage.value ? 'page' : undefined}
      onClick={open}
      onPointerEnter={() => onPoint?.(true)}
      onPointerLeave={() => onPoint?.(false)}
      onFocus={() => onPoint?.(true)}
      onBlur={() => onPoint?.(false)}
    >
      <span class="thumbnail" style={{ aspectRatio }}>
        {page.png && <img alt="" src={`data:image/png;base64,${page.png}`} />}
      </span>
      <span class="name">{page.name}</span>
    </button>
  );
}
