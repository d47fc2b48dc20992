// What the notions of the Pareto kind share. Each says that no trade of some sort leads to an admissible rival that
// dominates. A key is a trade, and its clause says that something stands in that trade's way.
import type { Clause, Form, Point } from '../../linear/model.js';
import { atMost, evaluate, formOf, satisfies, type Term } from '../../linear/rows.js';
import { max } from '../../numbers/integers.js';
import { type Allocation, cellsOf, PILE, type Trade } from '../../problem/allocation.js';
import { amountOf } from '../../problem/division.js';
import type { Problem } from '../../problem/problem.js';
import { largestWorth } from '../../problem/terms/money.js';
import { inInstanceUnits } from '../forms.js';
import { ModelBuilder } from '../model-builder.js';
import type { Challenge, NotionRules, Violation } from '../notion.js';
import { dominates, requireDominance, weightsRespect } from './dominance.js';
import { obstaclesTo } from './obstacles.js';
import { changesOf, gainsOf, leavesPileAlone, readTradeKey, tradeKey, tradeWithChanges } from './trade.js';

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
  const { terms, money, itemCount } = problem;
  const model = new ModelBuilder();
  const cells = cellsOf(allocation);
  // Nobody gains who pays more than all the things are worth, and nobody receives more than is paid and sold.
  const payable = money ? largestWorth(problem, money) : 0n;
  cells.forEach((held, cell) => {
    const least = terms.least[cell];
    if (cell % itemCount !== money?.item) model.variable(terms.lower[cell] - held, terms.upper[cell] - held);
    else model.variable(max(-payable, least === null ? -payable : least - held), BigInt(problem.agentCount) * payable);
  });
  for (const row of terms.rows) {
    const { rule } = row.origin;
    if (sameCopies && rule === 'count') model.requireEqual(row, 0n);
    else if (!sameCopies || rule !== 'complete') model.require(atMost(row, row.limit - evaluate(row, cells)));
  }
  return model;
}

/** The size counts the cells that can change in only one direction, since it has to be linear. */
function netReading(problem: Problem, { lower, upper }: ModelBuilder): TradeReading {
  const direction = (least: bigint, cell: number): Term => [cell, least === 0n ? 1n : upper[cell] === 0n ? -1n : 0n];
  return { size: formOf(lower.map(direction)), tradeAt: (point) => tradeWithChanges(problem, point) };
}

function violationBy(problem: Problem, trade: Trade): Violation {
  const { money, instance } = problem;
  const named = (place: number): number | null => (place === PILE ? null : place);
  const moves = trade.filter(({ item }) => item !== money?.item);
  const payments = changesOf(problem, trade).filter(({ item }) => item === money?.item);
  const receives = (agent: number): string =>
    amountOf(instance, payments.find(({ place }) => place === agent)?.net ?? 0n);
  return {
    witness: {
      kind: 'trade',
      moves: moves.map(({ from, to, item, copies }) => ({
        from: named(from),
        to: named(to),
        item,
        copies: `${copies}`,
      })),
      gains: gainsOf(problem, trade).map((gain) => inInstanceUnits(problem, gain)),
      ...(money && { money: instance.agents.map((_, agent) => receives(agent)) }),
    },
    keys: [tradeKey(trade)],
  };
}

export function undominated(problem: Problem, rivalry: Rivalry = {}): NotionRules {
  const { groupSize = 1, movesOnce = false } = rivalry;
  const sameCopies = (problem.complete && !problem.money) || rivalry.sameCopies === true;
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
        return obstacles && !satisfies(cellsOf(allocation), obstacles) ? violationBy(problem, trade) : null;
      },
      keyOf: (trade) => (improves(trade) ? tradeKey(trade) : null),
      acceptsWeights: (weights) => weightsRespect(weights, groupSize),
    },
  };
}
