import { type Reply, replyFile } from '../../src/round/documents.js';
import type { Received } from '../../src/round/replies.js';
import { replyLink } from '../model/round-links.js';
import { useAwaited } from '../ui/awaited.js';
import { Icon } from '../ui/icon.js';
import { LinkBox } from '../ui/link-box.js';
import { saveAs } from '../ui/save-file.js';

/** How a reply gets back to the organiser's page at `home`. Without one, it can only be a file. */
export function sendingTo(home: string | null) {
  const linkOf = async (reply: Reply): Promise<string> => (home ? replyLink(reply, home) : '');
  return ({ reply, fingerprint }: Received) => {
    const link = useAwaited(reply, linkOf) ?? '';
    const download = (
      <button type="button" onClick={() => saveAs(reply.person, 'reply.json', replyFile(reply))}>
        <Icon name="download" /> Download the reply
      </button>
    );
    return (
      <>
        <h2>1. Tell everybody your fingerprint</h2>
        <p class="fingerprint">{fingerprint}</p>
        <p>It gives no value away. Keep it, and look for it in the report.</p>
        <h2>2. Send your reply to the organiser alone</h2>
        <p>Best wait until you have the others’ fingerprints. Nothing is sent until you send it, by mail or message.</p>
        {home ? <LinkBox link={link}>{download}</LinkBox> : download}
      </>
    );
  };
}
