// Envy-freeness between pairs of agents: exact, up to a factor or up to one copy, for all pairs or along a graph.
// A key is `[agent, other, level]`: a rung of that pair's ladder.

import { atMost } from '../../../linear/rows.js';
import type { Problem } from '../../../problem/problem.js';
import type { Asked } from '../../parameters.js';
import { type Pair, requireArcs, requireGoods } from '../../requirements.js';
import type { Definition } from '../definition.js';
import {
  allPairs,
  comparing,
  envyAllowance,
  envyForm,
  Outlook,
  readPair,
  toleratedEnvy,
  type UpTo,
  upToOf,
} from './envy.js';
import { roomsClause } from './rooms.js';

export interface EnvyFree extends Definition {
  readonly family: 'envy';
  readonly upTo: UpTo;
  /** Who looks at whom. */
  pairs(): Iterable<Pair>;
  looks(pair: Pair): boolean;
}

export function envyFree(problem: Problem, asked: Asked): EnvyFree {
  const { name, alpha } = asked;
  if (name.includes(':')) requireGoods(problem, name, 'ef, ef1 or efx');
  const upTo = upToOf(asked);
  const arcs = name.startsWith('graph') ? requireArcs(problem, name) : null;
  const arcNames = new Set(arcs?.map(String));
  const pairs = (): Iterable<Pair> => arcs ?? allPairs(problem);
  const looks = (pair: Pair): boolean => !arcs || arcNames.has(`${pair}`);
  return {
    family: 'envy',
    upTo,
    pairs,
    looks,
    clause(key) {
      if (key[0] === -1n && name === 'ef') return roomsClause(problem, key);
      const [pair, level] = [readPair(problem, key), key[2]];
      if (key.length !== 3 || !pair || !looks(pair) || level < 0n) return null;
      const comparison = comparing(problem, pair, alpha);
      const most = level + toleratedEnvy(problem, comparison);
      return [atMost(envyForm(problem, comparison), most), ...envyAllowance(problem, comparison, upTo).exceeds(level)];
    },
    passes(allocation) {
      const outlook = new Outlook(problem, allocation);
      for (const pair of pairs()) if (outlook.envies(comparing(problem, pair, alpha), upTo)) return false;
      return true;
    },
  };
}
