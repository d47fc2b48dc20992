import { evaluate } from '../linear/rows.js';
import { divide, formatRational, type Rational, rational } from '../numbers/rational.js';
import { type Allocation, cellsOf, leftOver } from '../problem/allocation.js';
import { amountOf } from '../problem/division.js';
import type { Instance } from '../problem/instance.js';
import { limitName } from '../problem/limit-name.js';
import type { Problem } from '../problem/problem.js';
import type { NamedRow } from '../problem/terms/terms.js';
import type { Witness } from './witness.js';

/** The first type of which copies are neither handed out nor sold. */
export function firstLeftOver(problem: Problem, allocation: Allocation): Witness | null {
  const { items, money } = problem.instance;
  const item = items.findIndex((_, type) => !money?.salePrices[type] && leftOver(problem, allocation, type) > 0n);
  return item < 0 ? null : { kind: 'left-over', item, copies: `${leftOver(problem, allocation, item)}` };
}

/** The first amount that is no multiple of the unit. */
export function splitUnit({ money }: Instance, amounts: readonly Rational[]): Witness | null {
  const agent = amounts.findIndex((amount) => money !== null && divide(amount, money.unit).den !== 1n);
  if (!money || agent < 0) return null;
  return {
    kind: 'bound',
    rule: 'unit',
    agent,
    actual: formatRational(amounts[agent]),
    limit: formatRational(money.unit),
  };
}

function brokenCell({ terms, itemCount, money, instance }: Problem, cell: number, held: bigint): Witness | null {
  const [least, most] = [terms.least[cell], terms.most[cell]];
  const limit = least !== null && held < least ? least : most !== null && held > most ? most : null;
  if (limit === null) return null;
  const [agent, item] = [Math.floor(cell / itemCount), cell % itemCount];
  if (item === money?.item) {
    return {
      kind: 'bound',
      rule: 'canPay',
      agent,
      actual: amountOf(instance, -held),
      limit: amountOf(instance, -limit),
    };
  }
  return {
    kind: 'bound',
    rule: held < limit ? 'atLeast' : 'atMost',
    agent,
    item,
    actual: `${held}`,
    limit: `${limit}`,
  };
}

function brokenRow(problem: Problem, allocation: Allocation, { origin, limit }: NamedRow, load: bigint): Witness {
  const { instance, itemCount } = problem;
  switch (origin.rule) {
    case 'complete':
      return { kind: 'left-over', item: origin.item, copies: `${load - limit}` };
    case 'limit': {
      const { index, agent, scale } = origin;
      const [actual, bound] = [load, limit].map((amount) => formatRational(rational(amount, scale)));
      const name = limitName(instance, instance.limits[index]);
      return { kind: 'bound', rule: 'limit', index, name, ...(agent !== undefined && { agent }), actual, limit: bound };
    }
    case 'money-total': {
      const received = allocation.reduce((total, bundle) => total + bundle[itemCount - 1], 0n);
      const due = received + origin.sign * (limit - load);
      return {
        kind: 'bound',
        rule: 'money-total',
        actual: amountOf(instance, received),
        limit: amountOf(instance, due),
      };
    }
    default:
      return { kind: 'bound', ...origin, actual: `${load}`, limit: `${limit}` };
  }
}

/** Why a matrix is not an admissible allocation, or `null` if it is one. Counts come first, and left-over copies last. */
export function inadmissibility(problem: Problem, allocation: Allocation): Witness | null {
  const cells = cellsOf(allocation);
  const broken = problem.terms.rows.filter((row) => evaluate(row, cells) > row.limit);
  const witnessOf = (row?: NamedRow): Witness | null =>
    row ? brokenRow(problem, allocation, row, evaluate(row, cells)) : null;
  let witness = witnessOf(broken.find(({ origin }) => origin.rule === 'count'));
  for (let cell = 0; !witness && cell < cells.length; cell++) witness = brokenCell(problem, cell, cells[cell]);
  return witness ?? witnessOf(broken.find(({ origin }) => origin.rule !== 'complete') ?? broken[0]);
}
