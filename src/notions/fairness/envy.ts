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

/** How the agents see one allocation. The work follows the cells that are held, which are usually few. */
export class Views {
  private readonly held: number[][];
  private readonly own: bigint[];

  constructor(
    private readonly problem: Problem,
    private readonly allocation: Allocation,
  ) {
    this.held = allocation.map(itemsIn);
    this.own = allocation.map((_, agent) => this.worth(agent, agent));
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
}
