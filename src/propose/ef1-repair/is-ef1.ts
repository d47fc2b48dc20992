// Unlike the notion's own check, this one names no witness and can be paused, so it suits loops and large instances.
import type { Task } from '../../linear/task.js';
import { max } from '../../numbers/integers.js';
import { type Allocation, itemsIn, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';

/** Those whom the agent envies by more than one copy. `held` lists each bundle's types. */
export function beyondOneCopy(problem: Problem, allocation: Allocation, held: number[][], agent: number): number[] {
  const { entitlements } = problem;
  const values = problem.values[agent];
  const own = worth(problem, allocation, agent);
  const ownRelieved = own + held[agent].reduce((most, item) => max(most, -values[item]), 0n);
  return [...entitlements.keys()].filter((other) => {
    const [share, otherShare] = [entitlements[agent], entitlements[other]];
    const theirs = held[other].reduce((total, item) => total + values[item] * allocation[other][item], 0n);
    if (ownRelieved * otherShare >= theirs * share) return false;
    return !held[other].some((item) => own * otherShare >= (theirs - values[item]) * share);
  });
}

export function* isEf1(problem: Problem, allocation: Allocation): Task<boolean> {
  const held = allocation.map(itemsIn);
  const work = held.reduce((cells, items) => cells + items.length, 8) >> 3;
  for (const agent of allocation.keys()) {
    if (beyondOneCopy(problem, allocation, held, agent).length > 0) return false;
    yield work;
  }
  return true;
}
