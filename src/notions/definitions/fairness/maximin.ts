// Egalitarian optimality. Any admissible rival shows that every agent is due what its worst-off agent has, and the
// challenge asks for a rival whose worst-off agent has more. A key is an agent and a rival.

import { atLeast, formOf } from '../../../linear/rows.js';
import { min } from '../../../numbers/integers.js';
import { type Allocation, worth } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { worthForm, worthTerms } from '../../forms.js';
import { readRivalKey } from '../../keys.js';
import { ModelBuilder } from '../../model-builder.js';
import type { Asked } from '../../parameters.js';
import { requireEqualEntitlements } from '../../requirements.js';
import { admissibleModel, isAdmissible } from '../admissible.js';
import type { Definition } from '../definition.js';

export interface Maximin extends Definition {
  readonly family: 'maximin';
  /** The model's last variable is what the rival's worst-off agent has. */
  challenges(allocation: Allocation): { readonly model: ModelBuilder }[];
}

export const lowestIn = (problem: Problem, allocation: Allocation): bigint =>
  allocation.map((_, agent) => worth(problem, allocation, agent)).reduce(min);

export function maximin(problem: Problem, { name }: Asked): Maximin {
  requireEqualEntitlements(problem, name);
  return {
    family: 'maximin',
    clause(key) {
      const claim = readRivalKey(problem, key);
      if (!claim || !isAdmissible(problem, claim.rival)) return null;
      return [atLeast(worthForm(problem, claim.agent), lowestIn(problem, claim.rival))];
    },
    challenges(allocation) {
      const model = new ModelBuilder(problem.terms, admissibleModel(problem).clauses);
      const least = lowestIn(problem, allocation) + 1n;
      const most = allocation.map((_, agent) => model.highest(worthForm(problem, agent))).reduce(min);
      if (least > most) return [];
      const lowest = model.variable(least, most, 'lowest worth');
      for (const agent of allocation.keys()) {
        model.require(
          atLeast(formOf([...worthTerms(problem, agent), [lowest, -1n]]), 0n),
          'has the lowest worth or more',
        );
      }
      return [{ model }];
    },
  };
}
