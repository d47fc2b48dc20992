import { setChoices } from '../model/edits.js';
import { draft, edit } from '../state/work.js';
import { Advanced } from './advanced.js';
import { Entitlements } from './entitlements.js';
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

export function ChoicesStep() {
  const fair = `${draft.value.choices.fair}`;
  return (
    <section class="card choices" aria-labelledby="choices-step">
      <h2 id="choices-step">What counts as fair?</h2>
      <div class="options" role="radiogroup" aria-labelledby="choices-step">
        {PLAIN_CHOICES.map(({ notion, title, words }) => (
          <label key={notion} class="option">
            <input
              type="radio"
              name="fair"
              checked={fair === notion}
              onChange={() => edit(setChoices({ fair: [notion] }))}
            />
            <span>
              <strong>{title}</strong> <span class="small muted">{words}</span>
            </span>
          </label>
        ))}
      </div>
      <div class="folds">
        <Entitlements />
        <Rules />
        <Advanced hasPlainFairness={PLAIN_CHOICES.some(({ notion }) => notion === fair)} />
      </div>
    </section>
  );
}
