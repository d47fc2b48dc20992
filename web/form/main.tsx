// The form as a page of its own, opened from an invitation's link or as its file. It has none of the organiser's page.
import { render } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { InputError } from '../../src/problem/errors.js';
import { type Invitation, invitationSchema, readDocument } from '../../src/round/documents.js';
import { ASK, invitationIn } from '../model/round-links.js';
import { notice, reportProblem } from '../state/notice.js';
import { Form } from './form.js';
import { forgetAnswers, keepAnswers, loadAnswers } from './kept.js';
import { sendingTo } from './sending.js';

function Turn({ invitation }: { invitation: Invitation }) {
  const [isKept, setKept] = useState(true);
  const Ending = useMemo(() => sendingTo(invitation.home), [invitation]);
  const forget = () => {
    if (!confirm('Delete your values from this device? Typed again, they will have another fingerprint.')) return;
    forgetAnswers(invitation);
    location.reload();
  };
  return (
    <>
      <Form
        invitation={invitation}
        earlier={loadAnswers(invitation)}
        onChange={(answers) => setKept(keepAnswers(invitation, answers))}
        Ending={Ending}
      />
      {isKept ? (
        <p class="own-form small muted">
          Your values are kept in this browser, for when you come back.
          <button type="button" class="quiet" onClick={forget}>
            Delete them
          </button>
        </p>
      ) : (
        <p class="own-form callout caution">
          This browser does not keep your values. Download your reply before you leave.
        </p>
      )}
    </>
  );
}

const Page = ({ invitation }: { invitation: Invitation | null }) => (
  <main>
    {!invitation && <h1 class="own-form">This form cannot be opened</h1>}
    {notice.value && (
      <p class="own-form callout wrong" role="alert">
        {notice.value.text}
      </p>
    )}
    {invitation && <Turn invitation={invitation} />}
  </main>
);

async function invited(): Promise<Invitation> {
  const enclosed = document.getElementById('invitation')?.textContent;
  if (enclosed) return readDocument(invitationSchema, 'file', enclosed);
  if (location.hash.startsWith(ASK)) return invitationIn(location.hash.slice(ASK.length));
  throw new InputError('Open the whole of the link that the organiser sent you.');
}

function show(invitation: Invitation | null): void {
  document.getElementById('starting')?.remove();
  render(<Page invitation={invitation} />, document.body);
}

addEventListener('hashchange', () => location.reload());
invited().then(show, (error) => {
  reportProblem(error);
  show(null);
});
