// One device that goes round. What is typed is kept nowhere but in the reply.
import { useCallback } from 'preact/hooks';
import type { Invitation } from '../../src/round/documents.js';
import type { Received } from '../../src/round/replies.js';
import { Form } from '../form/form.js';
import { receive } from '../state/round.js';

export function Passing({ invitation, onDone }: { invitation: Invitation; onDone: () => void }) {
  const Ending = useCallback(
    ({ reply, fingerprint }: Received) => (
      <>
        <h2>Note your fingerprint</h2>
        <p class="fingerprint">{fingerprint}</p>
        <p>Write it down or take a photo, and look for it in the report. It gives no value away.</p>
        <button type="button" class="primary" onClick={() => receive([async () => reply]).then(onDone)}>
          Hand in, and hide my values
        </button>
      </>
    ),
    [onDone],
  );
  return (
    <div>
      <Form invitation={invitation} Ending={Ending} />
      <p class="own-form">
        <button type="button" class="quiet" onClick={() => confirm('Leave, and lose what is typed?') && onDone()}>
          Leave without answering
        </button>
      </p>
    </div>
  );
}
