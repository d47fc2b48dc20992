// Nobody knows a quick way to EF1 and efficiency once there are chores, but a market equilibrium is seldom more than a
// few copies away from it. So the poorest of the envious looks outwards along highest bids for somebody richer, has
// their weights raised where nobody is in reach, and one copy moves: a good towards them or a chore away. Chance
// breaks the circles that this can run in.
import type { Task } from '../../linear/task.js';
import { Views } from '../../notions/fairness/envy.js';
import { abs, dot } from '../../numbers/integers.js';
import { type Random, randomInteger, seededRandom } from '../../numbers/random.js';
import { Bids } from '../../prices/market/bids.js';
import type { MarketPoint } from '../../prices/market/equilibrium.js';
import { marketOf, pricedItems } from '../../prices/market/market.js';
import type { Problem } from '../../problem/problem.js';

const ROUNDS_PER_AGENT = 60;
const CHANCE = 0.1;

/** One copy changes hands, by which `gainer` is better off and `loser` worse. */
interface Shift {
  readonly gainer: number;
  readonly loser: number;
  readonly item: number;
}

/** An EF1 allocation in which every copy still lies with a highest bidder, or `null` if it comes upon none. */
export function* shiftToEf1(problem: Problem, point: MarketPoint): Task<bigint[][] | null> {
  const allocation = point.allocation.map((bundle) => [...bundle]);
  const market = marketOf(problem, [...problem.values.keys()], pricedItems(problem));
  const floor = new TradingFloor(problem, new Bids(market, point.weights), allocation);
  const random = seededRandom(1);
  for (let round = 0; round < ROUNDS_PER_AGENT * problem.agentCount; round++) {
    const envy = yield* floor.firstEnvy(random);
    if (!envy) return allocation;
    const shift = yield* floor.shiftFor(envy.agent, envy.envied, random);
    if (shift) floor.make(shift);
  }
  return null;
}

class TradingFloor {
  /** By agent: what their own bundle is worth. */
  private readonly worths: bigint[];

  constructor(
    private readonly problem: Problem,
    private readonly bids: Bids,
    private readonly allocation: bigint[][],
  ) {
    this.worths = allocation.map((bundle, agent) => dot(problem.values[agent], bundle));
  }

  /** The poorest agent, or now and then any, who envies somebody by more than a copy. */
  *firstEnvy(random: Random): Task<{ agent: number; envied: number[] } | null> {
    const views = new Views(this.problem, this.allocation);
    const { work } = views;
    yield this.bids.work;
    const agents = [...this.worths.keys()].sort((left, right) => Math.sign(Number(this.lead(left, right))));
    if (random() < CHANCE) agents.unshift(...agents.splice(randomInteger(random, 0, agents.length - 1)));
    for (const agent of agents) {
      const envied = views.envied(agent, 'ef1');
      yield work;
      if (envied.length > 0) return { agent, envied };
    }
    return null;
  }

  /** A shift that brings wealth nearer to the poor agent, or `null` if no weights would allow one. */
  *shiftFor(poor: number, envied: readonly number[], random: Random): Task<Shift | null> {
    const { bids } = this;
    const { items } = bids.market;
    const owners = items.map((item) => this.allocation.findIndex((bundle) => bundle[item] > 0n));
    const reached = this.worths.map((_, agent) => agent === poor);
    const bidders = items.map((_, item) => bids.highestBidders(item));
    yield bids.work;
    let open = bidders.flatMap((among, item) => this.shiftsOf(item, among));
    for (;;) {
      const outward = open.filter(({ gainer, loser }) => reached[gainer] && !reached[loser]);
      yield open.length >> 4;
      if (outward.length === 0) {
        const tie = bids.nextTie(reached, owners);
        if (!tie) return null;
        bids.scale(reached, tie.factor);
        open = items.flatMap((_, item) => this.shiftsOf(item, bids.highestBidders(item)));
        yield 2 * bids.work;
        continue;
      }
      const shift = outward[randomInteger(random, 0, outward.length - 1)];
      const { loser, item } = shift;
      if (envied.includes(loser) || this.lead(loser, poor, abs(bids.bid(loser, item))) > 0n) return shift;
      reached[loser] = true;
    }
  }

  make({ gainer, loser, item }: Shift): void {
    const { signs, items, values } = this.bids.market;
    this.allocation[gainer][items[item]] += BigInt(signs[item]);
    this.allocation[loser][items[item]] -= BigInt(signs[item]);
    this.worths[gainer] += abs(values[item][gainer]);
    this.worths[loser] -= abs(values[item][loser]);
  }

  private shiftsOf(item: number, bidders: readonly number[]): Shift[] {
    const { signs, items } = this.bids.market;
    if (bidders.length === 1) return [];
    return bidders
      .filter((holder) => this.allocation[holder][items[item]] > 0n)
      .flatMap((holder) =>
        bidders
          .filter((taker) => taker !== holder)
          .map((taker) =>
            signs[item] > 0 ? { gainer: taker, loser: holder, item } : { gainer: holder, loser: taker, item },
          ),
      );
  }

  /** Positive if `agent`, even after paying `price`, spends more for their entitlement than `other` does. */
  private lead(agent: number, other: number, price = 0n): bigint {
    const { weights, market } = this.bids;
    const spending = (buyer: number): bigint => weights[buyer] * this.worths[buyer];
    return (spending(agent) - price) * market.entitlements[other] - spending(other) * market.entitlements[agent];
  }
}
