// The admissible divisions of an instance, in floating point. Values and sizes must be whole. Money is counted in units.
import { total } from '../../src/experiments/statistics.js';
import type { Rational } from '../../src/numbers/rational.js';
import type { Instance } from '../../src/problem/instance.js';
import { raisedValues } from '../../src/problem/raised-values.js';
import type { Program, Term } from './program.js';

export interface Column {
  readonly least: number;
  readonly most: number;
  /** Whether `most` is a rule of its own, and does not follow from the rows. */
  readonly isCapped?: boolean;
  readonly isMoney?: boolean;
}

export interface Row {
  readonly terms: readonly Term[];
  readonly least: number;
  readonly most: number;
}

export interface FloatModel {
  readonly counts: readonly number[];
  readonly values: readonly (readonly number[])[];
  readonly entitlements: readonly number[];
  readonly columns: readonly Column[];
  readonly rows: readonly Row[];
  /** The column of each agent's copies of each type, and of their money if there is any. */
  readonly cells: readonly (readonly number[])[];
  readonly purses: readonly number[];
}

const float = ({ num, den }: Rational): number => Number(num) / Number(den);

/** What the bundle of `holder` is worth to `agent`. */
export const worth = ({ values, cells, purses }: FloatModel, agent: number, holder = agent): Term[] => [
  ...values[agent].map((value, item): Term => [cells[holder][item], value]),
  ...purses.slice(holder, holder + 1).map((purse): Term => [purse, 1]),
];

function limitRows({ capacities, limits }: Instance, cells: FloatModel['cells']): Row[] {
  return [
    ...capacities.flatMap((most, agent) =>
      most === null ? [] : { terms: cells[agent].map((cell): Term => [cell, 1]), least: -Infinity, most: Number(most) },
    ),
    ...limits.flatMap(({ items, sizes, agents, atLeast, atMost, together }) => {
      const loads = agents.map((agent) => items.map((item, place): Term => [cells[agent][item], float(sizes[place])]));
      const bounds = { least: atLeast ? float(atLeast) : -Infinity, most: atMost ? float(atMost) : Infinity };
      return (together ? [loads.flat()] : loads).map((terms) => ({ terms, ...bounds }));
    }),
  ];
}

export function floatModel(instance: Instance, isComplete: boolean): FloatModel {
  const { money, atLeast, atMost } = instance;
  const inUnits = (amount: Rational): number => Math.round(float(amount) / (money ? float(money.unit) : 1));
  const counts = instance.counts.map(Number);
  const values = raisedValues(instance).map((row) => row.map(inUnits));
  const columns: Column[] = [];
  const add = (column: Column): number => columns.push(column) - 1;
  const cells = values.map((_, agent) =>
    counts.map((count, item) => {
      const most = Math.min(count, Number(atMost[agent][item] ?? count));
      return add({ least: Number(atLeast[agent][item]), most, isCapped: most < count });
    }),
  );
  const sales: Term[] = [];
  const rows = counts.map((count, item): Row => {
    const price = money?.salePrices[item];
    const pile = price || !isComplete ? [add({ least: 0, most: count })] : [];
    if (price) sales.push([pile[0], -inUnits(price)]);
    return {
      terms: [...cells.map((bundle) => bundle[item]), ...pile].map((column) => [column, 1]),
      least: count,
      most: count,
    };
  });
  const cash = money ? inUnits(money.cash) : 0;
  // No fair division moves more money than this.
  const plenty =
    Math.abs(cash) + total(counts.map((count, item) => count * Math.max(...values.map((row) => Math.abs(row[item])))));
  const purses = (money?.canPay ?? []).map((most) =>
    add({ least: most ? -inUnits(most) : -plenty, most: plenty, isMoney: true }),
  );
  if (money) rows.push({ terms: [...purses.map((purse): Term => [purse, 1]), ...sales], least: cash, most: cash });
  const entitlements = instance.entitlements.map(float);
  return { counts, values, entitlements, columns, rows: [...rows, ...limitRows(instance, cells)], cells, purses };
}

/** Has the program maximise `gain` over the model, whose columns become its first. */
export function loadModel(
  program: Program,
  { columns, rows }: FloatModel,
  gain: readonly Term[],
  isWhole = true,
): void {
  const gains = new Map(gain);
  for (const [column, { least, most }] of columns.entries())
    program.addColumn(-(gains.get(column) ?? 0), least, most, isWhole);
  for (const { least, terms, most } of rows) program.addRow(least, terms, most);
}
