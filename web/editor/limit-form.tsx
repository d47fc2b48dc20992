// One limit, laid out as the sentence that it says.
import { itemLabels, type Limit, measureLabel, personLabels } from '../model/draft.js';
import { setLimit } from '../model/limit-edits.js';
import { draft, edit } from '../state/work.js';
import { Pick } from '../ui/controls.js';
import { Box, MistakeNote } from './field.js';
import { Members } from './members.js';

const SUBJECTS = ['Each person takes', 'Each of some people takes', 'All together take', 'Some people together take'];
const BOUNDS = [
  ['atLeast', 'at least'],
  ['atMost', 'at most'],
] as const;

export function LimitForm({ at }: { at: number }) {
  const { limits, measures } = draft.value;
  const limit = limits[at];
  const { name, items, people, measure, together } = limit;
  const change = (changed: Partial<Limit>) => edit(setLimit(at, changed));
  const sizes = measures.map((_, each) => `by ${measureLabel(draft.value, each)}`);
  return (
    <div class="stack">
      <div class="row">
        <Pick
          label="Whom it binds"
          options={SUBJECTS}
          chosen={2 * Number(together) + Number(people !== null)}
          onPick={(index) => change({ together: index >= 2, people: index % 2 === 1 ? (people ?? []) : null })}
        />
        {BOUNDS.map(([field, words]) => (
          <span key={field} class="beside">
            {words}
            <Box
              place={{ limit: at, field }}
              label={words}
              placeholder="any"
              numeric
              text={limit[field]}
              write={(text) => setLimit(at, { [field]: text })}
            />
          </span>
        ))}
        <Pick
          label="What it counts"
          options={['of everything', 'of some things']}
          chosen={Number(items !== null)}
          onPick={(index) => change({ items: index === 0 ? null : [] })}
        />
        <Pick
          label="How it counts"
          options={['by number', ...sizes, 'by a new size…']}
          chosen={(measure ?? -1) + 1}
          onPick={(index) => change({ measure: index === 0 ? null : index - 1 })}
        />
      </div>
      {BOUNDS.map(([field]) => (
        <MistakeNote key={field} place={{ limit: at, field }} />
      ))}
      {measure !== null && (
        <p class="small muted">
          Give each thing’s size in the table, in the column “{measureLabel(draft.value, measure)}”, which you can
          rename.
        </p>
      )}
      {people && (
        <Members
          place={{ limit: at, field: 'people' }}
          legend="These people"
          noun="people"
          names={personLabels(draft.value)}
          members={people}
          onChange={(ticked) => change({ people: ticked })}
        />
      )}
      {items && (
        <Members
          place={{ limit: at, field: 'items' }}
          legend="These things"
          noun="things"
          names={itemLabels(draft.value)}
          members={items}
          onChange={(ticked) => change({ items: ticked })}
        />
      )}
      <div class="beside limit-name">
        Call it
        <Box
          place={{ limit: at, field: 'name' }}
          label="Name of the limit"
          placeholder="Monday 9:00, say"
          text={name}
          write={(text) => setLimit(at, { name: text })}
        />
      </div>
    </div>
  );
}
