import { atMost } from '../../../linear/rows.js';
import { compare, ONE, type Rational, rational } from '../../../numbers/rational.js';
import type { Problem } from '../../../problem/problem.js';
import { worthForm } from '../../forms.js';
import type { Asked } from '../../parameters.js';
import { type Pair, requireGoods } from '../../requirements.js';
import type { ObjectiveDefinition } from '../definition.js';
import { allPairs, comparing, envyForm, Outlook } from '../fairness/envy.js';

/** The largest `α ≤ 1` with `v(a)/w[a] ≥ α·v(a,b)/w[b]` for all pairs is largest. */
export function envyRatio(problem: Problem, { name }: Asked): ObjectiveDefinition {
  requireGoods(problem, name, 'min-envy');
  const { entitlements } = problem;
  const pairs = (): Pair[] => [...allPairs(problem)];

  function ratioOf(outlook: Outlook, [agent, other]: Pair): Rational {
    const own = entitlements[other] * outlook.worth(agent, agent);
    const seen = entitlements[agent] * outlook.worth(agent, other);
    return own < seen ? rational(own, seen) : ONE;
  }

  return {
    value(allocation) {
      const outlook = new Outlook(problem, allocation);
      return [
        pairs()
          .map((pair) => ratioOf(outlook, pair))
          .reduce((least, ratio) => (compare(ratio, least) < 0 ? ratio : least), ONE),
      ];
    },
    betterThan([alpha]) {
      if (compare(alpha, ONE) >= 0) return [[]];
      // A bundle that looks worthless is not envied at any ratio, even by an agent who has nothing.
      return pairs().map((pair) => [
        atMost(envyForm(problem, comparing(problem, pair, alpha)), -1n),
        atMost(worthForm(problem, ...pair), 0n),
      ]);
    },
  };
}
