// What the notions of the Pareto kind share. Each says that no trade of some sort leads to an admissible rival that
// dominates. A key is a trade, and its clause says that something stands in that trade's way.
import type { Clause, Form, Point } from '../../linear/model.js';
import { atMost, formOf, satisfies, type Term } from '../../linear/rows.js';
import { sum } from '../../numbers/integers.js';
import { type Allocation, leftOver, PILE, type Trade } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { cellLimit } from '../admissible.js';
import { bundleSizeForm, handedOutForm, inInstanceUnits } from '../forms.js';
import { ModelBuilder } from '../model-builder.js';
import type { Challenge, NotionRules, Violation } from '../notion.js';
import { dominates, requireDominance, weightsRespect } from './dominance.js';
import { obstaclesTo } from './obstacles.js';
import { gainsOf, leavesPileAlone, readTradeKey, tradeKey, tradeWithChanges } from './trade.js';

/** How the solutions of a challenge stand for trades. */
export interface TradeReading {
  /** Grows with the trade. */
  readonly size: Form;
  tradeAt(point: Point): Trade;
}

/** Which rivals a notion looks at. Left empty: all that are admissible. */
interface Rivalry {
  /** Gains are summed over groups of this size. */
  readonly groupSize?: number;
  /** Whether rivals hand out as many copies of each type as the allocation does. */
  readonly sameCopies?: boolean;
  /** Whether a copy that has been received cannot be passed on. */
  readonly movesOnce?: boolean;
  allows?(trade: Trade): boolean;
  /** Narrows a model of the changes of the cells to the trades that `allows` accepts. */
  restrict?(model: ModelBuilder, allocation: Allocation): TradeReading;
}

/** The changes of the cells that leave the allocation admissible. */
function changesModel(problem: Problem, allocation: Allocation, sameCopies: boolean): ModelBuilder {
  const { atLeast, capacities } = problem.instance;
  const model = new ModelBuilder();
  const left = problem.counts.map((_, item) => leftOver(problem, allocation, item));
  allocation.forEach((bundle, agent) => {
    for (const [item, held] of bundle.entries()) {
      model.variable(atLeast[agent][item] - held, cellLimit(problem, agent, item) - held);
    }
  });
  left.forEach((copies, item) => {
    if (sameCopies) model.requireEqual(handedOutForm(problem, item), 0n);
    else model.require(atMost(handedOutForm(problem, item), copies));
  });
  capacities.forEach((capacity, agent) => {
    if (capacity !== null) model.require(atMost(bundleSizeForm(problem, agent), capacity - sum(allocation[agent])));
  });
  return model;
}

/** The size counts the cells that can change in only one direction, since it has to be linear. */
function netReading(problem: Problem, { lower, upper }: ModelBuilder): TradeReading {
  const direction = (least: bigint, cell: number): Term => [cell, least === 0n ? 1n : upper[cell] === 0n ? -1n : 0n];
  return { size: formOf(lower.map(direction)), tradeAt: (point) => tradeWithChanges(problem, point) };
}

function violationBy(problem: Problem, trade: Trade): Violation {
  const named = (place: number): number | null => (place === PILE ? null : place);
  return {
    witness: {
      kind: 'trade',
      moves: trade.map(({ from, to, item, copies }) => ({
        from: named(from),
        to: named(to),
        item,
        copies: `${copies}`,
      })),
      gains: gainsOf(problem, trade).map((gain) => inInstanceUnits(problem, gain)),
    },
    keys: [tradeKey(trade)],
  };
}

export function undominated(problem: Problem, rivalry: Rivalry = {}): NotionRules {
  const { groupSize = 1, movesOnce = false } = rivalry;
  const sameCopies = problem.complete || rivalry.sameCopies === true;
  const improves = (trade: Trade): boolean =>
    dominates(gainsOf(problem, trade), groupSize) &&
    (!sameCopies || leavesPileAlone(problem, trade)) &&
    (rivalry.allows?.(trade) ?? true);
  const clauseOf = (trade: Trade | null): Clause | null =>
    trade && improves(trade) ? obstaclesTo(problem, trade, movesOnce) : null;

  function challenge(allocation: Allocation): Challenge {
    const model = changesModel(problem, allocation, sameCopies);
    const { size, tradeAt } = rivalry.restrict?.(model, allocation) ?? netReading(problem, model);
    requireDominance(model, problem, groupSize);
    return { model, prefer: size, violation: (rival) => violationBy(problem, tradeAt(rival)) };
  }

  return {
    initialKeys: () => [],
    clause: (key) => clauseOf(readTradeKey(problem, key)),
    violation: () => null,
    challenges: (allocation) => [challenge(allocation)],
    trades: {
      violation(allocation, trade) {
        const obstacles = clauseOf(trade);
        const cells = ([] as bigint[]).concat(...allocation);
        return obstacles && !satisfies(cells, obstacles) ? violationBy(problem, trade) : null;
      },
      keyOf: (trade) => (improves(trade) ? tradeKey(trade) : null),
      acceptsWeights: (weights) => weightsRespect(weights, groupSize),
    },
  };
}
