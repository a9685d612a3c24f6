import type { Mode } from '../src/preview/protocol';
import { button, dropdown, el, iconButton, relabel, setOptions } from './dom';
import { chooseByArrows } from './hold';
import { host, sendInput } from './host';
import { choices, live } from './state';

function modeSwitch(): HTMLElement {
  const option = (mode: Mode, label: string, title: string): HTMLElement => {
    const choose = (): void => {
      choices.set({ mode, overview: false });
    };
    const element = button({ role: 'radio', title }, choose, label);
    choices.watch(['mode'], () => {
      element.ariaChecked = String(choices.now.mode === mode);
      element.tabIndex = choices.now.mode === mode ? 0 : -1;
    });
    return element;
  };
  const group = el(
    'div',
    { class: 'modes', role: 'radiogroup', 'aria-label': 'Mode' },
    option('interact', 'Interact', 'Run the program: the mouse is the finger'),
    option('design', 'Design', 'Follow the cursor, and drag components to move them in the source'),
  );
  chooseByArrows(group);
  return group;
}

function pagePicker(): HTMLElement {
  const select = dropdown('Page', [], (name) => {
    sendInput({ kind: 'showPage', name });
    choices.set({ overview: false });
  });
  select.className = 'page-picker';
  live.watch(['status', 'frame'], () => {
    setOptions(select, live.now.status?.pages ?? [], live.now.frame?.page ?? '');
    select.disabled = select.length === 0;
  });
  return select;
}

function runControls(): HTMLElement {
  const pause = iconButton('debug-pause', 'Pause', () => {
    choices.set({ paused: !choices.now.paused });
  });
  const restart = iconButton('debug-restart', 'Restart', () => {
    sendInput({ kind: 'restart' });
  });
  const speeds = ['0.25', '0.5', '1', '2', '10', '60'].map((speed): [string, string] => [speed, `${speed}×`]);
  const speed = dropdown('Speed', speeds, (value) => {
    choices.set({ speed: Number(value) });
  });
  const record = iconButton('record', 'Record a scenario', () => {
    choices.set({ paused: false });
    host.postMessage({ type: 'record', start: live.now.status?.recording !== true });
  });
  pause.classList.add('pause');
  restart.classList.add('restart');
  record.classList.add('record');
  const group = el('div', { class: 'group' }, pause, restart, record, speed);
  choices.watch(['mode', 'paused', 'speed'], () => {
    group.hidden = choices.now.mode !== 'interact';
    relabel(pause, choices.now.paused ? 'debug-continue' : 'debug-pause', choices.now.paused ? 'Continue' : 'Pause');
    speed.value = String(choices.now.speed);
  });
  live.watch(['status'], () => {
    const recording = live.now.status?.recording === true;
    relabel(record, recording ? 'stop-circle' : 'record', recording ? 'Stop recording and save' : 'Record a scenario');
  });
  return group;
}

function toggle(choice: 'touchAreas' | 'bounds' | 'grid' | 'overview', icon: string, label: string): HTMLElement {
  const element = iconButton(icon, label, () => {
    choices.set({ [choice]: !choices.now[choice] });
  });
  choices.watch([choice], () => {
    element.ariaPressed = String(choices.now[choice]);
  });
  return element;
}

export function toolbar(): HTMLElement {
  const designOverlays = el('div', { class: 'group' }, toggle('bounds', 'screen-full', 'Bounds'), toggle('grid', 'symbol-numeric', 'Grid'));
  choices.watch(['mode'], () => {
    designOverlays.hidden = choices.now.mode !== 'design';
  });
  return el(
    'header',
    { class: 'toolbar', role: 'toolbar', 'aria-label': 'Preview' },
    modeSwitch(),
    pagePicker(),
    runControls(),
    el(
      'div',
      { class: 'group end' },
      designOverlays,
      toggle('touchAreas', 'target', 'Touch areas'),
      toggle('overview', 'type-hierarchy-sub', 'Overview of all pages'),
    ),
  );
}
