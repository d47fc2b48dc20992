// The money and the limits that a table states.
import { parseRational } from '../../numbers/parse.js';
import { add, formatRational, ONE, type Rational, rational, ZERO } from '../../numbers/rational.js';
import { quoted } from '../../problem/fields.js';
import type { LimitJson } from '../instance-json.js';
import type { Property } from '../limits/properties.js';
import { clashRules, type Rule, rulesByAgent, Vocabulary } from '../limits/rules.js';
import { clashSheetRules, limitSheetRules } from '../limits/sheets.js';
import { type GivenMoney, saysNoLimit } from '../money.js';
import { namesListed } from '../names.js';
import { isBlank } from '../spelling.js';
import { type Cell, CellError, holdsNumbers, type Line, placeOf } from './cell.js';
import type { Amount, Parts } from './parts.js';
import { type CellReader, isGiven, times } from './read-cells.js';
import type { Sorted } from './read-sheets.js';
import { loadLabelOf, mentionsGroup, mentionsMeasure } from './term-words.js';

/** How many copies each item's unit was cut into. */
export type Splits = readonly bigint[];

const perPiece = (plain: string, split: bigint): string => times(plain, split === 1n ? ONE : rational(1n, split));

export function moneyOf(
  { amounts, canPay, salePrices }: Parts,
  cells: CellReader,
  splits: Splits,
): GivenMoney | undefined {
  if (amounts.length === 0 && !isGiven(canPay) && !isGiven(salePrices)) return undefined;
  // A debt and the rent are owed, whichever sign they are written with.
  const signed = ({ kind, cell }: Amount): Rational => {
    const amount = parseRational(cells.read(cell, 'value') ?? '0');
    if (typeof amount === 'string')
      throw new CellError(cell, `${quoted(cell.text)} is not an amount. Write one such as 4200.50.`);
    return (kind === 'debt' && amount.num > 0n) || (kind === 'rent' && amount.num < 0n)
      ? rational(-amount.num, amount.den)
      : amount;
  };
  const sum = (list: readonly Amount[]): string => formatRational(list.map(signed).reduce(add, ZERO));
  const rents = amounts.filter(({ kind }) => kind === 'rent');
  const prices = salePrices?.map((cell, item) => {
    const price = /^(no|n\/a|not for sale|keep)$/i.test(cell.text) ? null : cells.read(cell, 'value');
    return price && perPiece(price, splits[item]);
  });
  return {
    fields: { cash: sum(amounts.filter(({ kind }) => kind !== 'rent')), salePrices: prices },
    canPay: canPay?.map((cell) =>
      cell.text === '' ? undefined : saysNoLimit(cell.text) ? null : (cells.read(cell, 'value') ?? '0'),
    ),
    rent: rents.length > 0 ? sum(rents) : undefined,
  };
}

export function propertiesOf({ parts, reading }: Sorted, cells: CellReader, splits: Splits): Property[] {
  const sizeIn = (cell: Cell, item: number): string => {
    if (isBlank(cell.text)) reading.warnings.add(`The size in ${placeOf(cell)} is empty, so it is read as 0.`, 'size');
    return perPiece(cells.checked(cell, cells.read(cell, 'value')) ?? '0', splits[item]);
  };
  return parts.properties.map(({ label, cells: line }) => {
    const areSizes = holdsNumbers([label, ...line]) && (mentionsMeasure(label.text) || !mentionsGroup(label.text));
    return { name: label.text, cells: line.map(({ text }) => text), sizes: areSizes ? line.map(sizeIn) : undefined };
  });
}

export function limitsOf(
  { parts, limitRows, clashRows, reading }: Sorted,
  names: Record<'agents' | 'items', string[]>,
  properties: readonly Property[],
  cells: CellReader,
): LimitJson[] {
  if (!parts.minimums && !parts.clashes && parts.loads.length + limitRows.length + clashRows.length === 0) return [];
  const vocabulary = new Vocabulary(names, properties);
  const refuseAt =
    (cell: Cell) =>
    (fault: string): never => {
      throw new CellError(cell, fault);
    };
  const byAgent = (line: Line, key: 'atLeast' | 'atMost', what: string[], label = line[0]): Rule[] => {
    const bounds = line.map((cell) => cells.checked(cell, cells.bound(cell, 'value')));
    return rulesByAgent(names.agents, bounds, key, { what, refuse: refuseAt(label) });
  };
  const loads = parts.loads.flatMap(({ label, cells: line }) => {
    const { key, what } = loadLabelOf(label.text) ?? { key: 'atMost', what: label.text };
    return byAgent(line, key, [what], label);
  });
  const pairs = (parts.clashes ?? []).flatMap((cell, item) =>
    namesListed(cell.text, vocabulary.items).map((other) => ({
      what: [names.items[item], other],
      refuse: refuseAt(cell),
    })),
  );
  const rules = [
    ...(parts.minimums ? byAgent(parts.minimums, 'atLeast', []) : []),
    ...loads,
    ...clashRules(pairs),
    ...limitRows.flatMap((rows) => limitSheetRules(rows, vocabulary, reading.options.decimal)),
    ...clashRows.flatMap((rows) => clashSheetRules(rows, vocabulary)),
  ];
  return rules.flatMap((rule) => vocabulary.limitsOf(rule));
}
