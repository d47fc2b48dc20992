import { showDialog } from '../state/dialog.js';
import { downloadInstance } from '../state/downloads.js';
import { toFragment } from '../state/share-link.js';
import { division } from '../state/work.js';
import { useAwaited } from '../ui/awaited.js';
import { Icon } from '../ui/icon.js';
import { isLoopback, LinkBox } from '../ui/link-box.js';

export function Share() {
  const shared = division.value;
  const fragment = useAwaited(shared, toFragment);
  const saveTable = () => downloadInstance(shared.draft).finally(() => showDialog(null));
  return (
    <>
      <p>
        The link itself holds the table and your choices as they are now. Nothing is uploaded, and whoever has the link
        can read every value.
      </p>
      {isLoopback() && (
        <p class="muted small">
          This page runs on your own computer, so the link opens only where <code>evenhand serve</code> is running too.
        </p>
      )}
      <LinkBox link={fragment ? new URL(fragment, location.href).href : ''}>
        <button type="button" onClick={saveTable}>
          <Icon name="download" /> Download the table instead
        </button>
      </LinkBox>
    </>
  );
}
