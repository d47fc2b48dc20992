import { notionWords } from '../../src/report/notion-words.js';
import { outline } from '../../src/report/outline.js';
import { lacksOnlyOptimum } from '../../src/report/verdict-words.js';
import { round } from '../state/work.js';
import { Bullets } from '../ui/bullets.js';
import { onDemand } from '../ui/on-demand.js';
import type { Answer } from '../worker/worker.js';
import { Downloads } from './downloads.js';
import { FurtherOffer, LeadingOffer } from './offer.js';
import { Verdict } from './verdict.js';
import { WhatIf } from './what-if.js';

const Fingerprints = onDemand(async () => (await import('../round/fingerprints.js')).Fingerprints);

/** What the page has to add to the report's explanation. */
function Addition({ instance, result }: Answer) {
  if (result.status === 'found') return <p>Checked exactly against the values that each person gave.</p>;
  if (result.status === 'unknown')
    return (
      <p>
        For a verdict, raise the time limit under “Advanced”
        {lacksOnlyOptimum(result) && ', or settle there for a division that is close to the best'}.
      </p>
    );
  if (result.reason) return null;
  return (
    <>
      <p>With these values and rules, the following cannot all be true at once:</p>
      <Bullets lines={[...result.fair, ...result.efficient].map((name) => notionWords(name, instance).meaning)} />
    </>
  );
}

export function AnswerView({ answer, currency }: { answer: Answer; currency?: string }) {
  const { mark, headline, explanation, offers } = outline(answer.instance, answer.result, currency);
  const [leading, ...further] = offers;
  return (
    <>
      <section class="card answer" aria-labelledby="verdict">
        <Verdict tone={mark === 'yes' ? 'good' : 'caution'} headline={headline}>
          {answer.result.status === 'none' && <Addition {...answer} />}
          {explanation.length > 0 && <p>{explanation.join(' ')}</p>}
          {answer.result.status !== 'none' && <Addition {...answer} />}
        </Verdict>
        {leading && <LeadingOffer {...leading} />}
      </section>
      {further.map((shown) => (
        <FurtherOffer key={shown.title} {...shown} />
      ))}
      {round.value && <Fingerprints instance={answer.instance} round={round.value} />}
      <Downloads answer={answer} hasDivision={offers.length > 0} />
      {leading && <WhatIf offer={leading.offer} division={leading.division} />}
    </>
  );
}
