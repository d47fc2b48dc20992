// Lines that hold one sum of money for everybody: a bank account, a debt, the rent.
import { quoted } from '../../problem/fields.js';
import type { TableReading } from '../reading.js';
import { ROLE_WORDS } from '../roles.js';
import { type Cell, CellError, isFilled, isNumber, type Line, spellingIn } from './cell.js';
import { isCountLabel, mentionsTotal } from './labels.js';
import { leaveOut, takeAs } from './left-out.js';
import { type Direction, flagFor } from './line-roles.js';
import { isCanPayLabel, MONEY_LABELS, moneyHintedBy, moneyKindOf } from './money-words.js';
import type { Amount } from './parts.js';

function kindOf({ text }: Cell, cells: Line, across: Line): Amount['kind'] | undefined {
  if (isCanPayLabel(text)) return undefined;
  const amounts = cells.filter(
    (cell, at) => isNumber(cell) && !(cell.text === '1' && isCountLabel(across[at]?.text ?? '')),
  );
  return moneyKindOf(text) ?? (amounts.length === 1 && cells.length > 1 ? moneyHintedBy(text) : undefined);
}

/** Gathers the amounts of one table. */
export class Amounts {
  readonly found: Amount[] = [];

  constructor(private readonly reading: TableReading) {}

  /** Whether the line is money. `across` has the headings of its `cells`. */
  take(label: Cell, cells: Line, across: Line, direction: Direction): boolean {
    const { roles } = this.reading;
    const role = roles.chosen(label, direction);
    const isChosen = role === 'cash' || role === 'debt' || role === 'rent';
    const kind = isChosen ? role : role ? undefined : kindOf(label, cells, across);
    if (!kind) return false;
    const isSure = isChosen || MONEY_LABELS[kind].isSure(label.text);
    const count = cells.find((_, at) => across[at] && isCountLabel(across[at].text));
    const isCounted = count !== undefined && isNumber(count);
    const others = cells.filter((cell) => cell !== count && isNumber(cell));
    const [cell, ...copies] = others.length === 0 && isCounted && count.text !== '1' ? [count] : others;
    if (!cell) {
      // A template's line that nobody filled in says nothing.
      if (isSure && !isCounted) leaveOut(label, direction, this.reading);
      return isSure && !isCounted;
    }
    const isOneAmount = copies.every((copy) => spellingIn(copy)?.point === spellingIn(cell)?.point);
    if (!isChosen) {
      const mayBePerson = roles.layout === 'agents' && direction === 'row' && (copies.length > 0 || !isSure);
      if (mayBePerson || (isCounted && cell !== count && count.text !== '1')) return false;
      if (kind === 'debt' && copies.length > 0) return false;
      if (!isOneAmount && isSure && count && !isCounted && !mentionsTotal(label.text)) {
        const cause = `${quoted(label.text)} has several amounts. Money to share is written once; these could be what each can pay, or the values of a thing.`;
        roles.ask(label, direction, cause, 'can-pay', 'item');
      }
      if (!isOneAmount) return false;
      // Money is written once. With a value from everybody, the line is like any thing's.
      if (copies.length > 0 && (isCounted || (!count && !isSure))) {
        const mend = `If it is ${ROLE_WORDS[kind]}, pass ${flagFor(label, direction, kind)}.`;
        takeAs('item', label, direction, this.reading, `It goes to one person whole. ${mend}`);
        return false;
      }
      if (copies.length > 0 && !count && kind === 'cash') {
        const cause = `${quoted(label.text)} has a value from everybody. It could be money to share, or a thing that goes to one person whole.`;
        roles.ask(label, direction, cause, 'cash', 'item');
      }
    }
    if (!isOneAmount) throw new CellError(label, `${quoted(label.text)} has several amounts. Write the sum once.`);
    const isPlain = isChosen || (isSure && copies.length === 0);
    const mend = `It is ${cell.text} in all. If it is a thing to hand over whole, pass ${flagFor(label, direction, 'item')}.`;
    takeAs(kind, label, direction, this.reading, isPlain ? undefined : mend);
    this.found.push({ kind, label, cell });
    return true;
  }

  /** Of the details over the header, only money is read. */
  takeAbove(rows: readonly Line[]): void {
    for (const [label, ...cells] of rows.map((row) => row.filter(isFilled))) {
      if (!cells.some(isNumber) && !(cells.length > 0 && isNumber(label))) continue;
      if (cells.filter(isNumber).length === 1 && this.take(label, cells, [], 'row')) continue;
      this.reading.warnings.add(
        `Row ${label.row + 1} has numbers but stands above the header, so it is left out.`,
        'above',
      );
    }
  }

  /** The columns without the rows of money. What stands before `side`, such as a serial number, is no amount. */
  withoutRows(columns: readonly Line[], side: Line): Line[] {
    const beside = columns.filter((column) => column[0].column > side[0].column || isCountLabel(column[0].text));
    const header = beside.map(([cell]) => cell);
    const mayBeMoney = (label: Cell): boolean =>
      Boolean(this.reading.roles.chosen(label, 'row') ?? moneyKindOf(label.text) ?? moneyHintedBy(label.text));
    const cellsAt = (at: number): Line => beside.map((column) => column[at]);
    const isKept = side.map(
      (label, at) => at === 0 || !mayBeMoney(label) || !this.take(label, cellsAt(at), header, 'row'),
    );
    return isKept.every(Boolean) ? [...columns] : columns.map((column) => column.filter((_, at) => isKept[at]));
  }
}
