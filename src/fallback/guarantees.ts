import { judge } from '../decide/judge.js';
import { type Task, within } from '../linear/task.js';
import type { Notion } from '../notions/notion.js';
import { type Names, toRequest } from '../notions/request.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';

export const union = (...lists: readonly Names[]): Names => ({
  fair: [...new Set(lists.flatMap(({ fair }) => fair))],
  efficient: [...new Set(lists.flatMap(({ efficient }) => efficient))],
});

export const covers = (held: Names, wanted: Names): boolean =>
  wanted.fair.every((name) => held.fair.includes(name)) &&
  wanted.efficient.every((name) => held.efficient.includes(name));

/** Enough for a notion that needs no search, at any size, and for a short search. */
export const quickBudget = ({ agentCount, itemCount }: Problem): number =>
  50_000 + (2 + agentCount / 20) * agentCount * itemCount;

/** Efficiency takes no look at every pair of agents. */
const tradingBudget = (problem: Problem): number =>
  Math.min(quickBudget(problem), 50_000 + 5 * problem.agentCount * problem.itemCount);

/** Sets up one notion alone, since on a large instance several at once would hold up the caller. */
export function notionNamed({ instance, complete }: Problem, kind: keyof Names, name: string): Notion {
  const base = { fair: [], efficient: complete ? ['complete'] : [] };
  return toRequest(instance, { ...base, [kind]: [name, ...base[kind]] })[kind][0];
}

/** Adds to `known`, one by one, each of the candidates that is quickly proved for an admissible allocation. */
export function* establish(problem: Problem, allocation: Allocation, candidates: Names, known: Names): Task<void> {
  for (const kind of ['fair', 'efficient'] as const) {
    for (const name of candidates[kind].filter((candidate) => !known[kind].includes(candidate))) {
      const judging = judge(problem, notionNamed(problem, kind, name), allocation);
      if ((yield* within(kind === 'fair' ? quickBudget(problem) : tradingBudget(problem), judging)) === null)
        known[kind].push(name);
    }
  }
}
