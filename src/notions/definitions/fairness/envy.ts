import type { Form } from '../../../linear/model.js';
import { formOf } from '../../../linear/rows.js';
import { ONE, type Rational } from '../../../numbers/rational.js';
import { type Allocation, itemsIn } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { worthTerms } from '../../forms.js';
import { isIndex } from '../../keys.js';
import type { Asked } from '../../parameters.js';
import type { Pair } from '../../requirements.js';
import type { Key } from '../definition.js';
import { Allowance, type Concession } from './allowance.js';

/** Which copies may be taken out: none, the best one, any that matters, or also any that is worth 0. */
export type UpTo = 'ef' | 'ef1' | 'efx' | 'efx0';

/** Every notion of envy ends in one of these names. */
export const upToOf = ({ stem }: Asked): UpTo => stem.slice(stem.indexOf('-') + 1) as UpTo;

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

/** The first two entries of a key, if they are two agents. */
export const readPair = ({ agentCount }: Problem, [agent, other]: Key): Pair | null =>
  isIndex(agent, agentCount) && isIndex(other, agentCount) && agent !== other ? [Number(agent), Number(other)] : null;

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

/** How the agents see one allocation. The work follows the cells that are held, which are usually few. */
export class Outlook {
  protected readonly held: number[][];
  protected readonly own: bigint[];

  constructor(
    protected readonly problem: Problem,
    readonly allocation: Allocation,
  ) {
    this.held = allocation.map(itemsIn);
    this.own = allocation.map((_, agent) => this.worth(agent, agent));
  }

  itemsOf(holder: number): readonly number[] {
    return this.held[holder];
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

  /** Whether the envy outlasts what is tolerated and what is taken out. */
  envies(comparison: Comparison, upTo: UpTo): boolean {
    const envy = this.envy(comparison) - toleratedEnvy(this.problem, comparison);
    return envy > 0n && envy > (this.concession(comparison, upTo)?.gain ?? 0n);
  }
}
