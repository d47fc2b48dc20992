// Egalitarian optimality. Any admissible rival shows that every agent is due what its worst-off agent has, and the
// challenge asks for a rival whose worst-off agent has more. A key is an agent and a rival.
import { atLeast, formOf, negated, variableForm } from '../../linear/rows.js';
import { min } from '../../numbers/integers.js';
import { type Allocation, allocationAt, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { admissibleModel, inadmissibility } from '../admissible.js';
import { inInstanceUnits, worthForm, worthTerms } from '../forms.js';
import { readRivalKey, rivalKey } from '../keys.js';
import { ModelBuilder } from '../model-builder.js';
import type { NotionRules, Violation } from '../notion.js';
import type { Asked } from '../parameters.js';
import { requireEqualEntitlements } from '../requirements.js';

export function maximin(problem: Problem, { name }: Asked): NotionRules {
  requireEqualEntitlements(problem, name);
  const agents = [...problem.values.keys()];
  const lowestIn = (allocation: Allocation): bigint =>
    agents.map((agent) => worth(problem, allocation, agent)).reduce(min);

  function violationBy(allocation: Allocation, rival: Allocation): Violation {
    const has = lowestIn(allocation);
    const agent = agents.findIndex((index) => worth(problem, allocation, index) === has);
    return {
      witness: {
        kind: 'share',
        agent,
        has: inInstanceUnits(problem, has),
        due: inInstanceUnits(problem, lowestIn(rival)),
        rival: rival.map((bundle) => bundle.map(String)),
      },
      keys: [agent, ...agents.filter((other) => other !== agent)].map((owed) => rivalKey(owed, rival)),
    };
  }

  return {
    initialKeys: () => [],
    clause(key) {
      const claim = readRivalKey(problem, key);
      if (!claim || inadmissibility(problem, claim.rival)) return null;
      return [atLeast(worthForm(problem, claim.agent), lowestIn(claim.rival))];
    },
    violation: () => null,
    challenges(allocation) {
      const admissible = admissibleModel(problem);
      const model = new ModelBuilder(admissible, admissible.clauses);
      const least = lowestIn(allocation) + 1n;
      const most = agents.map((agent) => model.highest(worthForm(problem, agent))).reduce(min);
      if (least > most) return [];
      const lowest = model.variable(least, most);
      for (const agent of agents) model.require(atLeast(formOf([...worthTerms(problem, agent), [lowest, -1n]]), 0n));
      return [
        {
          model,
          prefer: negated(variableForm(lowest)),
          violation: (rival) => violationBy(allocation, allocationAt(problem, rival)),
        },
      ];
    },
  };
}
