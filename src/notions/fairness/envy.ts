import type { Form } from '../../linear/model.js';
import { formOf } from '../../linear/rows.js';
import { ONE, type Rational } from '../../numbers/rational.js';
import { type Allocation, worth } from '../../problem/allocation.js';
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

export const allPairs = ({ values }: Problem): Pair[] =>
  values.flatMap((_, agent) => values.map((_, other): Pair => [agent, other]).filter(([, other]) => other !== agent));

/** `v(a)/w[a] ≥ α·v(a,b)/w[b]`, multiplied out. */
export const comparing = ({ entitlements }: Problem, [agent, other]: Pair, alpha: Rational = ONE): Comparison => ({
  agent,
  other,
  ownFactor: alpha.den * entitlements[other],
  otherFactor: alpha.num * entitlements[agent],
});

export const envyOf = (problem: Problem, allocation: Allocation, comparison: Comparison): bigint =>
  comparison.otherFactor * worth(problem, allocation, comparison.agent, comparison.other) -
  comparison.ownFactor * worth(problem, allocation, comparison.agent);

export const envyForm = (problem: Problem, { agent, other, ownFactor, otherFactor }: Comparison): Form =>
  formOf([...worthTerms(problem, agent, other, otherFactor), ...worthTerms(problem, agent, agent, -ownFactor)]);

/** Goods come out of the other's bundle, and chores out of the agent's own. */
export function envyAllowance(problem: Problem, comparison: Comparison, upTo: UpTo): Allowance {
  const { agent, other, ownFactor, otherFactor } = comparison;
  const concessionsOf = (value: bigint, item: number): Concession[] => {
    if (value < 0n) return [{ holder: agent, item, gain: -value * ownFactor }];
    return value > 0n || upTo === 'efx0' ? [{ holder: other, item, gain: value * otherFactor }] : [];
  };
  const concessions = upTo === 'ef' ? [] : problem.values[agent].flatMap(concessionsOf);
  return new Allowance(problem, upTo === 'ef1' ? 'largest' : 'smallest', concessions);
}
