import { useMemo } from 'preact/hooks';
import type { Alternative } from '../../src/api/result.js';
import type { Instance } from '../../src/problem/instance.js';
import { describeDivision } from '../../src/report/division.js';
import { envyWords } from '../../src/report/division-words.js';
import { notionWords } from '../../src/report/notion-words.js';
import { offerOf } from '../../src/report/solve-report.js';
import { verdictWords } from '../../src/report/verdict-words.js';
import { divideOrShowMistake } from '../editor/solve-bar.js';
import { outcome } from '../state/solving.js';
import { draft } from '../state/work.js';
import { Bullets } from '../ui/bullets.js';
import type { Answer } from '../worker/worker.js';
import { Bundles } from './bundles.js';
import { Downloads } from './downloads.js';
import { Guarantees } from './guarantees.js';
import { Verdict } from './verdict.js';
import { WhatIf } from './what-if.js';

function Offer({ instance, offer, title }: { instance: Instance; offer: Alternative; title: string }) {
  const division = describeDivision(instance, offer.allocation);
  return (
    <>
      <h3>{title}</h3>
      <Bundles division={division} />
      {division.envies.length > 0 && (
        <>
          <h3>Envy that remains</h3>
          <Bullets lines={division.envies.map((envy) => envyWords(division, envy))} />
        </>
      )}
      <h3>What is guaranteed</h3>
      <Guarantees instance={instance} offer={offer} />
    </>
  );
}

function Explanation({ instance, result }: Answer) {
  if (result.status === 'found') return <p>Checked exactly against the values that each person gave.</p>;
  const [why] = verdictWords(result).explanation;
  if (result.status === 'unknown')
    return <p>{why} For a verdict, let it run for longer: the time limit is under “Advanced”.</p>;
  if (result.reason)
    return (
      <p>
        <strong>Why:</strong> {why}
      </p>
    );
  return (
    <>
      <p>
        <strong>Why:</strong> with these values and rules, the following cannot all be true at once.
      </p>
      <Bullets lines={[...result.fair, ...result.efficient].map((name) => notionWords(name, instance).meaning)} />
      <p>{why}</p>
    </>
  );
}

const OFFER_TITLES = {
  found: 'Who gets what',
  none: 'The next best: who gets what',
  unknown: 'The best found so far: who gets what',
};

function AnswerView({ answer }: { answer: Answer }) {
  const { instance, result } = answer;
  const offer = offerOf(result);
  return (
    <>
      <section class="card answer" aria-labelledby="verdict">
        <Verdict tone={result.status === 'found' ? 'good' : 'caution'} headline={verdictWords(result).headline}>
          <Explanation {...answer} />
        </Verdict>
        {offer && <Offer instance={instance} offer={offer} title={OFFER_TITLES[result.status]} />}
      </section>
      {offer && <WhatIf instance={instance} allocation={offer.allocation} />}
      <Downloads answer={answer} />
    </>
  );
}

const Refusal = ({ text }: { text: string }) => (
  <section class="card answer" aria-labelledby="verdict">
    <Verdict tone="wrong" headline="This could not be worked out">
      <p>{text}</p>
    </Verdict>
  </section>
);

const Outdated = () => (
  <div class="outdated callout caution row">
    <span>You have changed something since. The result below is for the table as it was.</span>
    <button type="button" onClick={divideOrShowMistake}>
      Divide again
    </button>
  </div>
);

export function Result() {
  const shown = outcome.value;
  // Made once for each outcome: typing does not render it again, and a new outcome starts its parts afresh.
  const view = useMemo(
    () =>
      shown && (
        <div class="parts stack" key={shown}>
          {'refusal' in shown ? <Refusal text={shown.refusal} /> : <AnswerView answer={shown} />}
        </div>
      ),
    [shown],
  );
  if (!shown) return null;
  const isOutdated = shown.draft !== draft.value;
  if (isOutdated && 'refusal' in shown) return null;
  return (
    <div class="result stack">
      {isOutdated && <Outdated />}
      {view}
    </div>
  );
}
