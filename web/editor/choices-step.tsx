import { isBlank } from '../model/draft.js';
import { setChoices } from '../model/edits.js';
import { draft, edit, job } from '../state/work.js';
import { Check } from '../ui/controls.js';
import { Advanced } from './advanced.js';
import { Entitlements } from './entitlements.js';
import { Limits } from './limits.js';
import { Rules } from './rules.js';

const PLAIN_CHOICES = [
  {
    notion: 'ef',
    title: 'No envy',
    words: 'Nobody would swap with anybody. If that is impossible, you get the next best.',
  },
  {
    notion: 'ef1',
    title: 'Almost no envy',
    words: 'Any envy comes down to a single item. This is nearly always possible.',
  },
  {
    notion: 'prop',
    title: 'A due share each',
    words: 'Each of three people, say, gets at least a third by their own values.',
  },
];

const FEASIBLE = 'feasible-';

/** Where people's limits differ, one may wish for a bundle that one could not take. */
function FeasibleEnvy({ plain, isOn }: { plain: string; isOn: boolean }) {
  const { people, limits, money } = draft.value;
  const hasLimits = limits.length > 0 || people.some(({ capacity }) => !isBlank(capacity));
  if (!isOn && (money || job.value === 'chores' || !hasLimits || !['ef', 'ef1'].includes(plain))) return null;
  return (
    <Check checked={isOn} onChange={(on) => edit(setChoices({ fair: [on ? FEASIBLE + plain : plain] }))}>
      Count only envy of what one could take within one’s own limits
    </Check>
  );
}

function LeftOver() {
  const { efficient } = draft.value.choices;
  // Whoever may leave chores over does none.
  if (job.value === 'chores' && efficient.includes('complete')) return null;
  const others = efficient.filter((name) => name !== 'complete');
  return (
    <Check
      checked={!efficient.includes('complete')}
      onChange={(on) => edit(setChoices({ efficient: on ? others : ['complete', ...others] }))}
    >
      Things may be left over
    </Check>
  );
}

export function ChoicesStep() {
  const { choices, money } = draft.value;
  const isFeasible = choices.fair.length === 1 && choices.fair[0].startsWith(FEASIBLE);
  const fair = `${choices.fair}`.slice(isFeasible ? FEASIBLE.length : 0);
  const offered = PLAIN_CHOICES.filter(({ notion }) => !money || notion !== 'ef1');
  const choose = (notion: string) =>
    edit(setChoices({ fair: [isFeasible && notion !== 'prop' ? FEASIBLE + notion : notion] }));
  return (
    <section class="card choices" aria-labelledby="choices-step">
      <h2 id="choices-step">What counts as fair?</h2>
      <div class="options" role="radiogroup" aria-labelledby="choices-step">
        {offered.map(({ notion, title, words }) => (
          <label key={notion} class="option">
            <input type="radio" name="fair" checked={fair === notion} onChange={() => choose(notion)} />
            <span>
              <strong>{title}</strong> <span class="small muted">{words}</span>
            </span>
          </label>
        ))}
      </div>
      <div>
        <FeasibleEnvy plain={fair} isOn={isFeasible} />
        <LeftOver />
      </div>
      <div class="folds">
        <Entitlements />
        <Rules />
        <Limits />
        <Advanced hasPlainFairness={offered.some(({ notion }) => notion === fair)} />
      </div>
    </section>
  );
}
