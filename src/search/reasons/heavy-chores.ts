import type { Task } from '../../linear/task.js';
import { compareIntegers, dot, max, min } from '../../numbers/integers.js';
import { allowing, type Demands } from './demands.js';
import { named, thereAre } from './words.js';

/**
 * Some chores that are too few to go round, one of which everybody minds more than everything outside the set
 * together: whoever does that one envies whoever does none of them.
 */
export function* heavyChores(demands: Demands): Task<string | null> {
  const { values, counts, entitlements, agentCount, complete, instance } = demands.problem;
  if (!demands.envyFree || !complete) return null;
  const chores = [...counts.keys()].filter((item) => counts[item] > 0n && values.every((row) => row[item] < 0n));
  if (chores.length === 0) return null;
  chores.sort((left, right) => compareIntegers(values[0][left], values[0][right]));
  const smallest = entitlements.reduce(min);
  const bestWithIt = values.map(
    (row) =>
      row[chores[0]] +
      dot(
        row.map((value) => max(value, 0n)),
        counts,
      ),
  );
  let worstWithout = values.map((row) =>
    dot(
      row.map((value) => min(value, 0n)),
      counts,
    ),
  );
  let supply = 0n;
  for (const [index, item] of chores.entries()) {
    supply += counts[item];
    if (supply >= BigInt(agentCount)) break;
    worstWithout = worstWithout.map((worth, agent) => worth - values[agent][item] * counts[item]);
    yield agentCount >> 2;
    if (bestWithIt.some((worth, agent) => worth * smallest >= worstWithout[agent] * entitlements[agent])) continue;
    const worst = instance.items[chores[0]];
    if (index === 0) {
      const claim = `Everyone minds ${worst} more than all the rest together${allowing(demands)}`;
      return `${claim}, and ${thereAre(supply)} for ${agentCount} people: whoever does it envies whoever does not.`;
    }
    const few = `Of ${named(instance.items, chores.slice(0, index + 1))} ${thereAre(supply)} for ${agentCount} people`;
    const outweighs = `${worst} outweighs everything outside that list for everyone${allowing(demands)}`;
    return `${few}, so someone does none of them. As ${outweighs}, whoever does it envies that person.`;
  }
  return null;
}
