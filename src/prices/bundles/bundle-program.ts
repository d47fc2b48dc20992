// The largest weighted sum of values, if each agent may hold a mixture of whole bundles that fit them (Dantzig and Wolfe,
// 1960). Clashes and sizes are then no weakness of the relaxation, and few agents hold a true mixture. Bundles are
// brought in as prices call for them. Everything here is floating point, but for `exactBound`.
import type { Task } from '../../linear/task.js';
import { type Allocation, allocationAt, cellOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { type Bid, Bidder } from './bidder.js';
import { Master } from './master.js';
import { type SplitTerms, splitTerms } from './split-terms.js';

/** What the most valuable copy gains. Rounding a price to a whole number then costs next to nothing. */
const LARGEST_GAIN = 2 ** 34;
/** For a unit by which a row is broken. No price can pass it, so it leaves room for weights far apart. */
const PENALTY = 2 ** 9 * LARGEST_GAIN;
const TOLERANCE = 1e-9 * LARGEST_GAIN;
const WHOLE = 1e-4;
/** A solve that has taken this many turns for each agent and row is going round in circles. */
const MOST_TURNS = 2000;

/** A place of which an agent holds part of a copy. */
export interface Fraction {
  readonly agent: number;
  readonly place: number;
  readonly copies: number;
}

/** At these whole weights and prices, no agent gains more than their surplus from any bundle in their box. */
export interface ExactBound {
  readonly weights: bigint[];
  /** By shared row. */
  readonly prices: bigint[];
  readonly surpluses: bigint[];
}

export class BundleProgram {
  private constructor(
    private readonly problem: Problem,
    readonly terms: SplitTerms,
    readonly bidders: readonly Bidder[],
    private readonly master: Master<Bid>,
  ) {}

  /** With equal weights. `null` if the terms do not suit it, or no bundle fits somebody. `start` must be admissible. */
  static *of(problem: Problem, start?: Allocation): Task<BundleProgram | null> {
    const terms = yield* splitTerms(problem);
    if (!terms) return null;
    const bidders: Bidder[] = [];
    const keys: Bid[] = [];
    for (const [agent, own] of terms.agents.entries()) {
      const bidder = new Bidder(agent, own);
      const held = start
        ? own.places.map(({ item }) => Number(start[agent][item] - problem.terms.lower[cellOf(problem, agent, item)]))
        : yield* bidder.demand.bestAt(new Float64Array(own.places.length));
      if (!held) return null;
      bidders.push(bidder);
      keys.push(bidder.bidOf(held));
      yield own.places.length / 2 + 2 * own.rows.length;
    }
    const program = new BundleProgram(problem, terms, bidders, new Master(terms.shared, keys, PENALTY));
    program.weigh(bidders.map(() => 1));
    yield* program.master.refresh();
    return program;
  }

  /** Only their ratios count. */
  weigh(weights: readonly number[]): void {
    const largest = this.terms.agents.reduce(
      (most, { places }, agent) =>
        places.reduce((own, { value }) => Math.max(own, weights[agent] * Math.abs(value)), most),
      1,
    );
    for (const bidder of this.bidders) {
      bidder.raised = bidder.weight = Math.ceil((weights[bidder.agent] * LARGEST_GAIN) / largest);
    }
  }

  /** Goes on from the last mixture to the best for the present weights, floors and boxes. False if it gets lost. */
  *solve(): Task<boolean> {
    const { master, bidders } = this;
    const rowCount = master.prices.length;
    for (const mixture of master.mixtures()) for (const [bid] of mixture) bid.gain = this.gainOf(bid);
    master.reprice();
    for (let turn = 0, calm = 0, agent = 0; calm < bidders.length; turn++) {
      if (turn > MOST_TURNS * (bidders.length + rowCount)) return false;
      if (master.pivots > 100 + 4 * rowCount) yield* master.refresh();
      if (master.boundPrice(TOLERANCE)) calm = 0;
      else {
        const bid = yield* bidders[agent].bid(master.prices, master.surplusOf(agent) + TOLERANCE);
        calm = bid && master.enter(bid) ? 0 : calm + 1;
        agent = (agent + 1) % bidders.length;
      }
      yield master.takeWork();
    }
    return true;
  }

  /** Of one look at the mixture. */
  get work(): number {
    return this.terms.agents.reduce((work, { places }) => work + 1 + places.length / 50, 0);
  }

  /** With equal weights: about the total value of the mixture, less its penalties. */
  roughTotal(): number {
    const { master, bidders, terms } = this;
    const charged = terms.shared.reduce((total, { limit }, row) => total + limit * master.prices[row], 0);
    return bidders.reduce((total, { agent }) => total + master.surplusOf(agent), charged) / bidders[0].weight;
  }

  /** By agent and place. */
  holdings(): Float64Array[] {
    return this.master.mixtures().map((mixture, agent) => {
      const held = new Float64Array(this.terms.agents[agent].places.length);
      for (const [{ places, copies }, part] of mixture)
        for (const [term, at] of places.entries()) held[at] += part * copies[term];
      return held;
    });
  }

  /** The nearest to a further copy come first. */
  fractions(): Fraction[] {
    const fractions: Fraction[] = [];
    this.holdings().forEach((held, agent) => {
      held.forEach((copies, place) => {
        if (Math.abs(copies - Math.round(copies)) > WHOLE) fractions.push({ agent, place, copies });
      });
    });
    return fractions.sort((left, right) => (right.copies % 1) - (left.copies % 1));
  }

  /** The mixture, rounded. It need not be admissible. */
  allocation(): bigint[][] {
    const allocation = allocationAt(this.problem, this.problem.terms.lower);
    this.holdings().forEach((held, agent) => {
      for (const [at, { item }] of this.terms.agents[agent].places.entries()) {
        if (held[at] > 0.5) allocation[agent][item] += BigInt(Math.round(held[at]));
      }
    });
    return allocation;
  }

  /** From the prices as they stand, whether or not they are the best. `null` if the numbers are too large. */
  *exactBound(): Task<ExactBound | null> {
    const { shared } = this.terms;
    const prices = this.master.prices.map((price, row) =>
      Math.round(shared[row].isEquation ? price : Math.max(0, price)),
    );
    const weights = this.bidders.map(({ weight, raised }) => Math.max(weight, Math.round(raised)));
    const surpluses: bigint[] = [];
    for (const bidder of this.bidders) {
      const surplus = yield* bidder.exactSurplus(weights[bidder.agent], prices);
      if (surplus === null) return null;
      surpluses.push(surplus);
    }
    return { weights: weights.map(BigInt), prices: Array.from(prices, BigInt), surpluses };
  }

  /** A bid from before its box was narrowed is charged so much that it leaves the mixture. */
  private gainOf({ agent, places, copies, worth }: Bid): number {
    const { weight, demand } = this.bidders[agent];
    let outside = demand.least.reduce((total, least) => total + least, 0);
    for (const [term, at] of places.entries()) {
      outside += Math.max(0, copies[term] - demand.most[at]) - Math.min(copies[term], demand.least[at]);
    }
    return weight * worth - (outside > 1e-9 ? 16 * PENALTY : 0);
  }
}
