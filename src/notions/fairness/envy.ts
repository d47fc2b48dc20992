import type { Form } from '../../linear/model.js';
import { formOf } from '../../linear/rows.js';
import { ONE, type Rational } from '../../numbers/rational.js';
import { type Allocation, itemsIn } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { worthTerms } from '../forms.js';
import type { Pair } from '../requirements.js';
import { Allowance, type Concession } from './allowance.js';

/** Which copies may be taken out: none, the best one, any that matters, or also any that is worth 0. */
export type UpTo = 'ef' | 'ef1' | 'efx' | 'efx0';

/** `agent` looking at `other`'s bundle. The envy is `otherFactor·v(agent, other) − ownFactor·v(agent)`. */
export interface Comparison {
  readonly agent: number;
  readonly other: number;
  readonly ownFactor: bigint;
  readonly otherFactor: bigint;
}

/** One at a time, since a thousand agents make a million pairs. */
export function* allPairs({ agentCount }: Problem): Generator<Pair> {
  for (let agent = 0; agent < agentCount; agent++) {
    for (let other = 0; other < agentCount; other++) if (other !== agent) yield [agent, other];
  }
}

/** `v(a)/w[a] ≥ α·v(a,b)/w[b]`, multiplied out. */
export const comparing = ({ entitlements }: Problem, [agent, other]: Pair, alpha: Rational = ONE): Comparison => ({
  agent,
  other,
  ownFactor: alpha.den * entitlements[other],
  otherFactor: alpha.num * entitlements[agent],
});

export const envyForm = (problem: Problem, { agent, other, ownFactor, otherFactor }: Comparison): Form =>
  formOf([...worthTerms(problem, agent, other, otherFactor), ...worthTerms(problem, agent, agent, -ownFactor)]);

/** The envy that does not count because nobody can split a cent: `unit / min(w[a], w[b])`, multiplied out. */
export const toleratedEnvy = ({ money }: Problem, { ownFactor, otherFactor }: Comparison): bigint =>
  money ? money.unitValue * (ownFactor > otherFactor ? ownFactor : otherFactor) : 0n;

/** Goods come out of the other's bundle, and chores out of the agent's own. Only `items` count, if they are given. */
export function envyAllowance(
  problem: Problem,
  comparison: Comparison,
  upTo: UpTo,
  items?: readonly number[],
): Allowance {
  const { agent, other, ownFactor, otherFactor } = comparison;
  const concessionsOf = (item: number): Concession[] => {
    const value = problem.values[agent][item];
    if (value < 0n) return [{ holder: agent, item, gain: -value * ownFactor }];
    return value > 0n || upTo === 'efx0' ? [{ holder: other, item, gain: value * otherFactor }] : [];
  };
  const concessions = upTo === 'ef' ? [] : (items ?? [...problem.counts.keys()]).flatMap(concessionsOf);
  return new Allowance(problem, upTo === 'ef1' ? 'largest' : 'smallest', concessions);
}

/** Whole numbers below this, and their sums and differences, are exact in doubles. */
const EXACT = 2 ** 51;

/** How the agents see one allocation. The work follows the cells that are held, which are usually few. */
export class Views {
  private readonly held: number[][] = [];
  private readonly own: bigint[] = [];
  /** The copies of `held`, and the entitlements, as doubles. */
  private readonly copies: number[][] = [];
  private readonly shares: number[];

  constructor(
    private readonly problem: Problem,
    private readonly allocation: Allocation,
  ) {
    this.shares = problem.entitlements.map(Number);
    for (const agent of allocation.keys()) this.refresh(agent);
  }

  /** Call after changing the agent's bundle. */
  refresh(agent: number): void {
    this.held[agent] = itemsIn(this.allocation[agent]);
    this.copies[agent] = this.held[agent].map((item) => Number(this.allocation[agent][item]));
    this.own[agent] = this.worth(agent, agent);
  }

  itemsOf(holder: number): readonly number[] {
    return this.held[holder];
  }

  /** The work of one agent's look at all the bundles. */
  get work(): number {
    return 1 + (this.held.reduce((cells, items) => cells + items.length, 4 * this.problem.itemCount) >> 7);
  }

  worth(agent: number, holder: number): bigint {
    const [values, bundle] = [this.problem.values[agent], this.allocation[holder]];
    let total = 0n;
    for (const item of this.held[holder]) total += values[item] * bundle[item];
    return total;
  }

  envy({ agent, other, ownFactor, otherFactor }: Comparison): bigint {
    return otherFactor * this.worth(agent, other) - ownFactor * this.own[agent];
  }

  /** The copy that the notion takes out for this pair. */
  concession(comparison: Comparison, upTo: UpTo): Concession | null {
    if (upTo === 'ef') return null;
    const items = [...this.held[comparison.agent], ...this.held[comparison.other]].sort((x, y) => x - y);
    return envyAllowance(this.problem, comparison, upTo, items).granted(this.allocation);
  }

  /** Those whom the agent envies; with `ef1`, by more than one copy. */
  envied(agent: number, upTo: 'ef' | 'ef1'): number[] {
    const { held, copies, shares } = this;
    const values = this.problem.values[agent].map(Number);
    const own = Number(this.own[agent]);
    const worstChore = held[agent].reduce((most, item) => Math.max(most, -values[item]), 0);
    const envied: number[] = [];
    for (let other = 0; other < held.length; other++) {
      if (other === agent) continue;
      const items = held[other];
      let theirs = 0;
      let size = Math.abs(own) + worstChore;
      let bestGood = 0;
      for (let place = 0; place < items.length; place++) {
        const value = values[items[place]];
        theirs += value * copies[other][place];
        size += Math.abs(value * copies[other][place]);
        if (value > bestGood) bestGood = value;
      }
      const forgiven = upTo === 'ef' ? 0 : Math.max(bestGood * shares[agent], worstChore * shares[other]);
      const isExact = (size + 1) * (shares[agent] + shares[other]) < EXACT;
      if (isExact ? theirs * shares[agent] - own * shares[other] > forgiven : this.envies([agent, other], upTo)) {
        envied.push(other);
      }
    }
    return envied;
  }

  private envies(pair: Pair, upTo: UpTo): boolean {
    const comparison = comparing(this.problem, pair);
    const envy = this.envy(comparison);
    return envy > 0n && envy > (this.concession(comparison, upTo)?.gain ?? 0n);
  }
}
