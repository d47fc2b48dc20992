// Proportionality, exact or up to one copy. A key is `[agent, level]`: a rung of that agent's ladder. Amounts are
// multiplied by the sum of the entitlements, so that they stay whole.
import { atLeast, formOf } from '../../linear/rows.js';
import { abs, dot, sum } from '../../numbers/integers.js';
import { worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { inInstanceUnits, worthTerms } from '../forms.js';
import { isIndex } from '../keys.js';
import type { Key, NotionRules } from '../notion.js';
import { Allowance, type Concession, MOST_INITIAL_RUNGS } from './allowance.js';

export function proportional(problem: Problem, { upToOne }: { upToOne: boolean }): NotionRules {
  const { agentCount, itemCount, values, counts, entitlements } = problem;
  const whole = sum(entitlements);
  const dues = values.map((row, agent) => entitlements[agent] * dot(row, counts));
  // Nobody can split a cent.
  const tolerated = whole * (problem.money?.unitValue ?? 0n);
  const allowances = values.map((row, holder) => {
    const addOrDrop = (value: bigint, item: number): Concession[] =>
      value === 0n ? [] : [{ holder, item, added: value > 0n, gain: whole * abs(value) }];
    return new Allowance(problem, 'largest', upToOne ? row.flatMap(addOrDrop) : []);
  });
  const rungs = (wholeLadders: boolean): Key[] =>
    allowances.flatMap((allowance, agent) =>
      (wholeLadders ? allowance.levels() : [allowance.ceiling]).map((level) => [BigInt(agent), level]),
    );

  return {
    initialKeys: () => rungs(agentCount * itemCount <= MOST_INITIAL_RUNGS),
    allKeys: () => rungs(true),
    clause(key) {
      if (key.length !== 2 || !isIndex(key[0], agentCount) || key[1] < 0n) return null;
      const [agent, level] = [Number(key[0]), key[1]];
      const has = formOf(worthTerms(problem, agent, agent, whole));
      return [atLeast(has, dues[agent] - level - tolerated), ...allowances[agent].exceeds(level)];
    },
    violation(allocation) {
      const short = allowances
        .map((allowance, agent) => ({
          agent,
          has: worth(problem, allocation, agent),
          level: allowance.granted(allocation)?.gain ?? 0n,
        }))
        .filter(({ agent, has, level }) => whole * has + level + tolerated < dues[agent]);
      if (short.length === 0) return null;
      const [{ agent, has }] = short;
      return {
        witness: {
          kind: 'share',
          agent,
          has: inInstanceUnits(problem, has),
          due: inInstanceUnits(problem, dues[agent], whole),
        },
        keys: short.map((claim) => [BigInt(claim.agent), claim.level]),
      };
    },
  };
}
