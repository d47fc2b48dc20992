import { productOf } from '../../../numbers/integers.js';
import { rational } from '../../../numbers/rational.js';
import { worth } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import type { Asked } from '../../parameters.js';
import { requireGoods } from '../../requirements.js';
import type { ObjectiveDefinition } from '../definition.js';

/** The most agents with a positive value, then the largest product of those values (Caragiannis et al., 2016). */
export function nash(problem: Problem, { name }: Asked): ObjectiveDefinition {
  requireGoods(problem, name, 'leximin or welfare');
  return {
    value(allocation) {
      const positive = allocation.map((_, agent) => worth(problem, allocation, agent)).filter((value) => value > 0n);
      const agents = BigInt(positive.length);
      const product = productOf(positive);
      return [rational(agents), rational(product, problem.scale ** agents)];
    },
  };
}
