import { useMemo } from 'preact/hooks';
import { divideOrShowMistake } from '../editor/solve-bar.js';
import { outcome } from '../state/solving.js';
import { currency, draft } from '../state/work.js';
import { onDemand } from '../ui/on-demand.js';
import { Verdict } from './verdict.js';

const AnswerView = onDemand(async () => (await import('./answer.js')).AnswerView);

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
  const [shown, sign] = [outcome.value, currency.value];
  // Made once for each outcome: typing does not render it again, and a new outcome starts its parts afresh.
  const view = useMemo(
    () =>
      shown && (
        <div class="parts stack" key={shown}>
          {'refusal' in shown ? <Refusal text={shown.refusal} /> : <AnswerView answer={shown} currency={sign} />}
        </div>
      ),
    [shown, sign],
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
