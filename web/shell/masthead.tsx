import { showDialog } from '../state/dialog.js';
import { openBlank, openFile } from '../state/opening.js';
import { FileButton } from '../ui/controls.js';

export const Masthead = () => (
  <header class="masthead row">
    <span class="brand">
      <img src="icon.svg" alt="" width="28" height="28" />
      Evenhand
    </span>
    <nav class="row" aria-label="Your work">
      <button type="button" onClick={openBlank}>
        New
      </button>
      <FileButton label="Open a file" accept=".csv,.tsv,.txt,.xlsx,.json" onFile={openFile} />
      <button type="button" onClick={() => showDialog('saved')}>
        Saved
      </button>
      <button type="button" onClick={() => showDialog('share')}>
        Share
      </button>
      <button type="button" onClick={() => showDialog('verify')}>
        Verify
      </button>
    </nav>
  </header>
);
