// A greedy split shows most of what is due, before any challenge is solved.

import { negated, variableForm } from '../../linear/rows.js';
import { finish, type Task } from '../../linear/task.js';
import { dot } from '../../numbers/integers.js';
import { type Allocation, allocationAt, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { type MaximinShare, tooLarge, worstOf } from '../definitions/fairness/mms.js';
import { inInstanceUnits } from '../forms.js';
import { rivalKey } from '../keys.js';
import type { NotionRules, Violation } from '../notion.js';
import type { Asked } from '../parameters.js';
import { greedySplit } from './greedy-split.js';
import { MOST_INITIAL_TERMS } from './rungs.js';

export function mmsRules(problem: Problem, { alpha, clause, challengesTo }: MaximinShare & Asked): NotionRules {
  const { values, counts, agentCount } = problem;
  const size = agentCount * counts.length;
  const isSmall = agentCount * size <= MOST_INITIAL_TERMS;
  const kept: Allocation[] = [];

  function* greedyFor(agent: number): Task<Allocation> {
    const split = kept[agent] ?? (yield* greedySplit(values[agent], counts, agentCount));
    if (isSmall) kept[agent] = split;
    return split;
  }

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

  function* scan(allocation: Allocation): Task<Violation | null> {
    for (const [agent, own] of values.entries()) {
      const least = tooLarge(problem, allocation, agent, alpha);
      const split = least * BigInt(agentCount) <= dot(own, counts) ? yield* greedyFor(agent) : null;
      if (split && least <= worstOf(problem, agent, split)) return violationBy(allocation, agent, split);
      yield (split ? size : counts.length) / 50;
    }
    return null;
  }

  return {
    *initialKeys() {
      for (const agent of isSmall ? values.keys() : []) yield rivalKey(agent, finish(greedyFor(agent)));
    },
    clause,
    violation: (allocation) => finish(scan(allocation)),
    scan,
    *challenges(allocation) {
      for (const agent of values.keys()) {
        yield counts.length;
        for (const { model } of challengesTo(allocation, agent)) {
          const prefer = negated(variableForm(model.lower.length - 1));
          yield { model, prefer, violation: (rival) => violationBy(allocation, agent, allocationAt(problem, rival)) };
        }
      }
    },
  };
}
