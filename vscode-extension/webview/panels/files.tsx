import { useSignal } from '@preact/signals';
import type { FileEnd } from '../../src/preview/protocol';
import { choices } from '../state/choices';
import { sections } from '../state/live';
import { Dropdown } from '../widgets/dropdown';
import { Log } from '../widgets/log';

/** What the program has appended to the simulated card. */
export function FilesTab() {
  const chosen = useSignal<string>();
  const { written, omitted } = sections.files.value ?? { written: [], omitted: 0 };
  const file = written.find(({ name }) => name === chosen.value) ?? written[0];
  if (!file) {
    return (
      <div class="column">
        <p class="empty">The program has not written a file. What it adds with FILE("APPEND") is shown here.</p>
      </div>
    );
  }

  return (
    <div class="column">
      <div class="bar">
        <Dropdown label="File" options={written.map(({ name }) => name)} value={file.name} onChange={(name) => (chosen.value = name)} />
        <span class="summary">{summaryOf(file, omitted)}</span>
      </div>
      {choices.tab.value === 'files' && (
        <Log key={file.name} label={`Content of ${file.name}`}>
          <div class="file-text">{file.text}</div>
        </Log>
      )}
    </div>
  );
}

function summaryOf({ size, dropped }: FileEnd, omittedFiles: number): string {
  const parts = [
    count(size, 'byte'),
    dropped > 0 && `${count(dropped, 'earlier byte')} not shown`,
    omittedFiles > 0 && `${count(omittedFiles, 'older file')} not listed`,
  ];
  return parts.filter(Boolean).join(' · ');
}

function count(number: number, noun: string): string {
  return `${number.toLocaleString('en')} ${noun}${number === 1 ? '' : 's'}`;
}
