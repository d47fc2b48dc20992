// Where everyone values things at the same prices, each bundle must be worth exactly its share. That is one equation
// for each agent, and they can be solved one after another, in a few types each, where the whole tree would reduce a
// lattice over all cells at once. Each bundle stays near an even slice, so that those who come later have a choice.

import { isAnswer } from '../decide/proposer.js';
import { sharedValues } from '../decide/reasons/like-minded.js';
import type { Setting } from '../decide/trade-cut-loop.js';
import { solveModel } from '../ilp/solve.js';
import { equalTo, formOf } from '../linear/rows.js';
import { type Task, within } from '../linear/task.js';
import { abs, compareIntegers, dot, max, min, sum } from '../numbers/integers.js';

const MOVING_TYPES = 16;
const BUDGET = 30_000;

/** `part / whole` of each type, rounded so that the worth comes near to `due`. */
function evenSlice(
  prices: readonly bigint[],
  left: readonly bigint[],
  part: bigint,
  whole: bigint,
  due: bigint,
): bigint[] {
  const slice = left.map((copies) => (copies * part) / whole);
  let lacking = due - dot(prices, slice);
  for (const item of [...prices.keys()].sort((x, y) => compareIntegers(abs(prices[y]), abs(prices[x])))) {
    if (slice[item] === left[item] || abs(lacking - prices[item]) >= abs(lacking)) continue;
    slice[item]++;
    lacking -= prices[item];
  }
  return slice;
}

/** A bundle worth exactly `part / whole` of what is left. */
function* exactShare(
  prices: readonly bigint[],
  left: readonly bigint[],
  part: bigint,
  whole: bigint,
): Task<bigint[] | null> {
  const total = dot(prices, left) * part;
  if (total % whole !== 0n) return null;
  const bundle = evenSlice(prices, left, part, whole, total / whole);
  const moving = [...prices.keys()]
    .filter((item) => prices[item] !== 0n && left[item] > 0n)
    .sort((x, y) => compareIntegers(left[y], left[x]))
    .slice(0, MOVING_TYPES);
  const change = formOf(moving.map((item, variable) => [variable, prices[item]]));
  const clauses = equalTo(change, total / whole - dot(prices, bundle));
  for (const radius of [16n, 1024n, left.reduce(max, 0n)]) {
    const lower = moving.map((item) => -min(radius, bundle[item]));
    const upper = moving.map((item) => min(radius, left[item] - bundle[item]));
    const offsets = yield* within(BUDGET, solveModel({ lower, upper, clauses }));
    if (!offsets) continue;
    for (const [variable, item] of moving.entries()) bundle[item] += offsets[variable];
    return bundle;
  }
  return null;
}

export function* cutExactShares(setting: Setting): Task<bigint[][] | undefined> {
  const { counts, entitlements } = setting.problem;
  const prices = sharedValues(setting.problem);
  if (!prices) return undefined;
  const allocation: bigint[][] = [];
  let left = counts;
  for (const [agent, entitlement] of entitlements.entries()) {
    const bundle: bigint[] | null = yield* exactShare(prices, left, entitlement, sum(entitlements.slice(agent)));
    if (!bundle) return undefined;
    allocation.push(bundle);
    left = left.map((copies, item) => copies - bundle[item]);
  }
  return (yield* isAnswer(setting, allocation)) ? allocation : undefined;
}
