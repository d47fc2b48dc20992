import type { Task } from '../linear/task.js';
import { Views } from '../notions/fairness/envy.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';

/** Stops at the first envy, where the notion goes on to name the gravest. */
export function* isEf1(problem: Problem, allocation: Allocation): Task<boolean> {
  const views = new Views(problem, allocation);
  const { work } = views;
  for (const agent of allocation.keys()) {
    if (views.envied(agent, 'ef1').length > 0) return false;
    yield work;
  }
  return true;
}
