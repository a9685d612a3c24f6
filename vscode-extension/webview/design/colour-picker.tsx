import { computed } from '@preact/signals';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { DesignProperty } from '../../src/preview/protocol';
import { namedColours } from './shown-properties';

const hueBands = 12;

/** Greys first, then around the rainbow, each from dark to light. */
const sortedColours = computed(() => [...namedColours.value].sort((a, b) => rankOf(a.swatch) - rankOf(b.swatch)));

function rankOf(swatch: string): number {
  const [red = 0, green = 0, blue = 0] = [1, 3, 5].map((start) => parseInt(swatch.slice(start, start + 2), 16));
  const isGrey = red === green && green === blue;
  const turn = Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) / (2 * Math.PI);
  const band = isGrey ? -1 : Math.round((turn + 1) * hueBands) % hueBands;
  return band * 1000 + red + green + blue;
}

export function Swatch({ property, isOpen, onClick }: { property: DesignProperty; isOpen: boolean; onClick: () => void }) {
  return (
    <button
      type="button"
      class="swatch"
      aria-label={`Pick ${property.label}`}
      aria-expanded={isOpen}
      disabled={property.locked !== undefined}
      style={{ '--colour': property.swatch ?? 'transparent' }}
      onClick={onClick}
    />
  );
}

interface ColourPickerProps {
  current: string | undefined;
  onPick: (value: string) => void;
  onClose: () => void;
}

/** The colours that have a name, and the system's picker for any other. */
export function ColourPicker({ current = '#000000', onPick, onClose }: ColourPickerProps) {
  const ref = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const swatch = document.activeElement;
    ref.current?.querySelector<HTMLElement>('[aria-pressed=true], input')?.focus();
    ref.current?.scrollIntoView({ block: 'nearest' });
    return () => {
      if (swatch instanceof HTMLElement) swatch.focus();
    };
  }, []);
  const opacity = current.slice('#RRGGBB'.length);
  return (
    <div
      ref={ref}
      class="colour-picker"
      onKeyDown={(event) => (event.key === 'Escape' ? onClose() : moveFocus(event.currentTarget, event))}
    >
      <div class="named-colours" role="group" aria-label="Colours">
        {sortedColours.value.map(({ name, swatch }, index) => (
          <button
            key={name}
            type="button"
            class="swatch"
            title={name}
            aria-label={name}
            aria-pressed={swatch === current}
            tabIndex={index === 0 ? 0 : -1}
            style={{ '--colour': swatch }}
            onClick={() => onPick(name)}
          />
        ))}
      </div>
      <label class="group">
        <input
          type="color"
          value={current.slice(0, '#RRGGBB'.length)}
          onChange={(event) => onPick(event.currentTarget.value.toUpperCase() + opacity)}
        />
        Another colour…
      </label>
    </div>
  );
}

function moveFocus(picker: HTMLElement, event: KeyboardEvent): void {
  const swatches = [...picker.querySelectorAll('button')];
  const columns = swatches.filter((swatch) => swatch.offsetTop === swatches[0]?.offsetTop).length;
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[event.key];
  const index = swatches.findIndex((swatch) => swatch === event.target);
  if (step === undefined || index < 0) return;
  event.preventDefault();
  swatches[index + step]?.focus();
}
