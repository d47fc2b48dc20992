// Envy-freeness between pairs of agents: exact, up to a factor or up to one copy, for all pairs or along a graph.
// A key is `[agent, other, level]`: a rung of that pair's ladder.

import { atMost } from '../../linear/rows.js';
import { finish, type Task } from '../../linear/task.js';
import type { Allocation } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { inInstanceUnits } from '../forms.js';
import { isIndex, MOST_KEYS } from '../keys.js';
import type { Key, NotionRules, Violation } from '../notion.js';
import type { Asked } from '../parameters.js';
import { type Pair, requireGoods } from '../requirements.js';
import type { Witness } from '../witness.js';
import { type Concession, MOST_INITIAL_RUNGS } from './allowance.js';
import {
  allPairs,
  type Comparison,
  comparing,
  envyAllowance,
  envyForm,
  toleratedEnvy,
  type UpTo,
  Views,
} from './envy.js';
import { roomsClause } from './rooms.js';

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

export function envyFree(problem: Problem, { name, alpha }: Asked, upTo: UpTo, pairs?: readonly Pair[]): NotionRules {
  if (name.includes(':')) requireGoods(problem, name, 'ef, ef1 or efx');
  const { agentCount, itemCount } = problem;
  const arcs = pairs && new Set(pairs.map(([agent, other]) => agent * agentCount + other));
  const pairCount = pairs?.length ?? agentCount * (agentCount - 1);

  function* comparisons(): Generator<Comparison> {
    for (const pair of pairs ?? allPairs(problem)) yield comparing(problem, pair, alpha);
  }

  function* rungs(wholeLadders: boolean): Generator<Key> {
    for (const comparison of comparisons()) {
      const allowance = envyAllowance(problem, comparison, upTo);
      for (const level of wholeLadders ? allowance.levels() : [allowance.ceiling]) yield keyOf(comparison, level);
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
        if (arcs?.has(agent * agentCount + other) === false) continue;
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
    initialKeys: () => rungs(pairCount * itemCount <= MOST_INITIAL_RUNGS),
    allKeys: () => rungs(true),
    clause(key) {
      const [agent, other, level] = key;
      if (agent === -1n && !pairs) return roomsClause(problem, key);
      if (key.length !== 3 || !isIndex(agent, agentCount) || !isIndex(other, agentCount) || level < 0n) return null;
      if (agent === other || arcs?.has(Number(agent) * agentCount + Number(other)) === false) return null;
      const comparison = comparing(problem, [Number(agent), Number(other)], alpha);
      const most = level + toleratedEnvy(problem, comparison);
      return [atMost(envyForm(problem, comparison), most), ...envyAllowance(problem, comparison, upTo).exceeds(level)];
    },
    violation: (allocation) => finish(scan(allocation)),
    scan,
    pairs: () => pairs ?? allPairs(problem),
  };
}
