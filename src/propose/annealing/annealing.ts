// With few copies, the market point is far from any answer, and a search tree wanders among fair allocations that
// are not efficient. Simulated annealing on waste plus envy goes straight to the least wasteful fair ones. Envy that
// persists is made dearer, which lifts the walk out of its ruts (Morris, 1993). Wherever it is rid of envy, it
// looks for an improving trade, and makes it. It only proposes.

import { isAnswer } from '../../decide/proposer.js';
import type { Setting } from '../../decide/trade-cut-loop.js';
import { type Task, within } from '../../linear/task.js';
import type { Request } from '../../notions/notion.js';
import { demands } from '../../notions/request.js';
import { abs, dot, max, ratioOf, sum } from '../../numbers/integers.js';
import { type Random, seededRandom } from '../../numbers/random.js';
import { pricesUnder } from '../../prices/loss.js';
import type { MarketPoint } from '../../prices/market/equilibrium.js';
import { allocationAt } from '../../problem/allocation.js';
import { hasOnlyGoods, type Problem } from '../../problem/problem.js';
import { EjectionChains } from './ejection-chains.js';
import { EnvyLandscape, type Exchange } from './envy-landscape.js';

/** One for each round of a walk, in parts of what an average copy costs. */
const TEMPERATURES = [0.09, 0.05, 0.035, 0.05];
const FIRST_SWEEPS = 60;
const MOST_ATTEMPTS = 2000;
const PENALTY_RISE = 0.6;
const PENALTY_DECAY = 0.99;
/** For one look for a trade. Ten times as many find few more. */
const CHAIN_STEPS = 100_000;
/** For judging a candidate. Most that have a short proof of efficiency need less, and the next is soon at hand. */
const JUDGING_BUDGET = 15_000;

/** Indexed `agent · (itemCount + 1) + item`: the weighted value of a copy, where an average bundle costs 1. */
function bidsOf(problem: Problem, weights: readonly bigint[]): Float64Array {
  const total = max(1n, dot(pricesUnder(problem, weights).map(abs), problem.counts));
  const bids = problem.values.flatMap((row, agent) => [...row, 0n].map((value) => weights[agent] * value));
  return Float64Array.from(bids, (bid) => problem.agentCount * ratioOf(bid, total));
}

class Annealing {
  private readonly landscape: EnvyLandscape;
  private readonly bids: Float64Array;
  /** The cells that hold a copy, in no order. */
  private readonly held: number[];
  private waste = 0;
  private best: { readonly waste: number; readonly copies: Float64Array } | null = null;
  private readonly chains: EjectionChains | null;
  private readonly problem: Problem;

  constructor(
    request: Request,
    market: MarketPoint,
    private readonly random: Random,
    private readonly offered: Set<string>,
  ) {
    const { problem, efficient } = request;
    this.problem = problem;
    this.landscape = new EnvyLandscape(
      problem,
      market.allocation,
      !demands(request, 'envyFree') && hasOnlyGoods(problem),
    );
    this.bids = bidsOf(problem, market.weights);
    this.chains = efficient.some(({ rivals }) => rivals === 'all') ? new EjectionChains(problem, this.bids) : null;
    this.held = [...this.landscape.copies.keys()].filter((cell) => this.landscape.copies[cell] > 0);
  }

  /** The least wasteful allocation without envy, not offered before, that one more round comes upon. */
  *round(warmth: number, sweeps: number): Task<bigint[][] | null> {
    const { agentCount, counts } = this.problem;
    const temperature = (warmth * agentCount) / Number(sum(counts));
    for (let sweep = 0; sweep < sweeps; sweep++) {
      const attempts = Math.min(MOST_ATTEMPTS, this.held.length * (agentCount + this.held.length / 2));
      const made = this.sweep(attempts, temperature);
      this.adjustPenalties();
      yield (attempts * (agentCount + 10) + (made + 1) * (agentCount + 10) ** 2 + (this.chains?.takeSteps() ?? 0)) /
        200;
    }
    const { best } = this;
    this.best = null;
    if (!best) return null;
    this.offered.add(`${best.copies}`);
    return allocationAt(this.problem, Array.from(best.copies, BigInt));
  }

  private sweep(attempts: number, temperature: number): number {
    const { landscape, held, random } = this;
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
      exchange.giver = giver;
      exchange.taker = taker;
      exchange.item = item;
      exchange.returned = returned;
      const tolerated = -temperature * Math.log(1 - random()) - this.wasteOf(exchange);
      if (tolerated < -landscape.cost) continue;
      if (landscape.riseBy(exchange, tolerated) > tolerated) continue;
      this.make(exchange);
      made += 1 + this.consider();
      if (this.chains && this.chains.steps > 5 * CHAIN_STEPS) break;
    }
    return made;
  }

  private make(exchange: Exchange): void {
    const { landscape, held } = this;
    const { itemCount } = this.problem;
    const { copies } = landscape;
    landscape.make(exchange);
    this.waste += this.wasteOf(exchange);
    for (const item of [exchange.item, exchange.returned]) {
      for (const agent of item < itemCount ? [exchange.giver, exchange.taker] : []) {
        const cell = agent * itemCount + item;
        const place = held.indexOf(cell);
        if (place < 0) held.push(cell);
        else if (copies[cell] === 0) held.splice(place, 1);
      }
    }
  }

  private wasteOf({ giver, taker, item, returned }: Exchange): number {
    const { bids } = this;
    const ofGiver = giver * (this.problem.itemCount + 1);
    const ofTaker = taker * (this.problem.itemCount + 1);
    return bids[ofGiver + item] - bids[ofTaker + item] + bids[ofTaker + returned] - bids[ofGiver + returned];
  }

  /** Keeps the allocation if it is the round's best so far, unless it is open to a trade. Returns the moves made. */
  private consider(): number {
    const { landscape } = this;
    const { copies } = landscape;
    let made = 0;
    while (landscape.cost === 0 && this.waste < (this.best?.waste ?? Infinity) - 1e-9) {
      const trade = this.chains?.find(copies, CHAIN_STEPS);
      if (!trade) {
        if (!this.offered.has(`${copies}`)) this.best = { waste: this.waste, copies: copies.slice() };
        break;
      }
      for (const gift of trade) this.make({ ...gift, returned: this.problem.itemCount });
      made += trade.length;
    }
    return made;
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

/** A walk keeps tables of all pairs of agents. */
const MOST_AGENTS = 200;

/** The walk knows nothing of bounds, and aims at no envy, or none beyond any one good. */
export const suitsAnnealing = ({ fair, problem }: Request): boolean =>
  fair.length > 0 &&
  !problem.isRestricted &&
  problem.agentCount <= MOST_AGENTS &&
  problem.counts.some((count) => count > 0n);

/** Goes on until it has an answer. */
export function* anneal(setting: Setting): Task<bigint[][]> {
  const market = yield* setting.market();
  const [random, offered] = [seededRandom(1), new Set<string>()];
  function* judged(allocation: bigint[][]): Task<bigint[][] | null> {
    return (yield* isAnswer(setting, allocation)) ? allocation : null;
  }
  // One candidate that is slow to judge is kept, in case all are.
  let slow: Task<bigint[][] | null> | null = null;
  // A walk seldom moves the large things once they have settled, so it starts afresh now and then.
  for (let walk = 0; ; walk++) {
    const annealing = new Annealing(setting.request, market, random, offered);
    for (const temperature of TEMPERATURES) {
      const allocation = yield* annealing.round(temperature, FIRST_SWEEPS * (1 + walk / 8));
      const judging = allocation && judged(allocation);
      const quick = judging && (yield* within(JUDGING_BUDGET, judging));
      if (quick) return quick;
      if (quick === undefined) slow ??= judging;
      const late: bigint[][] | null | undefined = slow && (yield* within(JUDGING_BUDGET, slow));
      if (late) return late;
      if (late === null) slow = null;
    }
  }
}
