// From an outcome of the pinned market to whole copies.
import { sum } from '../../numbers/integers.js';
import type { Allocation, Move } from '../../problem/allocation.js';
import { FEW_COPIES } from '../../problem/copies.js';
import type { Circle } from '../exact-shares/circles.js';
import { HAZE, type Outcome, type Pin, type PinnedMarket } from './pinned-market.js';

/** A smaller share of a type is the softening of the bids. */
export const SLIVER = 1e-4;
const NUDGED_COPIES = [1n, 2n, 3n, 4n];
const MOST_NUDGES = 60;

const buyersOf = ({ shares }: Outcome, item: number): number[] =>
  [...shares[item].keys()].filter((agent) => shares[item][agent] > SLIVER);

export class Rounding {
  /** Types that nobody buys stay as in `start`. */
  constructor(
    private readonly market: PinnedMarket,
    private readonly start: Allocation,
    private readonly circles: readonly Circle[],
  ) {}

  /** Each copy that is cut goes to the buyer who is owed most, the dearest first. */
  rounded(outcome: Outcome): bigint[][] {
    const { loose, shares, pins } = outcome;
    const allocation = this.holding(pins);
    const owed = allocation.map(() => 0);
    const cut: { item: number; price: number; buyers: number[]; copies: bigint }[] = [];
    for (const [item, count] of loose.entries()) {
      const buyers = buyersOf(outcome, item);
      if (buyers.length === 0 && count > 0n)
        for (const [agent, bundle] of this.start.entries()) allocation[agent][item] = bundle[item];
      if (buyers.length === 1) allocation[buyers[0]][item] += count;
      if (buyers.length < 2) continue;
      const parts = buyers.map((agent) => BigInt(Math.round(shares[item][agent] * 2 ** 40)));
      const price = Math.max(...this.market.bidsFor(outcome, item));
      let copies = count;
      for (const [place, agent] of buyers.entries()) {
        const due = count * parts[place];
        allocation[agent][item] += due / sum(parts);
        copies -= due / sum(parts);
        owed[agent] += (price * Number(due % sum(parts))) / 2 ** 40;
      }
      cut.push({ item, price, buyers, copies });
    }
    for (const { item, price, buyers, copies } of cut.sort((left, right) => right.price - left.price)) {
      for (let copy = 0n; copy < copies; copy++) {
        const taker = buyers.reduce((most, agent) => (owed[agent] > owed[most] ? agent : most));
        allocation[taker][item]++;
        owed[taker] -= price;
      }
    }
    return allocation;
  }

  /**
   * Gifts of a few copies into or out of a circle, the least wasteful first. They may make its total divisible, and
   * one that wastes less than a copy's worth is seldom undone by a trade.
   */
  nudges(outcome: Outcome, allocation: Allocation): Move[] {
    const circleOf = (agent: number): number => this.circles.findIndex(({ members }) => members.includes(agent));
    const gifts = outcome.loose.flatMap((count, item) => {
      const bids = this.market.bidsFor(outcome, item);
      return (count > FEW_COPIES ? buyersOf(outcome, item) : []).flatMap((from) =>
        bids.flatMap((bid, to) =>
          circleOf(from) === circleOf(to)
            ? []
            : NUDGED_COPIES.filter((copies) => copies <= allocation[from][item]).map((copies) => ({
                from,
                to,
                item,
                copies,
                waste: Number(copies) * (bids[from] - bid + HAZE * bid),
              })),
        ),
      );
    });
    // Which member gives or takes makes no difference.
    const partyOf = (agent: number): number => this.circles[circleOf(agent)]?.members[0] ?? agent;
    const distinct = new Map(
      gifts.map((gift) => [`${[partyOf(gift.from), partyOf(gift.to), gift.item, gift.copies]}`, gift]),
    );
    return [...distinct.values()].sort((left, right) => left.waste - right.waste).slice(0, MOST_NUDGES);
  }

  holding(pins: readonly Pin[]): bigint[][] {
    const allocation = this.start.map((bundle) => bundle.map((): bigint => 0n));
    for (const { agent, item } of pins) allocation[agent][item]++;
    return allocation;
  }
}
