import { envyWords } from '../../src/report/division-words.js';
import type { OutlinedOffer } from '../../src/report/outline.js';
import { MOST_PEOPLE_IN_FULL, summaryEntries } from '../../src/report/summary.js';
import { divideOrShowMistake } from '../editor/solve-bar.js';
import { allowPayments } from '../model/edits.js';
import { draft, edit } from '../state/work.js';
import { Bullets } from '../ui/bullets.js';
import { Fold } from '../ui/controls.js';
import { Bundles } from './bundles.js';
import { Entries } from './entries.js';

function adoptPayments(): void {
  edit(allowPayments);
  divideOrShowMistake();
}

const AdoptPayments = () => (
  <div class="row">
    <button type="button" onClick={adoptPayments}>
      {draft.peek().money ? 'Drop the limits on paying' : 'Allow payments'}, and divide again
    </button>
  </div>
);

function Opening({ offer, title, opening: [claim, ...caveats] }: OutlinedOffer) {
  if (offer.kind === 'answer') return null;
  return (
    <>
      <h3 class="offer-title">{title}</h3>
      {claim && <p class="claim">{claim}</p>}
      {caveats.length > 0 && <p class="muted">{caveats.join(' ')}</p>}
      {offer.kind === 'with-payments' && <AdoptPayments />}
    </>
  );
}

function Body({ offer, division, notes, guarantees, invitesPayments }: OutlinedOffer) {
  const { people, envies } = division;
  const isCrowd = people.length > MOST_PEOPLE_IN_FULL;
  const guaranteed = (
    <>
      <h3>What is guaranteed</h3>
      <Entries entries={guarantees} />
    </>
  );
  return (
    <>
      {isCrowd && (
        <>
          <h3>In short</h3>
          <Entries entries={summaryEntries(offer.instance, offer.allocation, division)} />
          {guaranteed}
        </>
      )}
      <h3>Who gets what</h3>
      <Bundles division={division} />
      {envies.length > 0 && (
        <>
          <h3>Envy that remains</h3>
          <div class="callout caution">
            <Bullets lines={envies.map((envy) => envyWords(division, envy))} />
          </div>
        </>
      )}
      {notes.length > 0 && (
        <>
          <h3>Worth knowing</h3>
          <Bullets lines={notes} />
          {invitesPayments && <AdoptPayments />}
        </>
      )}
      {!isCrowd && guaranteed}
    </>
  );
}

export const LeadingOffer = (shown: OutlinedOffer) => (
  <>
    <Opening {...shown} />
    <Body {...shown} />
  </>
);

export const FurtherOffer = (shown: OutlinedOffer) => (
  <section class="card further" aria-label={shown.title}>
    <Opening {...shown} />
    <Fold title="Show this division" hint={shown.division.envies.length > 0 ? 'Some envy remains in it' : ''}>
      <Body {...shown} />
    </Fold>
  </section>
);
