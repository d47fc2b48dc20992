import { render } from 'preact';
import { App } from './shell/app.js';
import { reportProblem } from './state/notice.js';
import { openLink } from './state/opening.js';
import { followOtherTabs, isAtStart, isUnsaved } from './state/work.js';
import { isPrinting } from './ui/paging.js';
import { startEngine } from './worker/client.js';

addEventListener('storage', followOtherTabs);
// A page that the Back button revives has heard nothing in the meantime.
addEventListener('pageshow', followOtherTabs);
addEventListener('hashchange', openLink);
addEventListener('unhandledrejection', ({ reason }) => reportProblem(reason));
addEventListener('beforeunload', (event) => {
  if (isUnsaved.value) event.preventDefault();
});
for (const moment of ['beforeprint', 'afterprint']) {
  addEventListener(moment, () => {
    isPrinting.value = moment === 'beforeprint';
  });
}

// The button that was pressed is gone, and the focus would go with it.
isAtStart.subscribe(() =>
  setTimeout(
    () => document.activeElement === document.body && document.querySelector('h1')?.focus({ preventScroll: true }),
  ),
);

document.getElementById('starting')?.remove();
render(<App />, document.body);
startEngine();
void openLink();
