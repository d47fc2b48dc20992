// The rows under the items, with one entry for each person.
import type { ComponentChildren } from 'preact';
import { rational, subtract } from '../../src/numbers/rational.js';
import { showNumber } from '../../src/report/numbers.js';
import { personLabel } from '../model/draft.js';
import { setPerson } from '../model/edits.js';
import { numbersOf, pointsSpent } from '../model/numbers.js';
import { division, draft } from '../state/work.js';
import { Box } from './field.js';
import type { Columns } from './grid.js';
import { Notes } from './mistakes-row.js';

const POINTS = rational(1000n);

function Points({ person }: { person: number }) {
  const spent = pointsSpent(draft.value.items, numbersOf(draft.value), person);
  const { num, den } = subtract(POINTS, spent);
  return (
    <div class="points">
      <strong>{showNumber(spent)}</strong>
      {num === 0n && <span class="small good">all spent</span>}
      {num > 0n && <span class="small muted">{showNumber({ num, den })} left</span>}
      {num < 0n && <span class="small caution">{showNumber({ num: -num, den })} over</span>}
    </div>
  );
}

const Budget = ({ person }: { person: number }) => (
  <Box
    place={{ person, field: 'canPay' }}
    label={`Can pay up to: ${personLabel(draft.value, person)}`}
    placeholder="no limit"
    numeric
    text={draft.value.people[person].canPay}
    write={(canPay) => setPerson(person, { canPay })}
  />
);

interface FootRowProps extends Columns {
  readonly title: string;
  readonly note: string;
  readonly Entry: (props: { person: number }) => ComponentChildren;
}

const FootRow = ({ title, note, Entry, people, extras }: FootRowProps) => (
  <tr>
    <th scope="row" colSpan={2}>
      {title} <p class="small muted">{note}</p>
    </th>
    {people.map((person) => (
      <td key={person} class="person-column" data-label={personLabel(draft.value, person)}>
        <Entry person={person} />
      </td>
    ))}
    <td class="remove-column" colSpan={extras.length + 1} />
  </tr>
);

export function GridFoot(columns: Columns) {
  const budgets = columns.people.map((person) => ({
    place: { person, field: 'canPay' } as const,
    about: personLabel(draft.value, person),
  }));
  return (
    <tfoot>
      {draft.value.money && (
        <FootRow title="Can pay up to" note="out of their own pocket" Entry={Budget} {...columns} />
      )}
      <Notes fields={budgets} {...columns} />
      {division.value.showPoints && (
        <FootRow
          title="Points used, of 1000"
          note="Every copy counts. This is only a guide: any totals work."
          Entry={Points}
          {...columns}
        />
      )}
    </tfoot>
  );
}
