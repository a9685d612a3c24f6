import type { ComponentChildren } from 'preact';
import type { Location } from '../../src/preview/protocol';
import { reveal } from '../host';

/** A codicon, by its name. */
export function Icon({ name }: { name: string }) {
  return <span class={`codicon codicon-${name}`} aria-hidden="true" />;
}

interface IconButtonProps {
  icon: string;
  /** The tooltip, and what a screen reader says. */
  label: string;
  onClick: () => void;
  /** Makes it a toggle. */
  pressed?: boolean;
  class?: string;
}

export function IconButton({ icon, label, onClick, pressed, class: extraClass = '' }: IconButtonProps) {
  return (
    <button type="button" class={`icon-button ${extraClass}`} title={label} aria-label={label} aria-pressed={pressed} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}

export function Link({ onClick, children }: { onClick: () => void; children: ComponentChildren }) {
  return (
    <button type="button" class="link" onClick={onClick}>
      {children}
    </button>
  );
}

/** A file's name and a line, which a click opens. With no location it shows nothing. */
export function SourceLink({ location }: { location: Location | undefined }) {
  if (!location) return null;
  const file = decodeURIComponent(location.uri.slice(location.uri.lastIndexOf('/') + 1));
  return <Link onClick={() => reveal(location)}>{`${file}:${location.range.start.line + 1}`}</Link>;
}
