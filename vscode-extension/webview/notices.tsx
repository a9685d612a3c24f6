import { computed } from '@preact/signals';
import type { ComponentChildren } from 'preact';
import type { StatusNote } from '../src/preview/protocol';
import { host, sendInput } from './host';
import { connected, frameWidth, sections } from './state/live';
import { toast } from './state/toast';
import { Icon, Link, SourceLink } from './widgets/buttons';

/** The source is broken, as it is at most half-typed lines, and an earlier picture is in view. */
const staleProblem = computed(() => {
  const status = sections.status.value;
  const isStale = connected.value && status?.state === 'broken' && frameWidth.value !== undefined;
  return isStale ? status.problem : undefined;
});

/** It is a part of the status line, so that it neither covers the screen nor makes it jump while the user types. */
export function StaleNotice() {
  const problem = staleProblem.value;
  if (!problem) return null;
  return (
    <span class="notice stale" role="status" title={`Showing the last good frame. ${problem.message}`}>
      <Icon name="warning" />
      <SourceLink location={problem.location} />
      <span class="message">
        <strong>Showing the last good frame.</strong> {problem.message}
      </span>
    </span>
  );
}

/** Says why the program does not run, under the screen. */
export function Notice() {
  if (!connected.value) {
    return (
      <Banner severity="warning">
        Waiting for the iTex server. <Link onClick={() => host.postMessage({ type: 'restartServer' })}>Restart it</Link>
      </Banner>
    );
  }

  const status = sections.status.value;
  if (!status?.problem || staleProblem.value) return <Banner />;
  const problem = <NoteText note={status.problem} />;
  if (status.state === 'empty') return <Banner severity="info">{problem}</Banner>;
  if (status.state === 'broken') {
    return (
      <Banner severity="warning">
        <strong>Cannot run. </strong>
        {problem}
      </Banner>
    );
  }

  return (
    <Banner severity="error">
      <strong>The program stopped. </strong>
      {problem} · <Link onClick={() => sendInput({ kind: 'restart' })}>Restart</Link>
      {status.callStack.map((call, depth) => (
        <div key={depth} class="call">
          <NoteText note={call} />
        </div>
      ))}
    </Banner>
  );
}

export function Toast() {
  const shown = toast.value;
  return (
    <div class="toast" role="alert" hidden={!shown}>
      {shown && <Icon name={shown.icon} />}
      <div>{shown?.text}</div>
    </div>
  );
}

/** With no severity it is hidden, but stays in the page so that a screen reader hears its next text. */
function Banner({ severity, children }: { severity?: 'error' | 'warning' | 'info'; children?: ComponentChildren }) {
  return (
    <div class={`notice ${severity ?? ''}`} role="status" hidden={!severity}>
      {severity && <Icon name={severity} />}
      <div>{children}</div>
    </div>
  );
}

function NoteText({ note }: { note: StatusNote }) {
  return (
    <>
      {note.message} <SourceLink location={note.location} />
    </>
  );
}
