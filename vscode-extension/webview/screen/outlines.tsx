import type { ComponentBox } from '../../src/preview/protocol';
import { reveal, sendInput } from '../host';
import { choices } from '../state/choices';
import { sections, selection } from '../state/live';
import { holdByKeyboard } from '../widgets/gestures';
import { classes } from '../widgets/styling';
import { placedAt } from './picture';

/** An element over each component: it draws the overlays, and lets the keyboard and screen readers reach the component. */
export function Outlines() {
  const isDesign = choices.mode.value === 'design';
  const all = sections.frame.value?.components ?? [];
  const shown = isDesign ? all : all.filter((item) => item.kind === 'key');
  const overlays = {
    'touch-areas': choices.touchAreas.value,
    bounds: isDesign && choices.bounds.value,
    grid: isDesign && choices.grid.value,
  };
  return (
    <div class={classes('layer outlines', overlays)}>
      {shown.map((item) => (
        <Outline
          key={`${item.kind} ${item.name}`}
          component={item}
          isDesign={isDesign}
          isSelected={isDesign && selection.value.includes(item.name)}
        />
      ))}
    </div>
  );
}

function Outline({ component, isDesign, isSelected }: { component: ComponentBox; isDesign: boolean; isSelected: boolean }) {
  const { name, kind, x, y, width, height, location } = component;
  const press = (): void => {
    if (isDesign) reveal(location);
    else sendInput({ kind: 'press', x: x + Math.floor(width / 2), y: y + Math.floor(height / 2) });
  };
  const release = (): void => {
    if (!isDesign) sendInput({ kind: 'release' });
  };
  const select = (): void => {
    if (isDesign && !selection.value.includes(name)) selection.value = [name];
  };
  return (
    <button
      type="button"
      class={classes(`outline ${kind}`, { selected: isSelected })}
      style={placedAt(component)}
      data-name={name}
      aria-label={`${kind} ${name}`}
      onKeyDown={(event) => holdByKeyboard(event, press, release)}
      onFocus={select}
    />
  );
}
