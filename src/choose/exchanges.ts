// Gifts and swaps between two agents, beginning with whoever has most to complain of.
import type { Task } from '../linear/task.js';
import { compareIntegers } from '../numbers/integers.js';
import { type Allocation, itemsIn, type Trade } from '../problem/allocation.js';
import { Holdings } from '../problem/holdings.js';
import { type Appraisal, appraise, beats } from './appraisal.js';
import type { Scales } from './standing.js';

/** Bundles that the trade leaves alone are not copied. */
export function afterTrade(allocation: Allocation, trade: Trade, times = 1n): Allocation {
  const changed = [...allocation];
  for (const { from, to, item, copies } of trade) {
    changed[from] = changed[from].with(item, changed[from][item] - times * copies);
    changed[to] = changed[to].with(item, changed[to][item] + times * copies);
  }
  return changed;
}

/** The agent takes a copy of one type from the other, or gives one, or both. */
export const exchange = (agent: number, other: number, taken: number | null, given: number | null): Trade => [
  ...(taken === null ? [] : [{ from: other, to: agent, item: taken, copies: 1n }]),
  ...(given === null ? [] : [{ from: agent, to: other, item: given, copies: 1n }]),
];

export const swapOfBundles = (allocation: Allocation, agent: number, other: number): Trade => [
  ...itemsIn(allocation[other]).map((item) => ({ from: other, to: agent, item, copies: allocation[other][item] })),
  ...itemsIn(allocation[agent]).map((item) => ({ from: agent, to: other, item, copies: allocation[agent][item] })),
];

function* pairsByGrievance({ sights, standing: { envies, worths } }: Appraisal): Generator<[number, number]> {
  const agents = [...sights.keys()];
  const aggrieved = agents.toSorted(
    (left, right) => compareIntegers(envies[right], envies[left]) || compareIntegers(worths[left], worths[right]),
  );
  for (const agent of aggrieved) {
    const envied = agents.toSorted((left, right) => compareIntegers(sights[right][agent], sights[left][agent]));
    for (const other of envied) if (other !== agent) yield [agent, other];
  }
}

interface Offer {
  readonly trade: Trade;
  /** What it adds to the worth of the agent, and to that of the other. */
  readonly gains: readonly [bigint, bigint];
}

/** Whether exchanges with these gains are worth a closer look. */
export type Screen = (agents: readonly [number, number], gains: Offer['gains']) => boolean;

/** Those from which the agent gains, the least wasteful first, since they are the likeliest to be efficient. */
function* offersBetween(scales: Scales, allocation: Allocation, pair: [number, number], screen: Screen): Task<Offer[]> {
  const [agent, other] = pair;
  const [own, theirs] = pair.map((one) => scales.request.problem.values[one]);
  const gainBy = (values: readonly bigint[], taken: number | null, given: number | null): bigint =>
    (taken === null ? 0n : values[taken]) - (given === null ? 0n : values[given]);
  const offers: Offer[] = [];
  const givable = [null, ...itemsIn(allocation[agent])];
  for (const taken of [null, ...itemsIn(allocation[other])]) {
    for (const given of givable) {
      const gains = [gainBy(own, taken, given), -gainBy(theirs, taken, given)] as const;
      if (gains[0] >= 0n && taken !== given && screen(pair, gains))
        offers.push({ trade: exchange(agent, other, taken, given), gains });
    }
    yield givable.length / 3;
  }
  yield offers.length;
  return offers.sort(({ gains: [got, lost] }, { gains: [gotToo, lostToo] }) =>
    compareIntegers(lostToo * got, lost * gotToo),
  );
}

/** Whether the two agents of a trade, looking only at each other, leave it a chance. */
function isPromising(scales: Scales, now: Appraisal, after: Allocation, pair: [number, number]): boolean {
  const { largestEnvy } = now.standing;
  const held = pair.map((holder) => itemsIn(after[holder]));
  return pair.every((agent, side) => {
    const seen = pair.map((holder, place) => scales.seenBy(agent, holder, after[holder], held[place]));
    const rest = now.sights.reduce(
      (most, sight, holder) => (sight[agent] > most && !pair.includes(holder) ? sight[agent] : most),
      seen[1 - side],
    );
    return (rest - seen[side]) * scales.request.problem.entitlements[agent] <= largestEnvy;
  });
}

/** The first admissible exchange that ranks higher and that `qualified` makes an answer of, or `null` if there is none. */
export function* betterByExchange(
  scales: Scales,
  now: Appraisal,
  screen: Screen,
  qualified: (candidate: Appraisal) => Task<Appraisal | null>,
): Task<Appraisal | null> {
  const { problem } = scales.request;
  const holdings = new Holdings(problem, now.allocation);
  yield (problem.agentCount * problem.itemCount) / 10;
  for (const pair of pairsByGrievance(now)) {
    for (const { trade } of yield* offersBetween(scales, now.allocation, pair, screen)) {
      const after = afterTrade(now.allocation, trade);
      yield 1 + (problem.agentCount + problem.itemCount) / 10 + 4 * scales.workOf(4);
      if (!isPromising(scales, now, after, pair) || holdings.room(trade) === 0n) continue;
      const single = yield* appraise(scales, after, now);
      if (!beats(single, now)) continue;
      let bulk = single;
      for (let times = 2n; holdings.room(trade, times) === times; times *= 2n) {
        const more = yield* appraise(scales, afterTrade(now.allocation, trade, times), now);
        if (!beats(more, bulk)) break;
        bulk = more;
      }
      const answer = yield* qualified(bulk);
      if (answer) return answer;
    }
  }
  return null;
}
