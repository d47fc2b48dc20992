import type { Task } from '../../linear/task.js';
import { compareIntegers, min } from '../../numbers/integers.js';
import { type Argument, holdsOneOf } from './argument.js';
import { allowing, type Demands, worthOfChores, worthOfGoods } from './demands.js';
import { named, thereAre } from './words.js';

/**
 * Some chores that are too few to go round, one of which everybody minds more than everything outside the set
 * together: whoever does that one envies whoever does none of them.
 */
export function* heavyChores(demands: Demands): Task<Argument | null> {
  const { problem } = demands;
  const { values, counts, entitlements, agentCount } = problem;
  if (!demands.envyFree || !problem.complete) return null;
  const chores = [...counts.keys()].filter((item) => counts[item] > 0n && values.every((row) => row[item] < 0n));
  if (chores.length === 0) return null;
  chores.sort((left, right) => compareIntegers(values[0][left], values[0][right]));
  const smallest = entitlements.reduce(min);
  const bestWithIt = values.map((row, agent) => row[chores[0]] + worthOfGoods(problem, agent));
  let worstWithout = values.map((_, agent) => worthOfChores(problem, agent));
  let supply = 0n;
  for (const [index, item] of chores.entries()) {
    supply += counts[item];
    if (supply >= BigInt(agentCount)) break;
    worstWithout = worstWithout.map((worth, agent) => worth - values[agent][item] * counts[item]);
    yield agentCount >> 2;
    if (bestWithIt.some((worth, agent) => worth * smallest >= worstWithout[agent] * entitlements[agent])) continue;
    const heavy = chores.slice(0, index + 1);
    const needs = values.map((_, agent) => ({ row: holdsOneOf(problem, agent, heavy) }));
    return { kind: 'heavy-chores', text: inWords(demands, heavy, supply), needs };
  }
  return null;
}

function inWords(demands: Demands, heavy: readonly number[], supply: bigint): string {
  const { instance, agentCount } = demands.problem;
  const worst = instance.items[heavy[0]];
  const tooFew = `${thereAre(supply)} for ${agentCount} people`;
  if (heavy.length === 1) {
    const claim = `Everyone minds ${worst} more than all the rest together${allowing(demands)}`;
    return `${claim}, and ${tooFew}: whoever does it envies whoever does not.`;
  }
  const spared = `Of ${named(instance.items, heavy)} ${tooFew}, so someone does none of them`;
  const outweighs = `${worst} outweighs everything outside that list for everyone${allowing(demands)}`;
  return `${spared}. As ${outweighs}, whoever does it envies that person.`;
}
