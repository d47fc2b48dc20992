import type { Task } from '../../linear/task.js';
import { abs, ceilDiv, max, min } from '../../numbers/integers.js';
import { compare, type Rational } from '../../numbers/rational.js';
import type { Bids } from '../../prices/market/bids.js';

/** Copies that `from` should hand to `to`, who needs them either to reach the target or to hand others on. */
interface Handover {
  readonly from: number;
  readonly to: number;
  readonly item: number;
  readonly copies: bigint;
}

/**
 * Whole copies in a market of goods alone or of chores alone, each with a highest bidder. An agent's level is what
 * they spend on goods, or earn by chores, per unit of entitlement.
 */
export class SpendingLevels {
  /** What each agent's copies are worth to them, without its sign. */
  private readonly worths: bigint[];
  /** For each agent, the items on which their bid is highest. */
  private bestBuys: number[][] = [];
  private readonly holders: Set<number>[];

  /** `allocation` is indexed as in the problem, and is changed in place. */
  constructor(
    readonly bids: Bids,
    readonly allocation: bigint[][],
  ) {
    const { agents, items } = bids.market;
    this.holders = items.map((_, item) => new Set([...agents.keys()].filter((agent) => this.held(agent, item) > 0n)));
    this.worths = agents.map(() => 0n);
    for (const [item, holders] of this.holders.entries()) {
      for (const agent of holders) this.worths[agent] += this.size(agent, item) * this.held(agent, item);
    }
    this.findBestBuys();
  }

  level(agent: number, worth = this.worths[agent]): Rational {
    return { num: this.bids.weights[agent] * worth, den: this.bids.unit * this.bids.market.entitlements[agent] };
  }

  levelWithoutDearest(agent: number): Rational {
    return this.level(agent, this.leanWorth(agent));
  }

  /** The lowest level above `floor` that the agent comes to by giving up copies of one type. */
  lowestLevelAbove(agent: number, floor: Rational): Rational | null {
    const perWorth = this.level(agent, 1n);
    const spare = this.worths[agent] - (floor.num * perWorth.den) / (floor.den * perWorth.num) - 1n;
    const most = this.bestBuys[agent].reduce((given, item) => {
      const size = this.size(agent, item);
      return max(given, size * min(spare / size, this.held(agent, item)));
    }, 0n);
    return most > 0n ? this.level(agent, this.worths[agent] - most) : null;
  }

  /**
   * Works until nobody is below the target, or nobody is above it by a whole copy; with chores, only until prices
   * change. Returns a set of agents if it finds one that wants nothing held outside it and holds at most a copy each.
   */
  *liftTo(target: Rational): Task<boolean[] | null> {
    let quotas = this.quotas(target);
    while (quotas.some((quota, agent) => this.worths[agent] < quota)) {
      if (quotas.every((quota, agent) => this.leanWorth(agent) < quota)) break;
      const { handover, reached } = this.search(quotas);
      yield this.bestBuys.reduce((edges, items) => edges + items.length, 8) >> 2;
      if (handover) {
        this.hand(handover);
        continue;
      }
      if (!this.reprice(reached, quotas, target)) {
        return reached.every((member, agent) => !member || this.leanWorth(agent) === 0n) ? reached : null;
      }
      this.findBestBuys();
      quotas = this.quotas(target);
      yield 4 * this.bids.work;
      if (this.bids.market.signs[0] < 0) break;
    }
    return null;
  }

  /** Outwards from the poor along highest bids, to the first holder who can give and stay at the target. */
  private search(quotas: readonly bigint[]): { handover?: Handover; reached: boolean[] } {
    const needs = quotas.map((quota, agent) => quota - this.worths[agent]);
    const reached = needs.map((need) => need > 0n);
    const queue = [...needs.keys()].filter((agent) => reached[agent]);
    const opened = new Set<number>();
    for (const to of queue) {
      for (const item of this.bestBuys[to]) {
        if (opened.has(item)) continue;
        opened.add(item);
        for (const from of this.holders[item]) {
          if (reached[from]) continue;
          const size = this.size(from, item);
          const wanted = min(this.held(from, item), ceilDiv(needs[to], this.size(to, item)));
          const copies = min(wanted, -needs[from] / size);
          if (copies > 0n) return { handover: { from, to, item, copies }, reached };
          needs[from] += wanted * size;
          reached[from] = true;
          queue.push(from);
        }
      }
    }
    return { reached };
  }

  private hand({ from, to, item, copies }: Handover): void {
    const { agents, items } = this.bids.market;
    this.allocation[agents[from]][items[item]] -= copies;
    this.allocation[agents[to]][items[item]] += copies;
    this.worths[from] -= copies * this.size(from, item);
    this.worths[to] += copies * this.size(to, item);
    this.holders[item].add(to);
    if (this.held(from, item) === 0n) this.holders[item].delete(from);
  }

  /** Until the reached agents tie for a new item or, with goods, one of the poor comes up to the target. */
  private reprice(reached: readonly boolean[], quotas: readonly bigint[], target: Rational): boolean {
    const isGoods = this.bids.market.signs[0] > 0;
    const rising = reached.map((member) => member === isGoods);
    const owners = this.holders.map(([first]) => first);
    let factor = this.bids.nextTie(rising, owners)?.factor;
    for (const [agent, worth] of this.worths.entries()) {
      if (!isGoods || worth === 0n || worth >= quotas[agent]) continue;
      const level = this.level(agent);
      const toTarget = { num: target.num * level.den, den: target.den * level.num };
      if (!factor || compare(toTarget, factor) < 0) factor = toTarget;
    }
    if (factor) this.bids.scale(rising, factor);
    return factor !== undefined;
  }

  /** The least worth at which each agent is at the target. */
  private quotas(target: Rational): bigint[] {
    return this.worths.map((_, agent) => {
      const perWorth = this.level(agent, 1n);
      return ceilDiv(target.num * perWorth.den, target.den * perWorth.num);
    });
  }

  private leanWorth(agent: number): bigint {
    const held = this.bestBuys[agent].filter((item) => this.holders[item].has(agent));
    return this.worths[agent] - held.reduce((dearest, item) => max(dearest, this.size(agent, item)), 0n);
  }

  private findBestBuys(): void {
    this.bestBuys = this.worths.map(() => []);
    for (const item of this.holders.keys()) {
      for (const agent of this.bids.highestBidders(item)) this.bestBuys[agent].push(item);
    }
  }

  private held(agent: number, item: number): bigint {
    return this.allocation[this.bids.market.agents[agent]][this.bids.market.items[item]];
  }

  private size(agent: number, item: number): bigint {
    return abs(this.bids.market.values[item][agent]);
  }
}
