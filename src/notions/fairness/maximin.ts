import { negated, variableForm } from '../../linear/rows.js';
import { type Allocation, allocationAt, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { lowestIn, type Maximin } from '../definitions/fairness/maximin.js';
import { inInstanceUnits } from '../forms.js';
import { rivalKey } from '../keys.js';
import type { NotionRules, Violation } from '../notion.js';

export function maximinRules(problem: Problem, { clause, challenges }: Maximin): NotionRules {
  const agents = [...problem.values.keys()];

  function violationBy(allocation: Allocation, rival: Allocation): Violation {
    const has = lowestIn(problem, allocation);
    const agent = agents.findIndex((index) => worth(problem, allocation, index) === has);
    return {
      witness: {
        kind: 'share',
        agent,
        has: inInstanceUnits(problem, has),
        due: inInstanceUnits(problem, lowestIn(problem, rival)),
        rival: rival.map((bundle) => bundle.map(String)),
      },
      keys: [agent, ...agents.filter((other) => other !== agent)].map((owed) => rivalKey(owed, rival)),
    };
  }

  return {
    initialKeys: () => [],
    clause,
    violation: () => null,
    challenges: (allocation) =>
      challenges(allocation).map(({ model }) => ({
        model,
        prefer: negated(variableForm(model.lower.length - 1)),
        violation: (rival) => violationBy(allocation, allocationAt(problem, rival)),
      })),
  };
}
