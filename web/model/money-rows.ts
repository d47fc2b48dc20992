// A bank account or a debt that was typed in as a thing would go to one person whole.
import { MONEY_LABELS } from '../../src/formats/table/money-words.js';
import { add, formatRational, subtract, ZERO } from '../../src/numbers/rational.js';
import { magnitude } from '../../src/report/numbers.js';
import { type Draft, isBlank } from './draft.js';
import { addItem, type Edit, removeItem, setMoney } from './edits.js';
import { notationOf } from './notation.js';
import { cellText, numberIn, numbersOf } from './numbers.js';

interface MoneyRow {
  readonly row: number;
  readonly isOwed: boolean;
}

const amountsIn = (draft: Draft, row: number) =>
  draft.items[row].values.filter((text) => !isBlank(text)).map(numbersOf(draft).value);

/** The first single thing that is named as money is, and on whose worth nobody disagrees. */
export function moneyRowIn(draft: Draft): MoneyRow | undefined {
  for (const [row, { name, count }] of draft.items.entries()) {
    const kind = Object.entries(MONEY_LABELS).find(([, { isSure }]) => isSure(name))?.[0];
    if (!kind || count.trim() !== '1') continue;
    const amounts = amountsIn(draft, row);
    const isAgreed = new Set(amounts.map((amount) => formatRational(numberIn(amount)))).size <= 1;
    if (isAgreed && amounts.every((amount) => 'value' in amount)) return { row, isOwed: kind !== 'cash' };
  }
  return undefined;
}

/** Takes the row out of the table, and adds its amount to the money that is there. */
export const shareAsMoney =
  ({ row, isOwed }: MoneyRow): Edit =>
  (draft) => {
    const [written = { value: ZERO }] = amountsIn(draft, row);
    const cash = numberIn(numbersOf(draft).value(draft.money?.cash ?? ''));
    const before = draft.money?.isOwed ? subtract(ZERO, cash) : cash;
    const total = isOwed ? subtract(before, magnitude(numberIn(written))) : add(before, numberIn(written));
    const text = cellText(magnitude(total)).replace('.', notationOf(draft).decimal === 'comma' ? ',' : '.');
    const money = total.num === 0n ? { cash: '', isOwed } : { cash: text, isOwed: total.num < 0n };
    return setMoney(money)(removeItem(row)(draft.items.length > 1 ? draft : addItem(draft)));
  };
