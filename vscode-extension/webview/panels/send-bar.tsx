import { useSignal } from '@preact/signals';
import { useEffect, useRef } from 'preact/hooks';
import { sendInput } from '../host';
import { choices } from '../state/choices';
import { IconButton } from '../widgets/buttons';
import { Dropdown } from '../widgets/dropdown';

const lineEnds: Record<string, string | undefined> = { CR: '\r', LF: '\n', 'CR LF': '\r\n', 'No ending': '' };
const longestHistory = 50;

/** In milliseconds. */
const once = 0;
const intervals = [once, 100, 500, 1000, 5000];

export function SendBar({ port }: { port: string }) {
  const text = useSignal('');
  const interval = useSignal(once);
  const repeated = useSignal<string>();
  const history = useHistory();
  useRepeatedSending(port, repeated.value, interval.value);

  const send = (): void => {
    const line = text.value + (lineEnds[choices.lineEnd.value] ?? '');
    sendInput({ kind: 'send', name: port, text: line });
    history.add(text.value);
    if (interval.value === once) text.value = '';
    else repeated.value = line;
  };
  const stop = (): void => {
    repeated.value = undefined;
  };
  const chooseInterval = (chosen: number): void => {
    interval.value = chosen;
    if (chosen === once) stop();
  };
  const handleKey = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') send();
    if (event.key === 'Escape') stop();
    if (event.key !== 'ArrowUp' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    text.value = history.step(event.key === 'ArrowUp' ? 1 : -1, text.value);
  };
  return (
    <div class="bar">
      <input
        type="text"
        spellcheck={false}
        aria-label="Text to send"
        title="The up and down arrow keys bring back earlier lines"
        placeholder="Text, or \\HH"
        value={text.value}
        onInput={(event) => (text.value = event.currentTarget.value)}
        onKeyDown={handleKey}
      />
      <Dropdown
        label="Line ending"
        options={Object.keys(lineEnds)}
        value={choices.lineEnd.value}
        onChange={(name) => (choices.lineEnd.value = name)}
      />
      <Dropdown label="How often" options={intervals} value={interval.value} textOf={nameOfInterval} onChange={chooseInterval} />
      {repeated.value === undefined ? (
        <IconButton icon="send" label="Send" onClick={send} />
      ) : (
        <IconButton icon="debug-stop" label="Stop sending" onClick={stop} />
      )}
    </div>
  );
}

function nameOfInterval(interval: number): string {
  return interval === once ? 'Once' : `Every ${interval / 1000} s`;
}

/** Sends nothing while the program's clock is stopped. */
function useRepeatedSending(port: string, line: string | undefined, interval: number): void {
  const isRunning = !choices.paused.value && choices.mode.value === 'interact';
  useEffect(() => {
    if (line === undefined || !isRunning) return undefined;
    const timer = setInterval(() => sendInput({ kind: 'send', name: port, text: line }), interval);
    return () => clearInterval(timer);
  }, [port, line, interval, isRunning]);
}

/** The lines that were sent, as a terminal keeps them. */
function useHistory() {
  // Place 0 is the line that is being typed.
  const place = useRef(0);
  const draft = useRef('');
  return {
    add(line: string): void {
      place.current = 0;
      if (line === '') return;
      const others = choices.sendHistory.value.filter((other) => other !== line);
      choices.sendHistory.value = [line, ...others].slice(0, longestHistory);
    },
    /** The line that lies `back` places before the one that is shown. */
    step(back: number, shown: string): string {
      if (place.current === 0) draft.current = shown;
      const lines = [draft.current, ...choices.sendHistory.value];
      place.current = Math.min(Math.max(place.current + back, 0), lines.length - 1);
      return lines[place.current] ?? shown;
    },
  };
}
