import { useEffect, useState } from 'preact/hooks';
import { showDialog } from '../state/dialog.js';
import { downloadInstance } from '../state/downloads.js';
import { toFragment } from '../state/share-link.js';
import { division } from '../state/work.js';
import { Icon } from '../ui/icon.js';

/** Beyond this, some mail programs and messengers cut a link short. */
const SAFE_LENGTH = 2000;
const isLoopback = ['127.0.0.1', 'localhost'].includes(location.hostname);

export function Share() {
  const [link, setLink] = useState('');
  const [status, setStatus] = useState('');
  const shared = division.value;
  useEffect(() => void toFragment(shared).then((fragment) => setLink(new URL(fragment, location.href).href)), [shared]);
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(link);
      setStatus('Copied.');
    } catch {
      setStatus('This browser does not let the page copy. Select the link above and copy it yourself.');
    }
  };
  const saveTable = () => downloadInstance(shared.draft).finally(() => showDialog(null));
  return (
    <>
      <p>
        The link itself holds the table and your choices as they are now. Nothing is uploaded, and whoever has the link
        can read every value.
      </p>
      <input type="text" readOnly aria-label="Link" value={link} onFocus={(event) => event.currentTarget.select()} />
      {link.length > SAFE_LENGTH && (
        <p class="muted small">This link is long, and some mail programs would cut it short. A file is safer.</p>
      )}
      {isLoopback && (
        <p class="muted small">
          This page runs on your own computer, so the link opens only where <code>evenhand serve</code> is running too.
        </p>
      )}
      <div class="row">
        <button type="button" class="primary" disabled={!link} onClick={copy}>
          Copy the link
        </button>
        <button type="button" onClick={saveTable}>
          <Icon name="download" /> Download the table instead
        </button>
        <span role="status">{status}</span>
      </div>
    </>
  );
}
