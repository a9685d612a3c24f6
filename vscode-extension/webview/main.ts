// The preview's pane. Components read the signals in state/, and Preact draws them again when those change.
// A program's text is only ever a text node or an attribute's value, so it cannot become markup.
import '@vscode/codicons/dist/codicon.css';
import './styles/base.css';
import './styles/toolbars.css';
import './styles/screen.css';
import './styles/pages.css';
import './styles/panels.css';
import './styles/design.css';
import './styles/design-tab.css';

import { h, render } from 'preact';
import { App } from './app';
import { connect } from './connection';
import { startDesignMode } from './design/start';

render(h(App, null), document.body);
connect();
startDesignMode();
