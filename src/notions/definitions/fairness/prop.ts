// Proportionality, exact or up to one copy. A key is `[agent, level]`: a rung of that agent's ladder. Amounts are
// multiplied by the sum of the entitlements, so that they stay whole.

import { atLeast, formOf } from '../../../linear/rows.js';
import { abs, dot, sum } from '../../../numbers/integers.js';
import { type Allocation, worth } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { worthTerms } from '../../forms.js';
import { isIndex } from '../../keys.js';
import type { Asked } from '../../parameters.js';
import type { Definition } from '../definition.js';
import { Allowance, type Concession } from './allowance.js';

export interface Proportional extends Definition {
  readonly family: 'share';
  /** By agent. */
  readonly dues: readonly bigint[];
  readonly allowances: readonly Allowance[];
  isShort(allocation: Allocation, agent: number): boolean;
}

export function proportional(problem: Problem, { stem }: Asked): Proportional {
  const { agentCount, values, counts, entitlements } = problem;
  const whole = sum(entitlements);
  const dues = values.map((row, agent) => entitlements[agent] * dot(row, counts));
  // Nobody can split a cent.
  const tolerated = whole * (problem.money?.unitValue ?? 0n);
  const allowances = values.map((row, holder) => {
    const addOrDrop = (value: bigint, item: number): Concession[] =>
      value === 0n ? [] : [{ holder, item, added: value > 0n, gain: whole * abs(value) }];
    return new Allowance(problem, 'largest', stem === 'prop1' ? row.flatMap(addOrDrop) : []);
  });
  const isShort = (allocation: Allocation, agent: number): boolean =>
    whole * worth(problem, allocation, agent) + (allowances[agent].granted(allocation)?.gain ?? 0n) + tolerated <
    dues[agent];
  return {
    family: 'share',
    dues,
    allowances,
    isShort,
    clause(key) {
      if (key.length !== 2 || !isIndex(key[0], agentCount) || key[1] < 0n) return null;
      const [agent, level] = [Number(key[0]), key[1]];
      const has = formOf(worthTerms(problem, agent, agent, whole));
      return [atLeast(has, dues[agent] - level - tolerated), ...allowances[agent].exceeds(level)];
    },
    passes: (allocation) => !values.some((_, agent) => isShort(allocation, agent)),
  };
}
