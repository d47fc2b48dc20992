// Positive weights under which every copy lies with an agent who bids most for it prove that nothing dominates an
// allocation. Each holder and rival bound the ratio of their two weights, so finding weights is a shortest-path
// problem with products for sums: Bellman–Ford, where a cycle of product below 1 shows that there are none.
import type { Task } from '../linear/task.js';
import { gcdOf, logOf } from '../numbers/integers.js';
import { commonDenominator, compare, multiply, ONE, type Rational, scaleToIntegers } from '../numbers/rational.js';
import { type Allocation, leftOver } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import { LOG_TOLERANCE } from './market/market.js';

/** `limits[from][to]` bounds `weight[to] / weight[from]` from above. The fractions are not reduced. */
type Limits = (Rational | undefined)[][];

/** The most even weights that support the allocation, or `null` if no positive weights do. */
export function* supportingWeights(problem: Problem, allocation: Allocation): Task<bigint[] | null> {
  const limits: Limits = problem.values.map(() => new Array(problem.agentCount));
  for (let item = 0; item < problem.itemCount; item++) {
    const column = problem.values.map((row) => row[item]);
    if (leftOver(problem, allocation, item) > 0n && (problem.complete || column.some((value) => value > 0n))) {
      return null;
    }
    let work = column.length;
    for (let holder = 0; holder < column.length; holder++) {
      if (allocation[holder][item] === 0n) continue;
      if ((column[holder] < 0n && !problem.complete) || !limitRivals(limits, column, holder)) return null;
      work += column.length;
    }
    yield work >> 3;
  }
  const weights = yield* largestWithin(limits);
  if (weights === null) return null;
  const whole = scaleToIntegers(weights, commonDenominator(weights));
  const divisor = gcdOf(whole);
  return whole.map((weight) => weight / divisor);
}

/** False if some rival outbids the holder whatever the weights. */
function limitRivals(limits: Limits, column: readonly bigint[], holder: number): boolean {
  const own = column[holder];
  const tighten = (from: number, to: number, num: bigint, den: bigint): void => {
    const known = limits[from][to];
    if (known === undefined || num * known.den < known.num * den) limits[from][to] = { num, den };
  };
  for (let rival = 0; rival < column.length; rival++) {
    const theirs = column[rival];
    if (rival === holder) continue;
    if (own > 0n && theirs > 0n) tighten(holder, rival, own, theirs);
    else if (own < 0n && theirs < 0n) tighten(rival, holder, -theirs, -own);
    else if (theirs > own) return false;
  }
  return true;
}

/** The largest weights, none above 1, that keep the limits. */
function* largestWithin(limits: Limits): Task<Rational[] | null> {
  const logLimits = limits.map((row) => Array.from(row, (limit) => (limit ? logOf(limit.num) - logOf(limit.den) : 0)));
  const weights = limits.map(() => ONE);
  const logs = limits.map(() => 0);
  const parents = limits.map(() => -1);
  // A set visits what is added while it is being walked, which makes it a queue without repeats.
  const pending = new Set(limits.keys());
  for (const from of pending) {
    pending.delete(from);
    let work = limits.length >> 4;
    for (let to = 0; to < limits.length; to++) {
      const limit = limits[from][to];
      if (limit === undefined || logs[from] + logLimits[from][to] > logs[to] + LOG_TOLERANCE) continue;
      const bound = { num: weights[from].num * limit.num, den: weights[from].den * limit.den };
      if (compare(bound, weights[to]) >= 0) continue;
      if (descendsFrom(parents, from, to)) return null;
      weights[to] = multiply(weights[from], limit);
      logs[to] = logs[from] + logLimits[from][to];
      parents[to] = from;
      pending.add(to);
      work += 4;
    }
    yield work;
  }
  return weights;
}

function descendsFrom(parents: readonly number[], agent: number, ancestor: number): boolean {
  for (let at = agent; at >= 0; at = parents[at]) if (at === ancestor) return true;
  return false;
}
