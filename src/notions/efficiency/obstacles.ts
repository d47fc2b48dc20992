// A trade that improves one allocation improves every other to which it can be applied (the "trade cuts" of Bredereck,
// Figiel, Kaczmarczyk, Knop and Niedermeier, 2021). So an efficient allocation must put some obstacle in its way.
import type { Clause, Row } from '../../linear/model.js';
import { atLeast, atMost, variableForm } from '../../linear/rows.js';
import { max } from '../../numbers/integers.js';
import { cellOf, PILE, type Trade } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { cellLimit } from '../admissible.js';
import { bundleSizeForm, handedOutForm } from '../forms.js';
import { type Change, changesOf } from './trade.js';

/** The place has too few copies to play its part, or too many to take more. It must start with at least `needed`. */
function obstaclesAt(problem: Problem, { place, item, net }: Change, needed: bigint): Row[] {
  const { instance, counts } = problem;
  if (place === PILE) return needed > 0n ? [atLeast(handedOutForm(problem, item), counts[item] - needed + 1n)] : [];
  const cell = variableForm(cellOf(problem, place, item));
  const least = instance.atLeast[place][item];
  const most = instance.atMost[place][item];
  const fewest = max(needed, least - net);
  const rows = fewest > least ? [atMost(cell, fewest - 1n)] : [];
  if (most !== null && most - net < cellLimit(problem, place, item)) rows.push(atLeast(cell, most - net + 1n));
  return rows;
}

function capacityObstacles(problem: Problem, changes: readonly Change[]): Row[] {
  const { capacities } = problem.instance;
  const growth = new Map<number, bigint>();
  for (const { place, net } of changes) if (place !== PILE) growth.set(place, (growth.get(place) ?? 0n) + net);
  return [...growth].flatMap(([agent, copies]) => {
    const capacity = capacities[agent];
    return capacity !== null && copies > 0n ? [atLeast(bundleSizeForm(problem, agent), capacity - copies + 1n)] : [];
  });
}

/**
 * Holds at exactly those admissible allocations where the trade cannot be made, or breaks a capacity or a bound.
 * With `movesOnce`, a place cannot pass on a copy that it receives.
 */
export function obstaclesTo(problem: Problem, trade: Trade, movesOnce: boolean): Clause {
  const changes = changesOf(problem, trade);
  return [
    ...changes.flatMap((change) => obstaclesAt(problem, change, movesOnce ? change.given : -change.net)),
    ...capacityObstacles(problem, changes),
  ];
}
