import { host } from './host';
import { StaleNotice } from './notices';
import { pngBlob } from './screen/picture';
import { choices, zooms } from './state/choices';
import { frameHeight, frameWidth, pointer, sections } from './state/live';
import { showToast } from './state/toast';
import { IconButton } from './widgets/buttons';
import { Dropdown } from './widgets/dropdown';
import { classes } from './widgets/styling';

export function StatusLine() {
  const status = sections.status.value;
  const size = frameWidth.value && frameHeight.value ? `${frameWidth.value} × ${frameHeight.value}` : '';
  return (
    <div class="status-line">
      <StaleNotice />
      <span class="project" title="A simulation, which has not been compared with a real module">
        {[status?.module, size].filter(Boolean).join(' · ')}
      </span>
      <span class={classes('activity', { recording: status?.recording === true })} role="status">
        {activity()}
      </span>
      {status?.redrawPending && (
        <span class="redraw-pending" title="The program has changed the screen. The module shows that only after the next ;; or SHOW.">
          Redraw pending
        </span>
      )}
      <PointerPosition />
      <Dropdown
        label="Zoom"
        options={zooms}
        textOf={(zoom) => (zoom === 'fit' ? 'Fit' : `${zoom * 100}%`)}
        value={choices.zoom.value}
        onChange={(zoom) => (choices.zoom.value = zoom)}
      />
      <IconButton icon="copy" label="Copy the frame" onClick={() => void copyFrame()} />
      <IconButton icon="save" label="Save the frame as a PNG" onClick={() => host.postMessage({ type: 'save' })} />
    </div>
  );
}

function PointerPosition() {
  const at = pointer.value;
  return <span class="pointer">{at && `${at.x}, ${at.y}`}</span>;
}

function activity(): string {
  const status = sections.status.value;
  if (status?.held) return 'Stopped in the debugger';
  if (status?.recording) return 'Recording';
  if (status?.state === 'stopped') return 'Stopped';
  const isPaused = status?.state === 'running' && choices.mode.value === 'interact' && choices.paused.value;
  return isPaused ? 'Paused' : '';
}

async function copyFrame(): Promise<void> {
  const frame = sections.frame.value;
  if (!frame) return;
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'image/png': pngBlob(frame.png) })]);
    showToast('Copied the frame.', 'check');
  } catch {
    showToast('The clipboard is not available here. Save the frame instead.');
  }
}
