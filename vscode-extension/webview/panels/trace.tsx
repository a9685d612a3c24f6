import type { GoBackParams, TraceRow, TraceSection } from '../../src/preview/protocol';
import { host } from '../host';
import { choices } from '../state/choices';
import { sections } from '../state/live';
import { Icon, IconButton, SourceLink } from '../widgets/buttons';
import { Log } from '../widgets/log';

const icons: Record<TraceRow['kind'], string> = {
  input: 'inspect',
  received: 'arrow-right',
  sent: 'arrow-left',
  interrupt: 'symbol-event',
  page: 'window',
  note: 'info',
  error: 'error',
};

/** What has happened in the run, and when. */
export function TraceTab() {
  const trace = sections.trace.value;
  const summary = trace && summaryOf(trace);
  return (
    <div class="column">
      <div class="bar">
        <span class="summary" title={summary}>
          {summary}
        </span>
        <IconButton icon="beaker" label="Save this run as a scenario" onClick={() => host.postMessage({ type: 'saveScenario' })} />
        <IconButton icon="clear-all" label="Forget this run and start afresh" onClick={() => host.postMessage({ type: 'startAfresh' })} />
      </div>
      {choices.tab.value === 'trace' && (
        <Log label="Trace">
          {trace?.rows.map((row) => (
            <Row key={row.id} row={row} canGoBack={!trace.limit} />
          ))}
        </Log>
      )}
    </div>
  );
}

function Row({ row, canGoBack }: { row: TraceRow; canGoBack: boolean }) {
  const seconds = (row.moment.time / 1000).toFixed(3);
  return (
    <div class={`trace-row ${row.kind}`}>
      {canGoBack ? (
        <button type="button" class="link time" title="Go back to this moment" onClick={() => goBack(row.moment)}>
          {seconds}
        </button>
      ) : (
        <span class="time">{seconds}</span>
      )}
      <Icon name={icons[row.kind]} />
      <span class="what">
        {row.text}
        {row.count > 1 && <span class="count">{` × ${row.count.toLocaleString('en')}`}</span>}
      </span>
      <SourceLink location={row.location} />
    </div>
  );
}

function goBack(moment: GoBackParams): void {
  // With its clock running, the program would leave that moment at once.
  choices.paused.value = true;
  host.postMessage({ type: 'goBack', moment });
}

function summaryOf({ limit, inputsAhead, omitted }: TraceSection): string {
  if (limit) return limit;
  if (inputsAhead > 0) return 'The later inputs play again when you press Continue. A new input replaces them.';
  const hint = 'Click a time to go back to that moment.';
  return omitted > 0 ? `${hint} Older rows that are not shown: ${omitted.toLocaleString('en')}.` : hint;
}
