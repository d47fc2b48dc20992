import { sum } from '../../numbers/integers.js';
import { worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { Key } from '../definitions/definition.js';
import type { Proportional } from '../definitions/fairness/prop.js';
import { inInstanceUnits } from '../forms.js';
import type { NotionRules } from '../notion.js';
import { levelsOf, MOST_INITIAL_RUNGS } from './rungs.js';

export function shareRules(problem: Problem, { dues, allowances, isShort, clause }: Proportional): NotionRules {
  const { agentCount, itemCount, entitlements } = problem;
  const rungs = (wholeLadders: boolean): Key[] =>
    allowances.flatMap((allowance, agent) => levelsOf(allowance, wholeLadders).map((level) => [BigInt(agent), level]));
  return {
    initialKeys: () => rungs(agentCount * itemCount <= MOST_INITIAL_RUNGS),
    allKeys: () => rungs(true),
    clause,
    violation(allocation) {
      const short = [...allocation.keys()].filter((agent) => isShort(allocation, agent));
      if (short.length === 0) return null;
      const [agent] = short;
      return {
        witness: {
          kind: 'share',
          agent,
          has: inInstanceUnits(problem, worth(problem, allocation, agent)),
          due: inInstanceUnits(problem, dues[agent], sum(entitlements)),
        },
        keys: short.map((one) => [BigInt(one), allowances[one].granted(allocation)?.gain ?? 0n]),
      };
    },
  };
}
