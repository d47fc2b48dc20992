// With few copies, the market point is far from any answer, and a search tree wanders among fair allocations that
// are not efficient. Simulated annealing on waste plus envy goes straight to the least wasteful fair ones. Envy that
// persists is made dearer, which lifts the walk out of its ruts (Morris, 1993). It only proposes.

import { isAnswer } from '../decide/proposer.js';
import type { Setting } from '../decide/trade-cut-loop.js';
import type { Task } from '../linear/task.js';
import type { Request } from '../notions/notion.js';
import { demands } from '../notions/request.js';
import { abs, dot, max, ratioOf, sum } from '../numbers/integers.js';
import { seededRandom } from '../numbers/random.js';
import { pricesUnder } from '../prices/loss.js';
import type { MarketPoint } from '../prices/market/equilibrium.js';
import { allocationAt } from '../problem/allocation.js';
import { hasOnlyGoods, type Problem } from '../problem/problem.js';
import { EnvyLandscape, type Exchange } from './envy-landscape.js';

/** Each round takes the next of these, in parts of what an average copy costs. */
const TEMPERATURES = [0.09, 0.06, 0.13];
const FIRST_SWEEPS = 60;
const MOST_ATTEMPTS = 2000;
const PENALTY_RISE = 0.6;
const PENALTY_DECAY = 0.99;

/** Indexed `agent · (itemCount + 1) + item`: the weighted value of a copy, where an average bundle costs 1. */
function bidsOf(problem: Problem, weights: readonly bigint[]): Float64Array {
  const total = max(1n, dot(pricesUnder(problem, weights).map(abs), problem.counts));
  const bids = problem.values.flatMap((row, agent) => [...row, 0n].map((value) => weights[agent] * value));
  return Float64Array.from(bids, (bid) => problem.agentCount * ratioOf(bid, total));
}

class Annealing {
  private readonly landscape: EnvyLandscape;
  private readonly bids: Float64Array;
  private readonly random = seededRandom(1);
  /** The cells that hold a copy, in no order. */
  private readonly held: number[];
  private waste = 0;
  private readonly offered = new Set<string>();
  private best: { readonly waste: number; readonly copies: Float64Array } | null = null;
  private rounds = 0;

  constructor(
    private readonly problem: Problem,
    market: MarketPoint,
    forgivesLeast: boolean,
  ) {
    this.landscape = new EnvyLandscape(problem, market.allocation, forgivesLeast);
    this.bids = bidsOf(problem, market.weights);
    this.held = [...this.landscape.copies.keys()].filter((cell) => this.landscape.copies[cell] > 0);
  }

  /** The least wasteful allocation without envy, not offered before, that one more round comes upon. */
  *next(): Task<bigint[][] | null> {
    const { agentCount, counts } = this.problem;
    const temperature = (TEMPERATURES[this.rounds % TEMPERATURES.length] * agentCount) / Number(sum(counts));
    const sweeps = FIRST_SWEEPS * (1 + this.rounds++ / 2);
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const attempts = Math.min(MOST_ATTEMPTS, this.held.length * (agentCount + this.held.length / 2));
      const made = this.sweep(attempts, temperature);
      this.adjustPenalties();
      yield (attempts * (agentCount + 10) + (made + 1) * (agentCount + 10) ** 2) / 200;
    }
    const { best } = this;
    this.best = null;
    if (!best) return null;
    this.offered.add(`${best.copies}`);
    return allocationAt(this.problem, Array.from(best.copies, BigInt));
  }

  private sweep(attempts: number, temperature: number): number {
    const { landscape, held, bids, random } = this;
    const { agentCount, itemCount } = this.problem;
    const exchange: Exchange = { giver: 0, taker: 0, item: 0, returned: 0 };
    let made = 0;
    for (let attempt = 0; attempt < attempts; attempt++) {
      const cell = held[Math.floor(random() * held.length)];
      const pick = Math.floor(random() * (agentCount + held.length)) - agentCount;
      const giver = Math.floor(cell / itemCount);
      const item = cell - giver * itemCount;
      const taker = pick < 0 ? pick + agentCount : Math.floor(held[pick] / itemCount);
      const returned = pick < 0 ? itemCount : held[pick] - taker * itemCount;
      if (giver === taker || item === returned) continue;
      const [ofGiver, ofTaker] = [giver * (itemCount + 1), taker * (itemCount + 1)];
      const wasted = bids[ofGiver + item] - bids[ofTaker + item] + bids[ofTaker + returned] - bids[ofGiver + returned];
      const tolerated = -temperature * Math.log(1 - random()) - wasted;
      if (tolerated < -landscape.cost) continue;
      exchange.giver = giver;
      exchange.taker = taker;
      exchange.item = item;
      exchange.returned = returned;
      if (landscape.riseBy(exchange, tolerated) > tolerated) continue;
      this.make(exchange, wasted);
      made++;
    }
    return made;
  }

  private make(exchange: Exchange, wasted: number): void {
    const { landscape, held } = this;
    const { itemCount } = this.problem;
    const { copies } = landscape;
    landscape.make(exchange);
    this.waste += wasted;
    for (const item of [exchange.item, exchange.returned]) {
      for (const agent of item < itemCount ? [exchange.giver, exchange.taker] : []) {
        const cell = agent * itemCount + item;
        const place = held.indexOf(cell);
        if (place < 0) held.push(cell);
        else if (copies[cell] === 0) held.splice(place, 1);
      }
    }
    if (landscape.cost > 0 || this.waste > (this.best?.waste ?? Infinity) - 1e-9 || this.offered.has(`${copies}`))
      return;
    this.best = { waste: this.waste, copies: copies.slice() };
  }

  private adjustPenalties(): void {
    const { landscape } = this;
    const { penalty } = landscape;
    const { agentCount } = this.problem;
    for (let pair = 0; pair < agentCount ** 2; pair++) {
      const envies = landscape.envyOf(pair % agentCount, Math.floor(pair / agentCount)) > 0;
      penalty[pair] = envies ? penalty[pair] + PENALTY_RISE : 1 + (penalty[pair] - 1) * PENALTY_DECAY;
    }
    landscape.reprice();
  }
}

/** The walk knows nothing of bounds, and aims at no envy, or none beyond any one good. */
export const suitsAnnealing = (request: Request): boolean =>
  request.fair.length > 0 && !request.problem.isRestricted && request.problem.counts.some((count) => count > 0n);

/** Goes on until it has an answer. */
export function* anneal(setting: Setting): Task<bigint[][]> {
  const { request } = setting;
  const market = yield* setting.market();
  const forgivesLeast = !demands(request, 'envyFree') && hasOnlyGoods(request.problem);
  const annealing = new Annealing(request.problem, market, forgivesLeast);
  for (;;) {
    const allocation = yield* annealing.next();
    if (allocation && (yield* isAnswer(setting, allocation))) return allocation;
  }
}
