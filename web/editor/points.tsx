import { rational, subtract } from '../../src/numbers/rational.js';
import { showNumber } from '../../src/report/numbers.js';
import { personLabel } from '../model/draft.js';
import { pointsSpent } from '../model/numbers.js';
import { draft } from '../state/work.js';

const BUDGET = rational(1000n);

function Points({ person }: { person: number }) {
  const spent = pointsSpent(draft.value, person);
  const { num, den } = subtract(BUDGET, spent);
  return (
    <td class="points" data-label={personLabel(draft.value, person)}>
      <strong>{showNumber(spent)}</strong>
      {num === 0n && <span class="small good">all spent</span>}
      {num > 0n && <span class="small muted">{showNumber({ num, den })} left</span>}
      {num < 0n && <span class="small caution">{showNumber({ num: -num, den })} over</span>}
    </td>
  );
}

export const PointsRow = ({ people }: { people: readonly number[] }) => (
  <tfoot>
    <tr>
      <th scope="row" colSpan={2}>
        Points used, of 1000
        <p class="small muted">Every copy counts. This is only a guide: any totals work.</p>
      </th>
      {people.map((person) => (
        <Points key={person} person={person} />
      ))}
      <td class="remove-column" />
    </tr>
  </tfoot>
);
