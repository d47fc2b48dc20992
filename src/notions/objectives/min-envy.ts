import { atMost } from '../../linear/rows.js';
import { ceilDiv } from '../../numbers/integers.js';
import { compare, rational, ZERO } from '../../numbers/rational.js';
import type { Problem } from '../../problem/problem.js';
import { allPairs, comparing, envyForm, Views } from '../fairness/envy.js';
import type { ObjectiveRules } from '../notion.js';

/** The largest envy, `max(0, v(a,b)·w[a]/w[b] − v(a))` over all pairs, is smallest. */
export function minEnvy(problem: Problem): ObjectiveRules {
  const comparisons = () => Array.from(allPairs(problem), (pair) => comparing(problem, pair));
  return {
    value(allocation) {
      const views = new Views(problem, allocation);
      return [
        comparisons()
          .map((comparison) => rational(views.envy(comparison), comparison.ownFactor * problem.scale))
          .reduce((most, envy) => (compare(envy, most) > 0 ? envy : most), ZERO),
      ];
    },
    compare: ([left], [right]) => compare(right, left),
    perfectWith: 'ef',
    betterThan([{ num, den }]) {
      if (num <= 0n) return [[]];
      return comparisons().map((comparison) => [
        atMost(envyForm(problem, comparison), ceilDiv(num * comparison.ownFactor * problem.scale, den) - 1n),
      ]);
    },
  };
}
