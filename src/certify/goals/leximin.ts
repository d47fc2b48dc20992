import type { Goal } from '../../decide/candidates.js';
import type { Implied } from '../../ilp/reasons.js';
import type { Clause } from '../../linear/model.js';
import { atLeast, formOf, type Term } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { abs, max } from '../../numbers/integers.js';
import { priceList } from '../../optimise/leximin/price-list.js';
import { cellOf, cellsOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { LeximinContest } from '../../proof/better/leximin.js';
import { Citing } from './citing.js';

/** Coefficients are kept within this factor of the largest value, whatever the counts. */
const SPREAD = 1n << 12n;

/** Whoever reaches a level pays at least what the cheapest bundle there costs. Each row is a small knapsack to prove. */
function* priceRows(
  problem: Problem,
  contest: LeximinContest,
  groundsOf: (agent: number) => Clause[],
): Task<Implied[]> {
  const { levels, flags } = contest;
  const levelAt = (_: unknown, rank: number): bigint =>
    (levels.findLast((level) => level.rank <= rank) ?? levels[0]).needs[0];
  const byRank = Array.from({ length: levels[levels.length - 1].rank + 1 }, levelAt);
  const list = problem.money ? null : yield* priceList(problem, byRank);
  return (list?.costs ?? []).map((costs, agent) => {
    const paid = (list?.prices ?? []).map((price, item): Term => [cellOf(problem, agent, item), price]);
    const dearer = flags.map(
      (row, rise): Term => [row[agent], costs[levels[rise].rank] - costs[levels[rise + 1].rank]],
    );
    return { row: atLeast(formOf([...paid, ...dearer]), costs[0]), because: () => groundsOf(agent) };
  });
}

export function* leximinGoal(problem: Problem, contest: LeximinContest): Task<Goal> {
  const { model, levels, flags } = contest;
  const citing = new Citing(problem, contest);
  const cap = SPREAD * cellsOf(problem.values).map(abs).reduce(max, 1n);
  const byAgent = problem.values.map((_, agent) => {
    const isSteep = flags.some((_, rise) => levels[rise + 1].needs[agent] - levels[rise].needs[agent] > cap);
    const exact = isSteep ? flags.map((_, rise) => citing.cite('level', [BigInt(agent), BigInt(rise)])) : [];
    return [citing.cite('rises', [BigInt(agent), cap]), ...exact];
  });
  const nesting = (agent: number): Clause[] =>
    model.clauses.filter(([{ variables }]) =>
      variables.every((variable) => flags.some((row) => row[agent] === variable)),
    );
  const implied = yield* priceRows(problem, contest, (agent) => [...byAgent[agent], ...nesting(agent)]);
  return { ...citing.goal(byAgent.flat()), implied };
}
