// The ideals are those of the market in which copies can be cut, so that no term of the budget's row is negative, and
// everything is measured in small parts of that budget: the numbers stay small at any count.
import type { Goal } from '../../decide/candidates.js';
import type { Clause, Point, Row } from '../../linear/model.js';
import { evaluate } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { bitLength, dot, floorRoot, gcdOf, max, min, productOf } from '../../numbers/integers.js';
import { scaledLog } from '../../numbers/logarithm.js';
import { divisibleOptimum } from '../../optimise/nash/divisible-optimum.js';
import { type Allocation, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { type Ideals, MOST_BITS, type ProductContest, reachingProduct } from '../../proof/better/nash.js';
import { Citing } from './citing.js';
import { projected } from './narrowing.js';

/** The budget has about this many bits. */
const RESOLUTION = 18;
/** A tangent is added once the relaxed point is this part of the budget below it. */
const TOLERANCE = 1024n;
const FIRST_FACTOR_BITS = 12;

/** What a tangent's row makes of one unit of the deviation. */
const unitOf = (tangent: Row, deviation: number): bigint => -tangent.coefficients[tangent.variables.indexOf(deviation)];

/** The tangents that hold up one agent's deviation. */
class Tangents {
  private readonly touched = new Set<bigint>();

  constructor(
    private readonly citing: Citing,
    private readonly agent: number,
    private readonly standing: ProductContest['standings'][number],
    private readonly budget: bigint,
  ) {}

  at(worth: bigint): Clause[] {
    const place = max(this.standing.unit, worth);
    if (this.touched.has(place)) return [];
    this.touched.add(place);
    return [this.citing.cite('tangent', [BigInt(this.agent), place])];
  }

  separate(floor: Point): Clause[] {
    const { unit, steps, deviation } = this.standing;
    const worth = max(unit, unit * floor[steps]);
    if (this.touched.has(worth)) return [];
    const [row] = this.citing.cite('tangent', [BigInt(this.agent), worth]);
    return evaluate(row, floor) > row.limit + unitOf(row, deviation) * (1n + this.budget / TOLERANCE)
      ? this.at(worth)
      : [];
  }
}

/** On both sides of the ideal, as far as the budget reaches, and closer together near it. */
function firstWorths({ bits, total, weights }: Ideals, agent: number, budget: bigint): bigint[] {
  const one = 1n << BigInt(bits);
  const ideal = total / weights[agent];
  const reach = floorRoot(2n * budget * one, 2) + 1n;
  const sides = [(-2n * min(reach, one)) / 3n, reach / 2n + budget];
  return [ideal, ...sides.flatMap((side) => [1n, 2n, 4n].map((part) => ideal + (ideal * side) / (one * part)))];
}

/** Against an allocation whose product is below `least`. Factors near `1/v` turn the inequality of the means against it. */
function productCuts(citing: Citing, worths: readonly bigint[], least: bigint): Clause[] {
  const positive = (list: readonly bigint[]): bigint[] => list.filter((entry) => entry > 0n);
  const served = positive(worths).length;
  const [k, largest] = [BigInt(served), worths.reduce(max)];
  const beyond = citing.cite('beyond', worths);
  // The factors get no more digits than they need, since floating point copes with only so many.
  for (let bits = FIRST_FACTOR_BITS; bits <= 2 * (bitLength(largest) + FIRST_FACTOR_BITS); bits += bits >> 1) {
    const rough = worths.map((value) => value && (largest << BigInt(bits)) / value);
    const divisor = gcdOf(rough);
    const factors = rough.map((factor) => factor / divisor);
    const bound = floorRoot(k ** k * least * productOf(positive(factors)) - 1n, served) + 1n;
    if (bound > dot(factors, worths)) return [citing.cite('means', [bound, ...factors]), beyond];
  }
  return [beyond];
}

export function* productGoal(problem: Problem, served: number, least: bigint): Task<{ goal: Goal; ideals: Ideals }> {
  const k = BigInt(served);
  const { total, weights, prices, lightest } = yield* divisibleOptimum(problem, served);
  const [ideal, wanted] = [total ** k, k ** k * lightest * least];
  const bits = Math.min(MOST_BITS, RESOLUTION + Math.max(0, bitLength(wanted) - bitLength(ideal - wanted)));
  const ideals = { bits, total, weights: weights.map((weight) => k * weight || total) };
  const budget = max(0n, scaledLog(ideal, wanted, bits)) + 4n * BigInt(problem.agentCount + 1);
  const contest = reachingProduct(problem, served, least, ideals);
  const citing = new Citing(problem, contest);
  const tangents = contest.standings.map((standing, agent) => new Tangents(citing, agent, standing, budget));
  // Where not all are served, most bundles are single copies, for which the tangent at the least worth is exact.
  const lowest = served < problem.agentCount ? [0n] : [];
  const first = tangents.map((own, agent) =>
    [...firstWorths(ideals, agent, budget), ...lowest].flatMap((place) => own.at(place)),
  );
  const withinBudget = citing.cite('budget', [2n * budget, ...prices.map((price) => k * price)]);
  const { model, standings } = contest;
  const losses = projected(model, [[withinBudget, 1n]], (variable) => variable < standings[0].steps);
  const ranges = standings.flatMap(({ steps, deviation }, agent) =>
    first[agent].map((tangent) => {
      const summands = [
        [tangent, 1n],
        [withinBudget, unitOf(tangent[0], deviation)],
      ] as const;
      return projected(model, summands, (variable) => variable === steps);
    }),
  );
  const reject = (allocation: Allocation): Clause[] => {
    const worths = allocation.map((_, agent) => worth(problem, allocation, agent));
    const positive = worths.filter((value) => value > 0n);
    return positive.length === served && productOf(positive) < least ? productCuts(citing, worths, least) : [];
  };
  const separate = (floor: Point): Clause[] => tangents.flatMap((own) => own.separate(floor));
  const goal = citing.goal([withinBudget, ...first.flat()]);
  return { ideals, goal: { ...goal, implied: [losses, ...ranges], guide: withinBudget[0], separate, reject } };
}
