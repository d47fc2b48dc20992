import { showDialog } from '../state/dialog.js';
import { openFiles } from '../state/reading.js';
import { isAtStart, isSealed, showStart } from '../state/work.js';
import { FileButton } from '../ui/controls.js';

export const OpenFile = ({ label }: { label: string }) => (
  <FileButton label={label} accept=".csv,.tsv,.txt,.xlsx,.ods,.json,.cat,.soi,.toi,.soc,.toc" onFiles={openFiles} />
);

export const Masthead = () => (
  <header class="masthead row">
    <span class="brand">
      <img src="icon.svg" alt="" width="28" height="28" />
      Evenhand
    </span>
    <nav class="row" aria-label="Your work">
      <button type="button" hidden={isAtStart.value} onClick={() => showStart(true)}>
        New
      </button>
      <OpenFile label="Open a file" />
      <button type="button" onClick={() => showDialog('saved')}>
        Saved
      </button>
      <button type="button" hidden={isAtStart.value || isSealed.value} onClick={() => showDialog('share')}>
        Share
      </button>
      <button type="button" hidden={isAtStart.value || isSealed.value} onClick={() => showDialog('verify')}>
        Verify
      </button>
    </nav>
  </header>
);
