// Envy-freeness between pairs of agents: exact, up to a factor or up to one copy, for all pairs or along a graph.
// A key is `[agent, other, level]`: a rung of that pair's ladder.
import { atMost } from '../../linear/rows.js';
import type { Problem } from '../../problem/problem.js';
import { inInstanceUnits } from '../forms.js';
import { isIndex } from '../keys.js';
import type { Key, NotionRules } from '../notion.js';
import type { Asked } from '../parameters.js';
import { type Pair, requireGoods } from '../requirements.js';
import type { Witness } from '../witness.js';
import { type Concession, MOST_INITIAL_RUNGS } from './allowance.js';
import { allPairs, type Comparison, comparing, envyAllowance, envyForm, type UpTo, Views } from './envy.js';

/** Envy that outlasts the concession, if there is one. */
interface Grievance {
  readonly comparison: Comparison;
  readonly concession: Concession | null;
  readonly remaining: bigint;
}

const keyOf = ({ agent, other }: Comparison, level: bigint): Key => [BigInt(agent), BigInt(other), level];

function grievanceOf(views: Views, comparison: Comparison, upTo: UpTo): Grievance | null {
  const envy = views.envy(comparison);
  if (envy <= 0n) return null;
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

  return {
    initialKeys: () => rungs(pairCount * itemCount <= MOST_INITIAL_RUNGS),
    allKeys: () => rungs(true),
    clause(key) {
      const [agent, other, level] = key;
      if (key.length !== 3 || !isIndex(agent, agentCount) || !isIndex(other, agentCount) || level < 0n) return null;
      if (agent === other || arcs?.has(Number(agent) * agentCount + Number(other)) === false) return null;
      const comparison = comparing(problem, [Number(agent), Number(other)], alpha);
      return [atMost(envyForm(problem, comparison), level), ...envyAllowance(problem, comparison, upTo).exceeds(level)];
    },
    violation(allocation) {
      const views = new Views(problem, allocation);
      const grievances: Grievance[] = [];
      for (const comparison of comparisons()) {
        const grievance = grievanceOf(views, comparison, upTo);
        if (grievance) grievances.push(grievance);
      }
      if (grievances.length === 0) return null;
      return {
        witness: witnessOf(problem, grievances.reduce(graver)),
        keys: grievances.map(({ comparison, concession }) => keyOf(comparison, concession?.gain ?? 0n)),
      };
    },
  };
}
