import { type Task, within } from '../linear/task.js';
import type { Notion, Request } from '../notions/notion.js';
import { toRequest } from '../notions/request.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import { judge } from './judge.js';

export interface Names {
  readonly fair: string[];
  readonly efficient: string[];
}

export const namesOf = ({ fair, efficient }: Request): Names => ({
  fair: fair.map(({ name }) => name),
  efficient: efficient.map(({ name }) => name),
});

export const union = (...lists: readonly Names[]): Names => ({
  fair: [...new Set(lists.flatMap(({ fair }) => fair))],
  efficient: [...new Set(lists.flatMap(({ efficient }) => efficient))],
});

export const covers = (held: Names, wanted: Names): boolean =>
  wanted.fair.every((name) => held.fair.includes(name)) &&
  wanted.efficient.every((name) => held.efficient.includes(name));

/** Enough for a notion that needs no search, at any size, and for a short search. */
export const quickBudget = ({ agentCount, itemCount }: Problem): number => 50_000 + 2 * agentCount ** 2 * itemCount;

/** Adds to `known`, one by one, each of the candidates that is quickly proved for an admissible allocation. */
export function* establish(problem: Problem, allocation: Allocation, candidates: Names, known: Names): Task<void> {
  const request = toRequest(problem.instance, candidates);
  function* add(notions: readonly Notion[], names: string[]): Task<void> {
    for (const notion of notions) {
      if (names.includes(notion.name)) continue;
      if ((yield* within(quickBudget(problem), judge(problem, notion, allocation))) === null) names.push(notion.name);
    }
  }
  yield* add(request.fair, known.fair);
  yield* add(request.efficient, known.efficient);
}
