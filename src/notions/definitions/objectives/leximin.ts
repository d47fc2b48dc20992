import { sum } from '../../../numbers/integers.js';
import { compare, type Rational, rational } from '../../../numbers/rational.js';
import { worth } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import type { ObjectiveDefinition } from '../definition.js';

/** By agent: what their worth is multiplied by before sorting. With money, the mean entitlement over their own. */
export function leximinFactors({ money, entitlements, scale }: Problem): Rational[] {
  const [whole, agents] = [sum(entitlements), BigInt(entitlements.length)];
  return entitlements.map((own) => (money ? rational(whole, agents * own * scale) : rational(1n, scale)));
}

/** The agents' values, sorted ascending, are lexicographically largest. */
export function leximin(problem: Problem): ObjectiveDefinition {
  const factors = leximinFactors(problem);
  return {
    value: (allocation) =>
      factors.map(({ num, den }, agent) => rational(num * worth(problem, allocation, agent), den)).sort(compare),
  };
}
