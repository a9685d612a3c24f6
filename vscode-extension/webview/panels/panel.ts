import { button, el, iconButton, relabel, setText } from '../dom';
import { chooseByArrows, followPointer } from '../hold';
import { choices, live, type Tab } from '../state';
import { ioPanel } from './io';
import { notesPanel } from './notes';
import { pagesPanel } from './pages';
import { serialPanel } from './serial';
import { variablesPanel } from './variables';

function sash(): HTMLElement {
  const element = el('div', { class: 'sash', role: 'separator', tabindex: 0, 'aria-label': 'Panel height' });
  const resize = (share: number): void => {
    choices.set({ panelOpen: true, panelShare: Math.min(0.75, Math.max(0.15, share)) });
  };
  element.addEventListener('pointerdown', (down) => {
    const follow = (event: PointerEvent): void => {
      resize(1 - event.clientY / innerHeight);
    };
    followPointer(element, down, follow, () => undefined);
  });
  element.addEventListener('keydown', (event) => {
    const step = { ArrowUp: 0.05, ArrowDown: -0.05 }[event.key];
    if (step !== undefined) resize(choices.now.panelShare + step);
  });
  choices.watch(['panelShare'], () => {
    element.ariaValueNow = String(Math.round(choices.now.panelShare * 100));
  });
  return element;
}

/** The tabs under the screen. */
export function panel(): HTMLElement {
  const badge = el('span', { class: 'badge' });
  const tabs = el('div', { role: 'tablist' });
  const fold = iconButton('chevron-down', 'Hide the panel', () => {
    choices.set({ panelOpen: !choices.now.panelOpen });
  });
  const element = el('section', { class: 'panel' }, sash(), el('div', { class: 'tabs' }, tabs, fold));

  const add = (tab: Tab, body: HTMLElement, ...label: (string | Node)[]): void => {
    const choose = (): void => {
      choices.set({ tab, panelOpen: true });
    };
    const header = button({ role: 'tab', id: `tab-${tab}` }, choose, ...label);
    const content = el('div', { role: 'tabpanel', class: `tab-body ${tab}`, 'aria-labelledby': header.id }, body);
    tabs.append(header);
    element.append(content);
    choices.watch(['tab', 'panelOpen'], () => {
      content.hidden = choices.now.tab !== tab || !choices.now.panelOpen;
      header.ariaSelected = String(!content.hidden);
      header.tabIndex = choices.now.tab === tab ? 0 : -1;
    });
  };
  add('pages', pagesPanel(), 'Pages');
  add('variables', variablesPanel(), 'Variables');
  add('serial', serialPanel(), 'Serial');
  add('io', ioPanel(), 'I/O');
  add('notes', notesPanel(), 'Notes', badge);
  chooseByArrows(tabs);

  choices.watch(['panelOpen', 'panelShare', 'overview'], () => {
    const { panelOpen, panelShare, overview } = choices.now;
    element.hidden = overview;
    element.style.height = panelOpen ? `${panelShare * 100}%` : '';
    relabel(fold, panelOpen ? 'chevron-down' : 'chevron-up', panelOpen ? 'Hide the panel' : 'Show the panel');
  });
  live.watch(['status'], () => {
    const count = live.now.status?.notes.length ?? 0;
    badge.hidden = count === 0;
    setText(badge, String(count));
  });
  return element;
}
