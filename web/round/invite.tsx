import type { Invitation } from '../../src/round/documents.js';
import { invitationLink } from '../model/round-links.js';
import { reportProblem } from '../state/notice.js';
import { useAwaited } from '../ui/awaited.js';
import { Dialog } from '../ui/dialog.js';
import { Icon } from '../ui/icon.js';
import { isLoopback, LinkBox } from '../ui/link-box.js';

export function Invite({ invitation, onClose }: { invitation: Invitation; onClose: () => void }) {
  const link = useAwaited(invitation, invitationLink) ?? '';
  const save = () => import('./invitations.js').then(({ saveForm }) => saveForm(invitation), reportProblem);
  return (
    <Dialog title={`Invite ${invitation.person}`} onClose={onClose}>
      <p>Send {invitation.person} the link or the file. Each holds the list, and nobody’s values.</p>
      {isLoopback() && (
        <p class="callout caution">
          This page runs on your own computer, so the link will not open on theirs. Send the file, which needs only a
          browser.
        </p>
      )}
      <LinkBox link={link}>
        <button type="button" onClick={save}>
          <Icon name="download" /> Download the form
        </button>
      </LinkBox>
    </Dialog>
  );
}
