// A greedy split shows most of what is due, before any challenge is solved.

import { negated, variableForm } from '../../linear/rows.js';
import { dot } from '../../numbers/integers.js';
import { type Allocation, allocationAt, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { type MaximinShare, tooLarge, worstOf } from '../definitions/fairness/mms.js';
import { inInstanceUnits } from '../forms.js';
import { rivalKey } from '../keys.js';
import type { NotionRules, Violation } from '../notion.js';
import type { Asked } from '../parameters.js';
import { greedySplit } from './greedy-split.js';

export function mmsRules(problem: Problem, { alpha, clause, challenges }: MaximinShare & Asked): NotionRules {
  const { values, counts, agentCount } = problem;
  const greedy: Allocation[] = [];
  const greedyFor = (agent: number): Allocation => (greedy[agent] ??= greedySplit(values[agent], counts, agentCount));

  const violationBy = (allocation: Allocation, agent: number, split: Allocation): Violation => ({
    witness: {
      kind: 'share',
      agent,
      has: inInstanceUnits(problem, worth(problem, allocation, agent)),
      due: inInstanceUnits(problem, alpha.num * worstOf(problem, agent, split), alpha.den),
      rival: split.map((bundle) => bundle.map(String)),
    },
    keys: [rivalKey(agent, split)],
  });

  return {
    initialKeys: () => values.map((_, agent) => rivalKey(agent, greedyFor(agent))),
    clause,
    violation(allocation) {
      const agent = values.findIndex((_, index) => {
        const least = tooLarge(problem, allocation, index, alpha);
        return (
          least * BigInt(agentCount) <= dot(values[index], counts) && least <= worstOf(problem, index, greedyFor(index))
        );
      });
      return agent < 0 ? null : violationBy(allocation, agent, greedyFor(agent));
    },
    challenges: (allocation) =>
      challenges(allocation).map(({ model, agent }) => ({
        model,
        prefer: negated(variableForm(model.lower.length - 1)),
        violation: (rival) => violationBy(allocation, agent, allocationAt(problem, rival)),
      })),
  };
}
