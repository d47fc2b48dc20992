// Local search. For nash and leximin, a change that is better for the two agents in it is better for all, so gifts
// and swaps between pairs can be judged alone.
import type { Task } from '../linear/task.js';
import { type Random, randomInteger } from '../numbers/random.js';
import { type Allocation, itemsIn, worth } from '../problem/allocation.js';
import { Holdings } from '../problem/holdings.js';
import type { Problem } from '../problem/problem.js';

type Pair = readonly [bigint, bigint];

export interface PairOrder {
  /** Its values are the ones by which worths are reckoned. */
  readonly problem: Problem;
  /** Whether the first two worths are better than the second two. */
  isBetter(left: Pair, right: Pair): boolean;
}

const NOTHING = -1;

/** Changes a copy of an admissible allocation, which stays admissible. */
export class Climber {
  readonly allocation: bigint[][];
  private readonly problem: Problem;
  private readonly isBetter: PairOrder['isBetter'];
  private readonly holdings: Holdings;
  private readonly worths: bigint[];
  /** The agents whose bundles have changed since they last met everyone. */
  private readonly restless = new Set<number>();

  constructor(start: Allocation, { problem, isBetter }: PairOrder) {
    this.problem = problem;
    this.isBetter = isBetter;
    this.holdings = new Holdings(problem, start);
    this.allocation = this.holdings.allocation;
    this.worths = start.map((_, agent) => worth(problem, start, agent));
  }

  /** Passes single copies along a random chain of agents, each of whom gets the one they value more of two drawn. */
  kick(random: Random, length: number): void {
    const { agentCount, values } = this.problem;
    const anyAgent = (): number => randomInteger(random, 0, agentCount - 1);
    let giver = anyAgent();
    for (let link = 0; link < length; link++) {
      const held = itemsIn(this.allocation[giver]);
      const item = held[randomInteger(random, 0, held.length - 1)];
      if (item === undefined) return;
      const taker = [anyAgent(), anyAgent()].reduce((one, other) =>
        values[other][item] > values[one][item] ? other : one,
      );
      if (taker !== giver) this.exchange(giver, taker, item, NOTHING, 1n, () => true);
      giver = taker;
    }
  }

  /** Until no gift or swap helps. After a kick, only those whom it touched are looked at first. */
  *climb(): Task<void> {
    const { restless, allocation } = this;
    if (restless.size === 0) for (const agent of allocation.keys()) restless.add(agent);
    // A set visits what is added while it is being walked.
    for (const agent of restless) {
      restless.delete(agent);
      for (const other of allocation.keys()) if (other !== agent) yield* this.meet(agent, other);
    }
  }

  private *meet(agent: number, other: number): Task<void> {
    const theirs = itemsIn(this.allocation[other]);
    let work = this.problem.itemCount / 8;
    for (const item of theirs) work += this.slide(other, agent, item, NOTHING);
    for (const given of itemsIn(this.allocation[agent])) {
      for (const returned of [NOTHING, ...theirs]) work += this.slide(agent, other, given, returned);
      if (work < 1000) continue;
      yield work / 3;
      work = 0;
    }
    yield work / 3;
  }

  /** Exchanges as many copies as helps, in doubling and then halving lots. Returns the number of lots tried. */
  private slide(giver: number, taker: number, given: number, returned: number): number {
    let tries = 1;
    let copies = 1n;
    for (; this.exchange(giver, taker, given, returned, copies); copies *= 2n) tries += 2;
    for (copies /= 2n; copies > 0n; copies /= 2n) this.exchange(giver, taker, given, returned, copies);
    return tries;
  }

  private exchange(
    giver: number,
    taker: number,
    given: number,
    returned: number,
    copies: bigint,
    accepts = this.isBetter,
  ): boolean {
    const { problem, worths } = this;
    const isGift = returned === NOTHING;
    const net = (agent: number): bigint =>
      copies * (problem.values[agent][given] - (isGift ? 0n : problem.values[agent][returned]));
    const after: Pair = [worths[giver] - net(giver), worths[taker] + net(taker)];
    if (!accepts(after, [worths[giver], worths[taker]])) return false;
    const trade = [{ from: giver, to: taker, item: given, copies }];
    if (!isGift) trade.push({ from: taker, to: giver, item: returned, copies });
    if (this.holdings.room(trade) === 0n) return false;
    this.holdings.make(trade);
    [worths[giver], worths[taker]] = after;
    this.restless.add(taker).add(giver);
    return true;
  }
}
