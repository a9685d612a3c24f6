import { AddingDialog } from './design/adding';
import { ContextMenu } from './design/context-menu';
import { Palette } from './design/palette';
import { Question } from './design/question';
import { Notice, Toast } from './notices';
import { Overview } from './overview/overview';
import { Panel } from './panels/panel';
import { Viewport } from './screen/screen';
import { choices } from './state/choices';
import { StatusLine } from './status-line';
import { Toolbar } from './toolbar';

export function App() {
  const showsOverview = choices.overview.value;
  return (
    <>
      <Toolbar />
      {choices.mode.value === 'design' && !showsOverview && <Palette />}
      <main class="screen-area">
        <Viewport hidden={showsOverview} />
        {showsOverview && <Overview />}
        <Toast />
      </main>
      <Notice />
      <StatusLine />
      <Panel hidden={showsOverview} />
      <ContextMenu />
      <AddingDialog />
      <Question />
    </>
  );
}
