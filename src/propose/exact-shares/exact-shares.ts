// Agents who value things at the same prices are free of envy only with bundles of exactly, or very nearly, the same
// worth, which no rounding achieves. So what they hold and agree on is pooled and taken for cash, the cash is shared
// without envy, and each amount is then made up of copies, one agent after another. The whole tree would reduce a
// lattice over all cells at once.
import { isAnswer } from '../../decide/proposer.js';
import type { Setting } from '../../decide/trade-cut-loop.js';
import { solveModel } from '../../ilp/solve.js';
import { atLeast, equalTo, formOf } from '../../linear/rows.js';
import { type Task, within } from '../../linear/task.js';
import { sumForm } from '../../notions/forms.js';
import { dot, gcdOf, max, min, sum } from '../../numbers/integers.js';
import { type Random, seededRandom } from '../../numbers/random.js';
import type { Allocation } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { type Circle, circlesOf } from './circles.js';
import { exactBundle } from './exact-bundle.js';

const AMOUNTS_BUDGET = 20_000;
/** Each deals the copies differently. */
const ATTEMPTS = 3;

/** For each member, an amount of the pool with which they envy no other member. */
function* amountsFor(
  { values, entitlements }: Problem,
  { members, prices }: Circle,
  kept: Allocation,
  pool: readonly bigint[],
): Task<bigint[] | null> {
  const pooled = [...pool.keys()].filter((item) => pool[item] > 0n);
  const unit = gcdOf(pooled.map((item) => prices[item]));
  const worths = pooled.map((item) => (prices[item] / unit) * pool[item]);
  const clauses = equalTo(sumForm([...members.keys()]), sum(worths));
  // Where nobody keeps anything, the amounts are exact shares, and a ring of comparisons says so.
  const keepsNothing = members.every((agent) => kept[agent].every((copies) => copies === 0n));
  for (const [place, agent] of members.entries()) {
    const rate = (unit * values[agent][pooled[0]]) / prices[pooled[0]];
    const held = dot(values[agent], kept[agent]);
    for (const [there, other] of members.entries()) {
      if (other === agent || (keepsNothing && there !== (place + 1) % members.length)) continue;
      const [own, theirs] = [entitlements[agent], entitlements[other]];
      const lead = formOf([
        [place, theirs * rate],
        [there, -own * rate],
      ]);
      clauses.push([atLeast(lead, own * dot(values[agent], kept[other]) - theirs * held)]);
    }
    yield members.length;
  }
  const [lower, upper] = [min, max].map((side) => members.map(() => sum(worths.map((worth) => side(worth, 0n)))));
  const amounts = yield* within(AMOUNTS_BUDGET, solveModel({ lower, upper, clauses }));
  return amounts?.map((amount) => amount * unit) ?? null;
}

/** The allocation with no envy within any circle, or `null` if that is not reached. What is `pinned` stays. */
export function* evenOut(
  problem: Problem,
  circles: readonly Circle[],
  { allocation, pinned }: { readonly allocation: Allocation; readonly pinned?: Allocation },
  random: Random,
): Task<bigint[][] | null> {
  const result = allocation.map((bundle) => [...bundle]);
  for (const circle of circles) {
    const { members, prices } = circle;
    const pool = prices.map(() => 0n);
    for (const agent of members) {
      for (const item of prices.keys()) {
        const copies = prices[item] === 0n ? 0n : result[agent][item] - (pinned?.[agent][item] ?? 0n);
        pool[item] += copies;
        result[agent][item] -= copies;
      }
    }
    if (pool.every((copies) => copies === 0n)) continue;
    const amounts = yield* amountsFor(problem, circle, result, pool);
    if (!amounts) return null;
    for (const [place, agent] of members.entries()) {
      const bundle =
        place === members.length - 1 ? [...pool] : yield* exactBundle(prices, pool, amounts[place], random);
      if (!bundle) return null;
      for (const [item, copies] of bundle.entries()) {
        result[agent][item] += copies;
        pool[item] -= copies;
      }
    }
  }
  return result;
}

/** Evens out the market point. */
export function* cutExactShares(setting: Setting): Task<bigint[][] | undefined> {
  const circles = yield* circlesOf(setting.problem);
  const random = seededRandom(1);
  for (let attempt = 0; attempt < ATTEMPTS && circles.length > 0; attempt++) {
    const allocation = yield* evenOut(setting.problem, circles, yield* setting.market(), random);
    if (allocation && (yield* isAnswer(setting, allocation))) return allocation;
  }
  return undefined;
}
