import type { FunctionComponent } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Control, ControlKind } from '../../src/preview/protocol';
import { sendInput } from '../host';
import { sections } from '../state/live';
import { IconButton } from '../widgets/buttons';
import { followPointer, holdByKeyboard } from '../widgets/gestures';
import { classes } from '../widgets/styling';

interface ControlProps {
  control: Control;
}

const widgets: Record<ControlKind, FunctionComponent<ControlProps>> = {
  switch: Switch,
  slider: Slider,
  encoder: Encoder,
  key: MatrixKey,
  lamp: ({ control }) => <span class={classes('lamp', { on: control.value !== 0 })} aria-hidden="true" />,
  meter: ({ control }) => <progress aria-label={control.name} max={control.max} value={control.value} />,
};

/** The hardware that the program uses. */
export function IoTab() {
  const controls = sections.controls.value ?? [];
  const groups = [...new Set(controls.map((control) => control.group))];
  return (
    <div class="scroll">
      <div class="controls">
        {groups.map((group) => (
          <section key={group}>
            <h3>{group}</h3>
            {controls
              .filter((control) => control.group === group)
              .map((control) => (
                <Row key={`${control.kind} ${control.name}`} control={control} />
              ))}
          </section>
        ))}
      </div>
    </div>
  );
}

function set(name: string, value: number): void {
  sendInput({ kind: 'set', name, text: String(value) });
}

function Row({ control }: ControlProps) {
  const Widget = widgets[control.kind];
  return (
    <div class="control" data-name={control.name}>
      <span class="name">{control.name}</span>
      <Widget control={control} />
      <span class="detail">{control.detail ?? control.value}</span>
    </div>
  );
}

function Switch({ control: { name, value } }: ControlProps) {
  return (
    <input
      type="checkbox"
      role="switch"
      aria-label={name}
      checked={value !== 0}
      onChange={(event) => set(name, Number(event.currentTarget.checked))}
    />
  );
}

/** While the user holds it, the server's older values must not pull it back. */
function Slider({ control }: ControlProps) {
  const ref = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    if (ref.current && !ref.current.matches(':active')) ref.current.valueAsNumber = control.value;
  }, [control]);
  return (
    <input
      ref={ref}
      type="range"
      min={0}
      max={control.max}
      aria-label={control.name}
      onInput={(event) => set(control.name, event.currentTarget.valueAsNumber)}
    />
  );
}

/** It counts for itself between updates, so that quick clicks add up. */
function Encoder({ control }: ControlProps) {
  const count = useRef(control.value);
  useLayoutEffect(() => {
    count.current = control.value;
  }, [control]);
  const turn = (step: number): void => {
    count.current += step;
    set(control.name, count.current);
  };
  return (
    <span class="group">
      <IconButton icon="discard" label={`Turn ${control.name} anticlockwise`} onClick={() => turn(-1)} />
      <IconButton icon="redo" label={`Turn ${control.name} clockwise`} onClick={() => turn(1)} />
    </span>
  );
}

function MatrixKey({ control: { name } }: ControlProps) {
  const press = (): void => sendInput({ kind: 'pressKey', name });
  const release = (): void => sendInput({ kind: 'release' });
  const holdByPointer = (down: PointerEvent): void => {
    press();
    // The window's body outlives this button, which goes when its key shows another page.
    followPointer(document.body, down, () => undefined, release);
  };
  return (
    <button
      type="button"
      class="secondary"
      aria-label={`Press ${name}`}
      onKeyDown={(event) => holdByKeyboard(event, press, release)}
      onPointerDown={holdByPointer}
    >
      Press
    </button>
  );
}
