// What the notions of the Pareto kind share. Each says that no trade of some sort leads to an admissible rival that
// dominates. A key is a trade, and its clause says that something stands in that trade's way.

import type { Clause } from '../../../linear/model.js';
import { atMost, evaluate } from '../../../linear/rows.js';
import { max } from '../../../numbers/integers.js';
import { type Allocation, cellsOf, type Move, type Trade } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { largestWorth } from '../../../problem/terms/money.js';
import { ModelBuilder } from '../../model-builder.js';
import type { Definition } from '../definition.js';
import { dominates, requireDominance, weightsRespect } from './dominance.js';
import { obstaclesTo, type RowUses } from './obstacles.js';
import { gainsOf, leavesPileAlone, readTradeKey } from './trade.js';

/** A variable for the copies that take one route. */
export type Flow = Omit<Move, 'copies'> & { readonly variable: number };

/** The model's first variables are the changes of the cells. */
export interface TradeChallenge {
  readonly model: ModelBuilder;
  /** Where the notion has them: the variables that count the copies moved, and their routes. */
  readonly moved?: readonly number[];
  readonly flows?: readonly Flow[];
}

export interface Undominated extends Definition {
  readonly family: 'trades';
  /** Whether the notion counts the trade as a gain, wherever it can be made. */
  improves(trade: Trade): boolean;
  obstacles(trade: Trade | null, rowUses?: RowUses): Clause | null;
  challenges(allocation: Allocation): TradeChallenge[];
  acceptsWeights(weights: readonly bigint[]): boolean;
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
  restrict?(model: ModelBuilder, allocation: Allocation): Omit<TradeChallenge, 'model'>;
}

/** The changes of the cells that leave the allocation admissible. */
function changesModel(problem: Problem, allocation: Allocation, sameCopies: boolean): ModelBuilder {
  const { terms, money, itemCount } = problem;
  const model = new ModelBuilder();
  const cells = cellsOf(allocation);
  // Nobody gains who pays more than all the things are worth, and nobody receives more than is paid and sold.
  const payable = money ? largestWorth(problem, money) : 0n;
  const receivable = BigInt(problem.agentCount) * payable;
  cells.forEach((held, cell) => {
    const least = terms.least[cell];
    if (cell % itemCount !== money?.item) model.variable(terms.lower[cell] - held, terms.upper[cell] - held, 'change');
    else model.variable(least === null ? -payable : max(-payable, least - held), receivable, 'change');
  });
  for (const row of terms.rows) {
    const { rule } = row.origin;
    if (sameCopies && rule === 'count') model.requireEqual(row, 0n, row.origin);
    else if (!sameCopies || rule !== 'complete')
      model.require(atMost(row, row.limit - evaluate(row, cells)), row.origin);
  }
  return model;
}

export function undominated(problem: Problem, rivalry: Rivalry = {}): Undominated {
  const { groupSize = 1, movesOnce = false } = rivalry;
  const sameCopies = (problem.complete && !problem.money) || rivalry.sameCopies === true;
  const improves = (trade: Trade): boolean =>
    dominates(gainsOf(problem, trade), groupSize) &&
    (!sameCopies || leavesPileAlone(problem, trade)) &&
    (rivalry.allows?.(trade) ?? true);
  const obstacles = (trade: Trade | null, rowUses?: RowUses): Clause | null =>
    trade && improves(trade) ? obstaclesTo(problem, trade, movesOnce, rowUses) : null;
  return {
    family: 'trades',
    improves,
    obstacles,
    clause: (key) => obstacles(readTradeKey(problem, key)),
    challenges(allocation) {
      const model = changesModel(problem, allocation, sameCopies);
      const counting = rivalry.restrict?.(model, allocation);
      requireDominance(model, problem, groupSize);
      return [{ model, ...counting }];
    },
    acceptsWeights: (weights) => weightsRespect(weights, groupSize),
  };
}
