// Finds the envy that an allocation leaves between pairs.

import { finish, type Task } from '../../linear/task.js';
import type { Allocation } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { Key } from '../definitions/definition.js';
import type { Concession } from '../definitions/fairness/allowance.js';
import type { EnvyFree } from '../definitions/fairness/ef.js';
import { type Comparison, comparing, envyAllowance, toleratedEnvy, type UpTo } from '../definitions/fairness/envy.js';
import { inInstanceUnits } from '../forms.js';
import { MOST_KEYS } from '../keys.js';
import type { NotionRules, Violation } from '../notion.js';
import type { Asked } from '../parameters.js';
import type { Witness } from '../witness.js';
import { Views } from './envy.js';
import { levelsOf, MOST_INITIAL_RUNGS, MOST_INITIAL_TERMS } from './rungs.js';

/** Envy that outlasts the concession, if there is one. */
interface Grievance {
  readonly comparison: Comparison;
  readonly concession: Concession | null;
  readonly remaining: bigint;
}

const keyOf = ({ agent, other }: Comparison, level: bigint): Key => [BigInt(agent), BigInt(other), level];

function grievanceOf(problem: Problem, views: Views, comparison: Comparison, upTo: UpTo): Grievance | null {
  const envy = views.envy(comparison);
  if (envy <= toleratedEnvy(problem, comparison)) return null;
  const concession = views.concession(comparison, upTo);
  const remaining = envy - (concession?.gain ?? 0n);
  return remaining > 0n ? { comparison, concession, remaining } : null;
}

const graver = (left: Grievance, right: Grievance): Grievance =>
  right.remaining * left.comparison.ownFactor > left.remaining * right.comparison.ownFactor ? right : left;

const witnessOf = (problem: Problem, { comparison, concession, remaining }: Grievance): Witness => ({
  kind: 'envy',
  agent: comparison.agent,
  envies: comparison.other,
  amount: inInstanceUnits(problem, remaining, comparison.ownFactor),
  ...(concession && { without: { holder: concession.holder, item: concession.item } }),
});

export function envyRules(problem: Problem, definition: EnvyFree & Asked): NotionRules {
  const { upTo, alpha, pairs, looks, clause } = definition;
  const { agentCount, itemCount, instance } = problem;
  const pairCount = definition.stem.startsWith('graph') ? (instance.graph?.length ?? 0) : agentCount * (agentCount - 1);

  function* rungs(wholeLadders: boolean): Generator<Key> {
    for (const pair of pairs()) {
      const comparison = comparing(problem, pair, alpha);
      for (const level of levelsOf(envyAllowance(problem, comparison, upTo), wholeLadders))
        yield keyOf(comparison, level);
    }
  }

  function* scan(allocation: Allocation): Task<Violation | null> {
    const views = new Views(problem, allocation);
    const { work } = views;
    const keys: Key[] = [];
    let gravest: Grievance | null = null;
    for (let agent = 0; agent < agentCount; agent++) {
      const envied = views.envied(agent, upTo === 'ef1' ? 'ef1' : 'ef');
      for (const other of envied) {
        if (!looks([agent, other])) continue;
        const grievance = grievanceOf(problem, views, comparing(problem, [agent, other], alpha), upTo);
        if (!grievance) continue;
        gravest = gravest ? graver(gravest, grievance) : grievance;
        if (keys.length < MOST_KEYS) keys.push(keyOf(grievance.comparison, grievance.concession?.gain ?? 0n));
      }
      yield work + 2 * envied.length;
    }
    return gravest && { witness: witnessOf(problem, gravest), keys };
  }

  return {
    initialKeys: () =>
      pairCount * itemCount > MOST_INITIAL_TERMS ? [] : rungs(pairCount * itemCount <= MOST_INITIAL_RUNGS),
    allKeys: () => rungs(true),
    clause,
    violation: (allocation) => finish(scan(allocation)),
    scan,
    pairs,
  };
}
