import { batch } from '@preact/signals';
import type { FunctionComponent } from 'preact';
import { choices, type Tab } from '../state/choices';
import { sections } from '../state/live';
import { IconButton } from '../widgets/buttons';
import { chooseByArrows, followPointer } from '../widgets/gestures';
import { DesignTab } from './design';
import { FilesTab } from './files';
import { IoTab } from './io';
import { NotesTab } from './notes';
import { PagesTab } from './pages';
import { SerialTab } from './serial';
import { TraceTab } from './trace';
import { VariablesTab } from './variables';

interface TabDefinition {
  id: Tab;
  label: string;
  Body: FunctionComponent;
  /** The number to show beside the label. */
  count?: () => number | undefined;
}

const allTabs: TabDefinition[] = [
  { id: 'design', label: 'Design', Body: DesignTab },
  { id: 'pages', label: 'Pages', Body: PagesTab },
  { id: 'variables', label: 'Variables', Body: VariablesTab },
  { id: 'serial', label: 'Serial', Body: SerialTab },
  { id: 'io', label: 'I/O', Body: IoTab },
  { id: 'files', label: 'Files', Body: FilesTab, count: () => sections.files.value?.written.length },
  { id: 'trace', label: 'Trace', Body: TraceTab },
  { id: 'notes', label: 'Notes', Body: NotesTab, count: () => sections.status.value?.notes.length },
];

function panelShare() {
  return choices.mode.value === 'design' ? choices.designPanelShare : choices.panelShare;
}

/** The tabs under the screen. A tab that is not in view stays in the page, and so keeps what was typed into it. */
export function Panel({ hidden }: { hidden: boolean }) {
  const isOpen = choices.panelOpen.value;
  const tabs = allTabs.filter(({ id }) => id !== 'design' || choices.mode.value === 'design');
  return (
    <section class="panel" hidden={hidden} style={{ height: isOpen ? `${panelShare().value * 100}%` : 'auto' }}>
      <ResizeHandle />
      <div class="tabs">
        <div role="tablist" onKeyDown={chooseByArrows}>
          {tabs.map((tab) => (
            <TabHeader key={tab.id} tab={tab} />
          ))}
        </div>
        <IconButton
          icon={isOpen ? 'chevron-down' : 'chevron-up'}
          label={isOpen ? 'Hide the panel' : 'Show the panel'}
          onClick={() => (choices.panelOpen.value = !isOpen)}
        />
      </div>
      {tabs.map(({ id, Body }) => (
        <div key={id} role="tabpanel" class={`tab-body ${id}`} aria-labelledby={`tab-${id}`} hidden={!isOpen || choices.tab.value !== id}>
          <Body />
        </div>
      ))}
    </section>
  );
}

function TabHeader({ tab }: { tab: TabDefinition }) {
  const isChosen = choices.tab.value === tab.id;
  const count = tab.count?.() ?? 0;
  const choose = (): void => {
    batch(() => {
      choices.tab.value = tab.id;
      choices.panelOpen.value = true;
    });
  };
  return (
    <button
      type="button"
      role="tab"
      id={`tab-${tab.id}`}
      aria-selected={isChosen && choices.panelOpen.value}
      tabIndex={isChosen ? 0 : -1}
      onClick={choose}
    >
      {tab.label}
      {count > 0 && <span class="badge">{count}</span>}
    </button>
  );
}

function ResizeHandle() {
  const resize = (share: number): void => {
    choices.panelOpen.value = true;
    panelShare().value = Math.min(0.75, Math.max(0.15, share));
  };
  const resizeToPointer = (event: PointerEvent): void => resize(1 - event.clientY / innerHeight);
  const resizeByKey = (event: KeyboardEvent): void => {
    const step = { ArrowUp: 0.05, ArrowDown: -0.05 }[event.key];
    if (step !== undefined) resize(panelShare().value + step);
  };
  return (
    <div
      class="sash"
      role="separator"
      tabIndex={0}
      aria-label="Panel height"
      aria-valuenow={Math.round(panelShare().value * 100)}
      onPointerDown={(down) => followPointer(down.currentTarget, down, resizeToPointer, () => undefined)}
      onKeyDown={resizeByKey}
    />
  );
}
