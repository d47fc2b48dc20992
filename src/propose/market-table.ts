// The proposers that start from a market, and when they run. Handicaps are in units of work, and shares are relative to the whole tree's.
import type { Proposer, Turn } from '../decide/proposer.js';
import type { Request } from '../notions/notion.js';
import { demands } from '../notions/request.js';
import { hasManyCopies } from '../problem/copies.js';
import type { Problem } from '../problem/problem.js';
import { anneal, suitsAnnealing } from './annealing/annealing.js';
import { searchWithCoarseCuts } from './coarse-cuts.js';
import { cutExactShares } from './exact-shares/exact-shares.js';
import { searchLimitedMarket } from './limited-market.js';
import { repairMarket, roundMarket } from './market-point.js';
import { pinLargeThings, suitsPinning } from './pinning/pinning.js';
import { searchNear } from './windows.js';

const racing = (handicap: number, share: number): Turn => ({ handicap, share });

/** For those that start from the market point, which knows nothing of money. */
const inMarket =
  (turn: Proposer['turn']): Proposer['turn'] =>
  (request) =>
    request.problem.money ? null : turn(request);

const anneals = (request: Request): boolean => !hasManyCopies(request.problem) && suitsAnnealing(request);

/** Its Newton steps keep a dense square matrix with a line for each agent and each row. */
const MOST_UNKNOWNS = 2500;

const suitsLimitedMarket = (problem: Problem): boolean =>
  problem.isRestricted && hasManyCopies(problem) && problem.agentCount + problem.terms.rows.length <= MOST_UNKNOWNS;

export const MARKET_PROPOSERS: readonly Proposer[] = [
  // With many copies, most instances end here.
  { name: 'market', propose: roundMarket, turn: inMarket(() => 'first') },
  {
    name: 'limited-market',
    propose: searchLimitedMarket,
    turn: inMarket(({ problem }) => (suitsLimitedMarket(problem) ? racing(0, 10) : null)),
  },
  // For goods this always reaches EF1, and soon.
  {
    name: 'ef1-repair',
    propose: repairMarket,
    turn: inMarket((request) => (demands(request, 'envyFree') ? null : racing(0, 4))),
  },
  // It gives up at once unless all agree on prices, and is then the only hope.
  { name: 'exact-shares', propose: cutExactShares, turn: inMarket(() => racing(0, 20)) },
  // With few copies the market point says little, so windows only stand in for annealing.
  {
    name: 'windows',
    propose: searchNear,
    turn: inMarket((request) =>
      hasManyCopies(request.problem) ? racing(0, 1) : anneals(request) ? null : racing(20_000, 0.2),
    ),
  },
  // Easy instances are decided before it has cleared its first markets.
  {
    name: 'pinning',
    propose: pinLargeThings,
    turn: inMarket((request) => (suitsPinning(request) ? racing(5_000, 4) : null)),
  },
  // Needed only where windows fail, which shows within their first budget.
  {
    name: 'coarse-cuts',
    propose: searchWithCoarseCuts,
    turn: inMarket(({ problem }) => (hasManyCopies(problem) ? racing(30_000, 2) : null)),
  },
  // The tree settles a household before a walk has warmed up.
  { name: 'annealing', propose: anneal, turn: inMarket((request) => (anneals(request) ? racing(2_000, 1) : null)) },
];
