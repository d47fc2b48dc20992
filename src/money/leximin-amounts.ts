// The amounts at which the worths per entitlement, sorted, are lexicographically largest. A step that keeps everyone
// in their place follows the relaxation, and so goes all the way at once; one that lets them change places proves it.
import type { Clause, Point } from '../linear/model.js';
import { atLeast, formOf, type Term } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { sumForm } from '../notions/forms.js';
import { ceilDiv, compareIntegers, lcm } from '../numbers/integers.js';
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

  /** `levels` ascend, and the last one stands for all the ranks after it. A flag says who takes which rise. */
  function inAnyOrder(levels: readonly bigint[]): Demand {
    const rises = [...levels.keys()].filter((rank) => rank > 0 && levels[rank] > levels[rank - 1]);
    const flag = (agent: number, rise: number): number => surplus + 1 + rise * agents.length + agent;
    const clauses: Clause[] = rises.map((rank, rise) => [
      atLeast(sumForm(agents.map((agent) => flag(agent, rise))), BigInt(agents.length - rank)),
    ]);
    for (const agent of agents) {
      const steps = rises.map(
        (rank, rise): Term => [flag(agent, rise), needed(agent, levels[rank - 1]) - needed(agent, levels[rank])],
      );
      clauses.push([atLeast(formOf([[agent, 1n], ...steps]), needed(agent, levels[0]))]);
      for (let rise = 1; rise < rises.length; rise++)
        clauses.push([
          atLeast(
            formOf([
              [flag(agent, rise - 1), 1n],
              [flag(agent, rise), -1n],
            ]),
            0n,
          ),
        ]);
    }
    const flags = (value: bigint): bigint[] => new Array(rises.length * agents.length).fill(value);
    return { extra: { lower: flags(0n), upper: flags(1n) }, clauses };
  }

  for (let rank = 0; rank < agents.length; ) {
    const order = ranked();
    const scores = order.map(scoreOf);
    // If any of those who are level can rise, the last of their ranks does.
    const last = scores.lastIndexOf(scores[rank]);
    const better =
      (yield* amounts.find(inPlace(order, rank))) ??
      (yield* amounts.find(inAnyOrder([...scores.slice(0, last), scores[last] + 1n])));
    if (better) best.point = better;
    else rank = last + 1;
  }
  return inAnyOrder(ranked().map(scoreOf));
}
