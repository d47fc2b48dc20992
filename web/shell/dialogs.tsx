import { showDialog, shownDialog } from '../state/dialog.js';
import { Dialog } from '../ui/dialog.js';
import { Reading } from './reading.js';
import { SavedWork } from './saved-work.js';
import { Share } from './share.js';
import { Verify } from './verify.js';

const DIALOGS = {
  reading: { title: 'Read a table', Body: Reading },
  saved: { title: 'Saved in this browser', Body: SavedWork },
  share: { title: 'Share this division', Body: Share },
  verify: { title: 'Verify a certificate', Body: Verify },
};

export function Dialogs() {
  if (!shownDialog.value) return null;
  const { title, Body } = DIALOGS[shownDialog.value];
  return (
    <Dialog key={title} title={title} onClose={() => showDialog(null)}>
      <Body />
    </Dialog>
  );
}
