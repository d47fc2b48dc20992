// How a mediator ranks the allocations that qualify: by the largest envy, then by the worst off, and then by the rest of each.
import type { Task } from '../linear/task.js';
import { choiceOf, greedyPart, worthOfPart } from '../notions/definitions/fairness/fitting-part.js';
import type { Request } from '../notions/notion.js';
import { demands } from '../notions/request.js';
import { compareIntegers, lcm, max, min } from '../numbers/integers.js';
import { itemsIn } from '../problem/allocation.js';
import { hasUnequalLimits } from '../problem/problem.js';

/** By agent, in whole numbers: times `Scales.multiple`. Worths are per entitlement. */
export interface Standing {
  readonly envies: readonly bigint[];
  readonly worths: readonly bigint[];
  readonly largestEnvy: bigint;
  readonly leastWorth: bigint;
}

function compareSorted(left: readonly bigint[], right: readonly bigint[]): number {
  const [ours, theirs] = [left, right].map((list) => list.toSorted(compareIntegers));
  return ours.reduce((order, entry, rank) => order || compareIntegers(entry, theirs[rank]), 0);
}

const opposites = (list: readonly bigint[]): bigint[] => list.map((entry) => -entry);

/** Positive if `left` is the better. */
export const compareStandings = (left: Standing, right: Standing): number =>
  compareIntegers(right.largestEnvy, left.largestEnvy) ||
  compareIntegers(left.leastWorth, right.leastWorth) ||
  compareSorted(opposites(left.envies), opposites(right.envies)) ||
  compareSorted(left.worths, right.worths);

/** What each agent sees in one bundle, per entitlement of its holder. */
export type Sight = readonly bigint[];

export class Scales {
  readonly multiple: bigint;
  /** Whether a bundle counts only as far as it fits whoever looks at it. */
  readonly isFeasible: boolean;
  private readonly factors: readonly bigint[];

  constructor(readonly request: Request) {
    const { problem } = request;
    this.multiple = problem.entitlements.reduce(lcm);
    this.factors = problem.entitlements.map((entitlement) => this.multiple / entitlement);
    this.isFeasible = demands(request, 'feasibleEnvy') && hasUnequalLimits(problem);
  }

  /** The work of one look at a bundle of so many types. */
  workOf(types: number): number {
    return this.isFeasible ? 2 + types : 0.1 + types / 20;
  }

  seenBy(agent: number, holder: number, bundle: readonly bigint[], held: readonly number[]): bigint {
    const { problem } = this.request;
    if (this.isFeasible && agent !== holder) {
      const choice = choiceOf(problem, agent, bundle, held);
      return this.factors[holder] * worthOfPart(choice, greedyPart(choice), false);
    }
    let total = 0n;
    for (const item of held) total += problem.values[agent][item] * bundle[item];
    return this.factors[holder] * total;
  }

  *sightOf(holder: number, bundle: readonly bigint[]): Task<Sight> {
    const held = itemsIn(bundle);
    yield this.factors.length * this.workOf(held.length);
    return this.factors.map((_, agent) => this.seenBy(agent, holder, bundle, held));
  }

  *standingOf(sights: readonly Sight[]): Task<Standing> {
    const { entitlements } = this.request.problem;
    const worths = sights.map((sight, agent) => sight[agent]);
    const best = [...worths];
    for (const sight of sights) {
      for (let agent = 0; agent < best.length; agent++) if (sight[agent] > best[agent]) best[agent] = sight[agent];
    }
    yield 2 + best.length + best.length ** 2 / 50;
    const envies = best.map((seen, agent) => (seen - worths[agent]) * entitlements[agent]);
    return {
      envies,
      worths,
      largestEnvy: envies.reduce(max),
      leastWorth: worths.reduce(min),
    };
  }
}
