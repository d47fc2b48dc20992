// From the editor's draft to the engine's instance and options.

import type { SolveOptions } from '../../src/api/result.js';
import { barredWorth } from '../../src/formats/barred.js';
import { max, min } from '../../src/numbers/integers.js';
import { formatRational, subtract, toNumber, ZERO } from '../../src/numbers/rational.js';
import { InputError } from '../../src/problem/errors.js';
import type { Instance, LimitInput, MoneyInput } from '../../src/problem/instance.js';
import { readInstance } from '../../src/problem/validate.js';
import { type Choices, type Draft, isBlank, itemLabel, personLabels, usedRows } from './draft.js';
import { mistakesIn } from './mistakes.js';
import { exact, exactOrNull, type Numbers, numberIn, numbersOf, readGap, readSeconds } from './numbers.js';

/** For each row that takes part, its place among the instance's items. */
type Positions = ReadonlyMap<number, number>;

/** Where several rules speak of the same person and item, all of them hold. */
function boundsOf(draft: Draft, positions: Positions, numbers: Numbers): Pick<Instance, 'atLeast' | 'atMost'> {
  const { people, items, rules, oneOfEach, blankIsBanned } = draft;
  const rows = [...positions.keys()];
  const atLeast = people.map(() => rows.map(() => 0n));
  const atMost = people.map((_, person) =>
    rows.map((row): bigint | null =>
      blankIsBanned && isBlank(items[row].values[person]) ? 0n : oneOfEach ? 1n : null,
    ),
  );
  for (const rule of rules) {
    const [agent, item, copies] = [rule.person, positions.get(rule.item) ?? 0, numberIn(numbers.rule(rule)).num];
    if (rule.kind === 'atLeast') atLeast[agent][item] = max(atLeast[agent][item], copies);
    else atMost[agent][item] = min(atMost[agent][item] ?? copies, copies);
  }
  return { atLeast, atMost };
}

function valuesOf(
  { items, blankIsBanned }: Draft,
  rows: readonly number[],
  numbers: Numbers,
  person: number,
): string[] {
  const values = rows.map((row) => numberIn(numbers.item(items[row]).values[person]));
  const blank = blankIsBanned ? barredWorth(values) : ZERO;
  return rows.map((row, at) => formatRational(isBlank(items[row].values[person]) ? blank : values[at]));
}

const limitsOf = ({ limits, items }: Draft, positions: Positions, numbers: Numbers): LimitInput[] =>
  limits.map(({ name, items: chosen, people, measure, atLeast, atMost, together }) => {
    const rows = chosen?.filter((row) => positions.has(row)) ?? [...positions.keys()];
    return {
      name: name.trim(),
      items: rows.map((row) => positions.get(row) ?? 0),
      sizes: measure === null ? undefined : rows.map((row) => exact(numbers.size(items[row].sizes[measure]))),
      agents: people ?? undefined,
      atLeast: exactOrNull(numbers.optional(atLeast)),
      atMost: exactOrNull(numbers.optional(atMost)),
      together,
    };
  });

function moneyOf({ money, people, items }: Draft, rows: readonly number[], numbers: Numbers): MoneyInput | undefined {
  if (!money) return undefined;
  const cash = numberIn(numbers.value(money.cash));
  return {
    cash: formatRational(money.isOwed ? subtract(ZERO, cash) : cash),
    unit: exact(numbers.unit(money.unit)),
    canPay: people.map(({ canPay }) => exactOrNull(numbers.optional(canPay))),
    salePrices: rows.map((row) => exactOrNull(numbers.optional(items[row].salePrice))),
  };
}

/** Throws an `InputError` for a draft that has mistakes, or is beyond the engine's limits. */
export function toInstance(draft: Draft): Instance {
  if (mistakesIn(draft).length > 0) throw new InputError('Some entries need another look. Mend the marked ones first.');
  const [rows, numbers] = [usedRows(draft), numbersOf(draft)];
  const positions = new Map(rows.map((row, position) => [row, position]));
  return readInstance({
    agents: personLabels(draft),
    items: rows.map((row) => itemLabel(draft, row)),
    counts: rows.map((row) => exact(numbers.item(draft.items[row]).count)),
    values: draft.people.map((_, person) => valuesOf(draft, rows, numbers, person)),
    entitlements: draft.people.map(({ entitlement }) => exact(numbers.entitlement(entitlement))),
    capacities: draft.people.map(({ capacity }) => exactOrNull(numbers.capacity(capacity))),
    graph: draft.graph,
    ...boundsOf(draft, positions, numbers),
    limits: limitsOf(draft, positions, numbers),
    money: moneyOf(draft, rows, numbers),
  });
}

export const toOptions = ({ fair, efficient, objective, timeLimit, gap, polish }: Choices): SolveOptions => ({
  fair,
  efficient,
  objective: objective || undefined,
  gap: objective && !isBlank(gap) ? exact(readGap(gap)) : undefined,
  polish,
  timeLimit: toNumber(numberIn(readSeconds(timeLimit))),
});
