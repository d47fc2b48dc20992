// An invitation as a spreadsheet, and the reply that it is once filled in.
import { saysNoLimit } from '../formats/money.js';
import type { Reading } from '../formats/reading.js';
import { type Cell, CellError, cleaned, isFilled, type Line, type Sheet } from '../formats/table/cell.js';
import { CellNumbers } from '../formats/table/cell-numbers.js';
import { readTypedNumber } from '../formats/typed-number.js';
import { formatRational } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import { quoted } from '../problem/fields.js';
import { fromExact } from '../report/numbers.js';
import type { Rows } from '../report/render/allocation-table.js';
import { visible } from '../report/user-text.js';
import { type Invitation, newerVersion, REPLY, type Reply, ROUND_VERSION } from './documents.js';
import { listCode, newSalt } from './fingerprint.js';
import { type Round, refuseStray } from './replies.js';
import { askingWords, budgetMeaning } from './words.js';

const [THING, BUDGET, SALT, NAME, LIST] = ['Thing', 'Can pay up to', 'Secret words', 'Filled in by', 'List'];
const FINGERPRINT_NOTE =
  'The fingerprint is the first 32 digits of the SHA-256 of this file, as you send it. Tell it to everybody first, and ' +
  'nobody can change your values unnoticed. The file is not encrypted: whoever has it can read them.';
const MARK = /^evenhand-sheet-(\d+)-(\w+)-(\w+)$/;

export async function sheetRows(invitation: Invitation): Promise<Rows> {
  const { round, list, person, canPay, title } = invitation;
  const hasSales = list.things.some(({ salePrice }) => salePrice !== null);
  type Entry = Rows[0][0];
  const row = (label: string, count: Entry, price: Entry, value: Entry, note = ''): Entry[] =>
    hasSales ? [label, count, price, value, note] : [label, count, value, note];
  const budget = `${budgetMeaning(invitation)} Write "any" for no limit.`;
  const mark = `evenhand-sheet-${ROUND_VERSION}-${round}-${await listCode(list)}`;
  return [
    row(THING, 'How many', 'Sale price', `Worth of one to ${person}`, askingWords(invitation).join(' ')),
    ...list.things.map(({ name, count, salePrice }) =>
      row(name, BigInt(count), salePrice === null ? '' : fromExact(salePrice), ''),
    ),
    row('', '', '', ''),
    ...(list.money ? [row(BUDGET, '', '', canPay === null ? 'any' : fromExact(canPay), budget)] : []),
    row(SALT, '', '', `x${newSalt()}`, 'Add any words, so that nobody can guess your values from the fingerprint.'),
    row(NAME, '', '', person, FINGERPRINT_NOTE),
    row(LIST, '', '', mark, `${title && `${title}. `}Leave this row and the one above as they are.`),
  ];
}

export const markIn = ({ rows }: Sheet): Cell | undefined =>
  rows.findLast(([label]) => label.text === LIST)?.find(({ text }) => MARK.test(text));

/** A name as it comes back: a CSV file has an apostrophe before what would run as a formula. */
const keyOf = (name: string): string => cleaned(visible(name)).replace(/^'+/, '');

/** The cell of each of the list's things. The rows may have been sorted. */
function valueCells(body: readonly Line[], column: number, { list }: Round): (Cell | undefined)[] {
  const places = new Map(list.things.map(({ name }, at) => [keyOf(name), at]));
  const rows: Line[] = [];
  for (const row of body) {
    const at = places.get(keyOf(row[0].text));
    if (at !== undefined && !rows[at]) rows[at] = row;
    else if (at !== undefined || row[column]?.text) {
      const cause = at === undefined ? 'is not on the list' : 'is here twice';
      throw new CellError(row[0], `${quoted(row[0].text)} ${cause}. Put the row back as it was sent, or remove it.`);
    }
  }
  return list.things.map(({ name }, at) => {
    if (!rows[at]) throw new InputError(`The row of ${quoted(name)} is missing. Put it back.`);
    const aside = rows[at].slice(column + 1).find((cell) => /^\d+$/.test(cell.text));
    if (aside) throw new CellError(aside, 'a number stands among the notes. Write one value a row, in its column.');
    return rows[at][column];
  });
}

/** The sheet must have a mark. `budgets` are the organiser's, for whoever leaves theirs empty. */
export async function readSheet(
  sheet: Sheet,
  round: Round,
  budgets: readonly (string | null)[],
  reading: Reading,
): Promise<Reply> {
  const mark = markIn(sheet) as Cell;
  const [, version, code, list] = MARK.exec(mark.text) ?? [];
  if (Number(version) > ROUND_VERSION) throw newerVersion('sheet');
  const rows = [...sheet.rows];
  const take = (label: string): Cell | undefined => {
    const at = rows.findLastIndex(([first]) => first.text === label);
    return at < 0 ? undefined : rows.splice(at, 1)[0][mark.column];
  };
  const [, name, salt, budget] = [take(LIST), take(NAME), take(SALT), round.list.money ? take(BUDGET) : undefined];
  const person = round.people.find((each) => keyOf(each) === keyOf(name?.text ?? '')) ?? name?.text ?? '';
  await refuseStray({ round: code, list, person }, round);

  const cells = valueCells(rows.slice(rows.findIndex(([first]) => first.text === THING) + 1), mark.column, round);
  const numbers = new CellNumbers({ value: [...cells, budget].filter((cell) => cell !== undefined) }, [sheet], reading);
  const exact = (cell: Cell | undefined): string | null => {
    if (!cell || !(isFilled(cell) || cell.fault)) return null;
    const plain = numbers.plain(cell, 'value');
    const number = typeof plain === 'string' ? readTypedNumber(plain, 'value', 'point') : plain;
    if ('fault' in number) throw new CellError(cell, number.fault);
    return formatRational(number.value);
  };
  const canPay = saysNoLimit(budget?.text ?? '') ? null : (exact(budget) ?? budgets[round.people.indexOf(person)]);
  const values = cells.map(exact);
  return { format: REPLY, version: ROUND_VERSION, round: code, list, person, values, canPay, salt: salt?.text ?? '' };
}
