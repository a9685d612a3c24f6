import type { ComponentBox } from '../../src/preview/protocol';
import { wholeOf } from '../design/picking';
import { design, select, selectedButton, selectedComponents, selection } from '../design/selection';
import { reveal, sendInput } from '../host';
import { choices } from '../state/choices';
import { sections } from '../state/live';
import { holdByKeyboard } from '../widgets/gestures';
import { classes } from '../widgets/styling';
import { placedAt } from './picture';

/** An element over each component: it draws the overlays, and lets the keyboard and screen readers reach the component. */
export function Outlines() {
  const isDesign = choices.mode.value === 'design';
  const visible = sections.frame.value?.components ?? [];
  const overlays = {
    'touch-areas': choices.touchAreas.value,
    bounds: isDesign && choices.bounds.value,
    grid: isDesign && choices.grid.value,
    several: isDesign && selection.value.length > 1 && !selectedButton.value,
  };
  return (
    <div class={classes('layer outlines', overlays)}>
      {isDesign ? (
        <DesignOutlines visible={visible} />
      ) : (
        visible.filter(({ kind }) => kind === 'key').map((key) => <KeyOutline key={key.name} component={key} />)
      )}
    </div>
  );
}

function attributesOf(component: ComponentBox) {
  const { name, kind } = component;
  return { style: placedAt(component), 'data-name': name, 'aria-label': `${kind} ${name}` };
}

function KeyOutline({ component }: { component: ComponentBox }) {
  const { x, y, width, height } = component;
  const press = (): void => sendInput({ kind: 'press', x: x + Math.floor(width / 2), y: y + Math.floor(height / 2) });
  const release = (): void => sendInput({ kind: 'release' });
  return (
    <button type="button" class="outline key" {...attributesOf(component)} onKeyDown={(event) => holdByKeyboard(event, press, release)} />
  );
}

/** A hidden component has an outline while it is selected. Tab stops once at a button. */
function DesignOutlines({ visible }: { visible: ComponentBox[] }) {
  const hidden = selectedComponents.value.filter((component) => component.hidden).map(({ box }) => box);
  const selected = new Set(selection.value);
  const skipped = new Set(design.value.buttons.flatMap((button) => button.parts.filter((part) => part !== button.name)));
  const selectWhole = (name: string): void => {
    if (!selected.has(name)) select(wholeOf(design.value, name));
  };
  return (
    <>
      {[...visible, ...hidden].map((component) => (
        <button
          key={`${component.kind} ${component.name}`}
          type="button"
          class={classes(`outline ${component.kind}`, { selected: selected.has(component.name) })}
          {...attributesOf(component)}
          tabIndex={skipped.has(component.name) ? -1 : 0}
          onClick={() => reveal(component.location)}
          onFocus={() => selectWhole(component.name)}
        />
      ))}
    </>
  );
}
