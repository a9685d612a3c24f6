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
      <main class="screen-area">
        <Viewport hidden={showsOverview} />
        {showsOverview && <Overview />}
        <Notice />
        <Toast />
      </main>
      <StatusLine />
      <Panel hidden={showsOverview} />
    </>
  );
}
