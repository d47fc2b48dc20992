import type { Task } from '../linear/task.js';
import { max } from '../numbers/integers.js';
import { type Allocation, worth } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';

/** Unlike the notion's own check, this names no witness and can be paused, so it suits loops and large instances. */
export function* isEf1(problem: Problem, allocation: Allocation): Task<boolean> {
  const held = allocation.map((bundle) => [...bundle.keys()].filter((item) => bundle[item] > 0n));
  const work = held.reduce((cells, items) => cells + items.length, 8) >> 3;
  for (const [agent, values] of problem.values.entries()) {
    const own = worth(problem, allocation, agent);
    const ownRelieved = own + held[agent].reduce((most, item) => max(most, -values[item]), 0n);
    const share = problem.entitlements[agent];
    for (const [other, otherShare] of problem.entitlements.entries()) {
      const theirs = held[other].reduce((total, item) => total + values[item] * allocation[other][item], 0n);
      if (ownRelieved * otherShare >= theirs * share) continue;
      if (!held[other].some((item) => own * otherShare >= (theirs - values[item]) * share)) return false;
    }
    yield work;
  }
  return true;
}
