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
  disabled?: boolean;
  class?: string;
}

export function IconButton({ icon, label, onClick, pressed, disabled, class: extraClass = '' }: IconButtonProps) {
  return (
    <button
      type="button"
      class={`icon-button ${extraClass}`}
      title={label}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled}
      onClick={onClick}
    >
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

export function fileNameOf(uri: string): string {
  return decodeURIComponent(uri.slice(uri.lastIndexOf('/') + 1));
}

/** A file's name and a line, which a click opens. With no location it shows nothing. */
export function SourceLink({ location }: { location: Location | undefined }) {
  if (!location) return null;
  return <Link onClick={() => reveal(location)}>{`${fileNameOf(location.uri)}:${location.range.start.line + 1}`}</Link>;
}
