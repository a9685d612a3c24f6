import type { ComponentChildren } from 'preact';
import type { StatusNote } from '../src/preview/protocol';
import { host, sendInput } from './host';
import { connected, frameWidth, sections } from './state/live';
import { toast } from './state/toast';
import { Icon, Link, SourceLink } from './widgets/buttons';

/** Says why the picture is not the program's latest. It floats, so the screen does not jump while the user types. */
export function Notice() {
  if (!connected.value) {
    return (
      <Banner severity="warning">
        Waiting for the iTex server. <Link onClick={() => host.postMessage({ type: 'restartServer' })}>Restart it</Link>
      </Banner>
    );
  }

  const status = sections.status.value;
  if (!status?.problem) return <Banner />;
  const problem = <NoteText note={status.problem} />;
  if (status.state === 'empty') return <Banner severity="info">{problem}</Banner>;
  if (status.state === 'broken') {
    const hasFrame = frameWidth.value !== undefined;
    return (
      <Banner severity="warning">
        <strong>{hasFrame ? 'Showing the last good frame. ' : 'Cannot run. '}</strong>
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
