import type { Signal } from '@preact/signals';
import { redo, tooltipOf, undo } from './design/commands';
import { host, sendInput } from './host';
import { choices, chooseMode, type Mode } from './state/choices';
import { sections } from './state/live';
import { IconButton } from './widgets/buttons';
import { Dropdown } from './widgets/dropdown';
import { chooseByArrows } from './widgets/gestures';

const speeds = [0.25, 0.5, 1, 2, 10, 60];

export function Toolbar() {
  const mode = choices.mode.value;
  return (
    <div class="toolbar" role="toolbar" aria-label="Preview">
      <div class="modes" role="radiogroup" aria-label="Mode" onKeyDown={chooseByArrows}>
        <ModeButton mode="interact" label="Interact" title="Run the program: the mouse is the finger" />
        <ModeButton mode="design" label="Design" title="Add, move and change components. Each change is an edit of the source" />
      </div>
      <PagePicker />
      {mode === 'interact' ? <RunControls /> : <UndoControls />}
      <div class="group end">
        {mode === 'design' && (
          <div class="group">
            <Toggle choice={choices.bounds} icon="screen-full" label="Bounds" />
            <Toggle choice={choices.grid} icon="symbol-numeric" label="Grid" />
          </div>
        )}
        <Toggle choice={choices.touchAreas} icon="target" label="Touch areas" />
        <Toggle choice={choices.overview} icon="type-hierarchy-sub" label="Overview of all pages" />
      </div>
    </div>
  );
}

function ModeButton({ mode, label, title }: { mode: Mode; label: string; title: string }) {
  const isChosen = choices.mode.value === mode;
  const choose = (): void => chooseMode(mode);
  return (
    <button type="button" role="radio" title={title} aria-checked={isChosen} tabIndex={isChosen ? 0 : -1} onClick={choose}>
      {label}
    </button>
  );
}

function PagePicker() {
  const show = (name: string): void => {
    sendInput({ kind: 'showPage', name });
    choices.overview.value = false;
  };
  const pages = sections.status.value?.pages ?? [];
  return <Dropdown class="page-picker" label="Page" options={pages} value={sections.frame.value?.page} onChange={show} />;
}

function RunControls() {
  const isPaused = choices.paused.value;
  const isRecording = sections.status.value?.recording === true;
  const toggleRecording = (): void => {
    choices.paused.value = false;
    host.postMessage({ type: 'record', start: !isRecording });
  };
  return (
    <div class="group">
      <IconButton
        class="pause"
        icon={isPaused ? 'debug-continue' : 'debug-pause'}
        label={isPaused ? 'Continue' : 'Pause'}
        onClick={() => (choices.paused.value = !isPaused)}
      />
      <IconButton class="restart" icon="debug-restart" label="Restart" onClick={() => sendInput({ kind: 'restart' })} />
      <IconButton
        class="record"
        icon={isRecording ? 'stop-circle' : 'record'}
        label={isRecording ? 'Stop recording and save' : 'Record a scenario'}
        onClick={toggleRecording}
      />
      <Dropdown
        label="Speed"
        options={speeds}
        textOf={(speed) => `${speed}×`}
        value={choices.speed.value}
        onChange={(speed) => (choices.speed.value = speed)}
      />
    </div>
  );
}

function UndoControls() {
  return (
    <div class="group">
      <IconButton icon="discard" label={tooltipOf(undo)} onClick={undo.run} />
      <IconButton icon="redo" label={tooltipOf(redo)} onClick={redo.run} />
    </div>
  );
}

function Toggle({ choice, icon, label }: { choice: Signal<boolean>; icon: string; label: string }) {
  return <IconButton icon={icon} label={label} pressed={choice.value} onClick={() => (choice.value = !choice.value)} />;
}
