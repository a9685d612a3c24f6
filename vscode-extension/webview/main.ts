import '@vscode/codicons/dist/codicon.css';
import './styles/base.css';
import './styles/chrome.css';
import './styles/stage.css';
import './styles/pages.css';
import './styles/panels.css';

import type { ToWebview, WebviewView } from '../src/preview/messages';
import type { Update } from '../src/preview/protocol';
import { host } from './host';
import { panel } from './panels/panel';
import { Screen } from './stage/screen';
import { stage } from './stage/stage';
import { choices, live, toast } from './state';
import { statusLine } from './status-line';
import { toolbar } from './toolbar';

const screen = new Screen();

function view(): WebviewView {
  const { mode, paused, speed, overview, tab, panelOpen, filter, expanded } = choices.now;
  return {
    mode,
    paused,
    speed,
    thumbnails: overview || (panelOpen && tab === 'pages'),
    variables: panelOpen && tab === 'variables' ? { filter, expanded } : null,
  };
}

async function apply({ sequence, refusal, ...sections }: Update): Promise<void> {
  try {
    if (sections.frame) await screen.show(sections.frame);
    const selected = sections.status?.selected;
    if (sections.status && selected !== live.now.status?.selected) live.set({ selection: selected ? [selected] : [] });
    live.set(sections);
    if (refusal) toast(refusal);
  } finally {
    // The server sends nothing more until it has this.
    host.postMessage({ type: 'ack', sequence });
  }
}

let applied = Promise.resolve();
window.addEventListener('message', ({ data }: MessageEvent<ToWebview>) => {
  switch (data.type) {
    case 'update':
      applied = applied.then(() => apply(data.update)).catch(reportError);
      break;
    case 'target':
      choices.set({ target: data.target });
      break;
    case 'connection':
      live.set({ connected: data.connected });
      break;
    case 'moved':
      live.set({ moving: false });
      if (data.refusal) toast(data.refusal);
      break;
  }
});

document.body.prepend(toolbar(), stage(screen), statusLine(), panel());
let announced = false;
choices.watch(['mode', 'paused', 'speed', 'overview', 'tab', 'panelOpen', 'filter', 'expanded'], () => {
  host.postMessage({ type: announced ? 'view' : 'ready', view: view() });
  announced = true;
});
