import { showDialog, shownDialog } from '../state/dialog.js';
import { Dialog } from '../ui/dialog.js';
import { onDemand } from '../ui/on-demand.js';
import { SavedWork } from './saved-work.js';
import { Share } from './share.js';

const Reading = onDemand(async () => (await import('../reading/reading.js')).Reading);
const Verify = onDemand(async () => (await import('./verify.js')).Verify);

const DIALOGS = {
  reading: { title: 'How the table is read', Body: Reading },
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
