// What the table leaves in doubt, asked beneath it so that the cells do not move while one types.
import { counted } from '../../src/problem/fields.js';
import { itemLabel, usedRows } from '../model/draft.js';
import { makeBurdens, setDecimal } from '../model/edits.js';
import { moneyRowIn, shareAsMoney } from '../model/money-rows.js';
import { numberIn, numbersOf } from '../model/numbers.js';
import { shownMistakes } from '../state/review.js';
import { draft, edit, job } from '../state/work.js';
import { DECIMAL, DecimalChoice } from '../ui/decimal-choice.js';
import { goTo } from './focus.js';

function DecimalQuestion() {
  const number = shownMistakes.value.get(DECIMAL)?.text;
  return number ? <DecimalChoice number={number} onChoose={(mark) => edit(setDecimal(mark))} /> : null;
}

function SignQuestion() {
  const numbers = numbersOf(draft.value);
  const hasSign = (sign: bigint): boolean =>
    draft.value.items.some((item) => numbers.item(item).values.some((value) => numberIn(value).num * sign > 0n));
  if (hasSign(-1n) || !hasSign(1n)) return null;
  return (
    <div class="callout caution row">
      <span>Without a minus sign, a higher number means that someone wants the task more.</span>
      <button type="button" onClick={() => edit(makeBurdens)}>
        Make them all negative
      </button>
    </div>
  );
}

function RoomsQuestion() {
  const { people, items } = draft.value;
  const numbers = numbersOf(draft.value);
  const rooms = usedRows(draft.value).reduce((sum, row) => sum + numberIn(numbers.item(items[row]).count).num, 0n);
  if (rooms === 0n || rooms === BigInt(people.length)) return null;
  return (
    <p class="callout caution">
      So far there {rooms === 1n ? 'is' : 'are'} {counted(rooms, 'room')} for{' '}
      {counted(people.length, 'person', 'people')}. For a room that two will share, write 2 under “How many”.
    </p>
  );
}

function MoneyQuestion() {
  const found = moneyRowIn(draft.value);
  if (!found) return null;
  const accept = () => {
    edit(shareAsMoney(found));
    goTo({ field: 'cash' });
  };
  return (
    <div class="callout caution row">
      <span>“{itemLabel(draft.value, found.row)}” is in the table, so it would go to one person whole.</span>
      <button type="button" onClick={accept}>
        Share it as money
      </button>
    </div>
  );
}

export const Questions = () => (
  <>
    <DecimalQuestion />
    {['estate', 'rent', 'other'].includes(job.value) && <MoneyQuestion />}
    {job.value === 'chores' && <SignQuestion />}
    {job.value === 'rent' && <RoomsQuestion />}
  </>
);
