// Puts what the extension sends into the signals, and tells it what the user is looking at.
import { batch, effect } from '@preact/signals';
import type { ToWebview, WebviewView } from '../src/preview/messages';
import type { Update } from '../src/preview/protocol';
import { takeAnswer } from './design/calls';
import { followCursor } from './design/selection';
import { sourceEdits } from './design/shown-properties';
import { host } from './host';
import { showPicture } from './screen/picture';
import { choices, chooseMode } from './state/choices';
import { connected, storeSections } from './state/live';
import { showToast } from './state/toast';

let updatesApplied = Promise.resolve();

export function connect(): void {
  window.addEventListener('message', (event: MessageEvent<ToWebview>) => receive(event.data));
  let isFirst = true;
  effect(() => {
    host.postMessage({ type: isFirst ? 'ready' : 'view', view: currentView() });
    isFirst = false;
  });
}

function currentView(): WebviewView {
  const openTab = choices.panelOpen.value ? choices.tab.value : undefined;
  return {
    mode: choices.mode.value,
    paused: choices.paused.value,
    speed: choices.speed.value,
    thumbnails: choices.overview.value || openTab === 'pages',
    trace: openTab === 'trace',
    variables: openTab === 'variables' ? { filter: choices.filter.value, expanded: choices.expanded.value } : null,
  };
}

function receive(message: ToWebview): void {
  switch (message.type) {
    case 'update':
      updatesApplied = updatesApplied.then(() => apply(message.update)).catch(reportError);
      break;
    case 'target':
      choices.target.value = message.target;
      break;
    case 'connection':
      connected.value = message.connected;
      break;
    case 'answer':
      takeAnswer(message);
      break;
    case 'debuggerTookControl':
      chooseMode('interact');
      choices.paused.value = false;
      break;
    case 'cursorMoved':
      // VS Code takes a moment to notice that the user has clicked in the preview, which then moves the cursor itself.
      if (!document.hasFocus()) followCursor();
      break;
    case 'sourceChanged':
      sourceEdits.value++;
      break;
  }
}

async function apply({ sequence, refusal, ...changed }: Update): Promise<void> {
  try {
    if (changed.frame) await showPicture(changed.frame.png);
    batch(() => {
      storeSections(changed);
      if (refusal) showToast(refusal);
    });
  } finally {
    // The server sends nothing more until it has this.
    host.postMessage({ type: 'ack', sequence });
  }
}
