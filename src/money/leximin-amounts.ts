// The amounts at which the worths per entitlement, sorted, are lexicographically largest. A step that keeps everyone
// in their place follows the relaxation, and so goes all the way at once; one that lets them change places proves it.
import type { Box, Clause, Point } from '../linear/model.js';
import { atLeast, formOf, type Term } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { notAbove, sumForm } from '../notions/forms.js';
import { ceilDiv, compareIntegers, lcm, sum } from '../numbers/integers.js';
import type { Amounts, Demand } from './amounts.js';

/** Improves `best.point` as far as it goes, and returns the demand that keeps it there. */
export function* raiseLowest(amounts: Amounts, best: { point: Point }): Task<Demand> {
  const { agents, surplus, problem, purse } = amounts;
  const multiple = problem.entitlements.reduce(lcm);
  const factors = problem.entitlements.map((entitlement) => multiple / entitlement);
  const scoreOf = (agent: number): bigint => factors[agent] * amounts.worth(best.point, agent);
  const ranked = (): number[] => agents.toSorted((left, right) => compareIntegers(scoreOf(left), scoreOf(right)));
  const needed = (agent: number, score: bigint): bigint =>
    ceilDiv(ceilDiv(score, factors[agent]) - amounts.thingsWorth(agent), purse.unitValue);

  function inPlace(order: readonly number[], rank: number): Demand {
    const rowOf = (agent: number, place: number): Clause => {
      const form = formOf([
        [agent, 1n],
        [surplus, place < rank ? 0n : -problem.entitlements[agent]],
      ]);
      return [atLeast(form, place < rank ? best.point[agent] : needed(agent, scoreOf(order[rank]) + 1n))];
    };
    return { clauses: order.map(rowOf) };
  }

  /** Once the lowest score is settled, only a few units are left to place. */
  function* reach(lowest: bigint): Task<Box> {
    const lower = yield* amounts.raisedByEnvy(agents.map((agent) => needed(agent, lowest)));
    const spare = amounts.fund - sum(lower);
    return { lower, upper: lower.map((least) => least + spare) };
  }

  /** `levels` ascend, and the last one stands for all the ranks after it. A flag says who reaches which, where that is open. */
  function inAnyOrder(levels: readonly bigint[], { lower, upper }: Box): Demand {
    const clauses: Clause[] = [];
    const steps = agents.map((): Term[] => []);
    const reached = [...lower];
    let flags = 0;
    for (const [rank, level] of levels.entries()) {
      if (level === levels[rank - 1]) continue;
      const short = agents.filter((agent) => needed(agent, level) > lower[agent]);
      const own = short
        .filter((agent) => needed(agent, level) <= upper[agent])
        .map((agent) => {
          const [flag, before] = [surplus + 1 + flags++, steps[agent].at(-1)];
          if (before) clauses.push([notAbove(flag, before[0])]);
          steps[agent].push([flag, reached[agent] - needed(agent, level)]);
          reached[agent] = needed(agent, level);
          return flag;
        });
      if (short.length > rank) clauses.push([atLeast(sumForm(own), BigInt(short.length - rank))]);
    }
    for (const agent of agents) clauses.push([atLeast(formOf([[agent, 1n], ...steps[agent]]), lower[agent])]);
    return { extra: { lower: new Array(flags).fill(0n), upper: new Array(flags).fill(1n) }, clauses };
  }

  let settled: Box | undefined;
  for (let rank = 0; rank < agents.length; ) {
    const order = ranked();
    const scores = order.map(scoreOf);
    // If any of those who are level can rise, the last of their ranks does.
    const last = scores.lastIndexOf(scores[rank]);
    const box = settled ?? (yield* reach(scores[0]));
    const canRise = agents.filter((agent) => needed(agent, scores[last] + 1n) <= box.upper[agent]);
    const better =
      canRise.length >= agents.length - last &&
      ((yield* amounts.find(inPlace(order, rank))) ??
        (yield* amounts.find(inAnyOrder([...scores.slice(0, last), scores[last] + 1n], box))));
    if (better) best.point = better;
    else [rank, settled] = [last + 1, box];
  }
  return inAnyOrder(ranked().map(scoreOf), settled as Box);
}
