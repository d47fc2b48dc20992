// One limit against the counts: there is more to hand out than it has room for, or less than it demands.
import { add, compare, multiply, type Rational, rational, ZERO } from '../../numbers/rational.js';
import type { Limit } from '../../problem/instance.js';
import { limitName } from '../../problem/limit-name.js';
import type { Problem } from '../../problem/problem.js';
import { amount, listed } from './words.js';

const shown = ({ num, den }: Rational): string => amount(num, den);

function totalSize({ counts }: Problem, { items, sizes }: Limit, counted: (item: number) => boolean): Rational {
  return items
    .map((item, place) => (counted(item) ? multiply(sizes[place], rational(counts[item])) : ZERO))
    .reduce(add, ZERO);
}

/** The bound on the sum of the loads of all whom it binds. */
const inAll = ({ together, agents }: Limit, bound: Rational): Rational =>
  multiply(bound, rational(together ? 1n : BigInt(agents.length)));

function tooMuchDemanded(problem: Problem, limit: Limit): string | null {
  const { atLeast, atMost } = limit;
  const name = `The limit "${limitName(problem.instance, limit)}"`;
  if (!atLeast || (limit.agents.length === 0 && !limit.together)) return null;
  if (atMost && compare(atLeast, atMost) > 0)
    return `${name} asks for at least ${shown(atLeast)}, but allows at most ${shown(atMost)}.`;
  const [needed, there] = [inAll(limit, atLeast), totalSize(problem, limit, () => true)];
  return compare(needed, there) > 0
    ? `${name} asks for ${shown(needed)} in all, and what it counts comes to only ${shown(there)}.`
    : null;
}

/** Limits that measure alike and bind different people add up, as each charity's own lorry does. */
function tooLittleRoom(problem: Problem, alike: readonly Limit[]): string | null {
  const bound = new Set(alike.flatMap(({ agents }) => agents));
  if (bound.size < problem.agentCount) return null;
  const room = alike.map((limit) => inAll(limit, limit.atMost ?? ZERO)).reduce(add);
  const stock = totalSize(problem, alike[0], (item) => problem.terms.handsOut[item]);
  if (compare(stock, room) <= 0) return null;
  const names = [...new Set(alike.map((limit) => `"${limitName(problem.instance, limit)}"`))];
  const subject = names.length > 1 ? `The limits ${listed(names)} leave` : `The limit ${names[0]} leaves`;
  return `${subject} room for ${shown(room)} in all, and what must be handed out comes to ${shown(stock)}.`;
}

/** `null` proves nothing. */
export function tightLimit(problem: Problem): string | null {
  const byMeasure = new Map<string, Limit[]>();
  for (const limit of problem.instance.limits) {
    const fault = tooMuchDemanded(problem, limit) ?? (limit.atMost && tooLittleRoom(problem, [limit]));
    if (fault) return fault;
    if (!limit.atMost || limit.agents.length === problem.agentCount) continue;
    const measure = `${limit.items} ${limit.sizes.map(({ num, den }) => `${num}/${den}`)}`;
    if (!byMeasure.get(measure)?.push(limit)) byMeasure.set(measure, [limit]);
  }
  for (const alike of byMeasure.values()) {
    const fault = tooLittleRoom(problem, alike);
    if (fault) return fault;
  }
  return null;
}
