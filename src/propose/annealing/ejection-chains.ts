// Improving trades among small bundles, found in microseconds where an integer program takes a tenth of a second. One
// agent picks a bundle as good as their own, whoever lost a copy to it does the same, and so on. At market prices a
// trade must waste less than the bundles it breaks up, and only chains that do so at every link are followed: the
// gain criterion of Lin and Kernighan (1973). So this can miss a trade.
import type { Problem } from '../../problem/problem.js';

/** One copy changing hands. */
type Gift = { readonly giver: number; readonly taker: number; readonly item: number };

const NOISE = 1e-9;

export class EjectionChains {
  /** Passes through the inner loop since `takeSteps`. */
  steps = 0;
  /** By agent: the types that they value, the dearest first. */
  private readonly wanted: number[][];
  /** By agent and place in that list: what all the copies from there on are worth. */
  private readonly remaining: number[][];
  private readonly prices: Float64Array;
  private readonly topBidder: number[];
  /** By cell: the copies that nobody in the chain has picked. */
  private readonly left: Float64Array;
  private holders: number[][] = [];
  private worths: number[] = [];
  private wastes: number[] = [];
  private readonly chain: number[] = [];
  private readonly isInChain: Uint8Array;
  private readonly picks: Gift[] = [];
  private longest = 0;
  private lastStep = 0;
  private wasCutShort = false;

  /** `bids` are indexed `agent · (itemCount + 1) + item`. */
  constructor(
    private readonly problem: Problem,
    private readonly bids: Float64Array,
  ) {
    const agents = [...problem.values.keys()];
    const items = [...problem.counts.keys()];
    this.wanted = agents.map((agent) =>
      items.filter((item) => this.bid(agent, item) > 0).sort((x, y) => this.bid(agent, y) - this.bid(agent, x)),
    );
    this.remaining = this.wanted.map((list, agent) => {
      const sums = list.map((item) => this.bid(agent, item) * Number(problem.counts[item]));
      for (let place = sums.length - 2; place >= 0; place--) sums[place] += sums[place + 1];
      return sums;
    });
    this.topBidder = items.map((item) =>
      agents.reduce((top, agent) => (this.bid(agent, item) > this.bid(top, item) ? agent : top)),
    );
    this.prices = Float64Array.from(items, (item) => this.bid(this.topBidder[item], item));
    this.left = new Float64Array(agents.length * items.length);
    this.isInChain = new Uint8Array(agents.length);
  }

  /** A trade of goods with few agents in it, or `null` if none is found within so many steps. */
  find(copies: Float64Array, budget: number): Gift[] | null {
    const { agentCount } = this.problem;
    this.survey(copies);
    this.lastStep = this.steps + budget;
    this.wasCutShort = true;
    for (this.longest = 2; this.wasCutShort && this.steps < this.lastStep; this.longest += 1 + (this.longest >> 2)) {
      this.wasCutShort = false;
      for (let first = 0; first < agentCount; first++) {
        this.join(first);
        if (this.follow(0, 0, 0)) return this.trade();
        this.leave();
      }
    }
    return null;
  }

  takeSteps(): number {
    const { steps } = this;
    this.steps = 0;
    return steps;
  }

  private bid(agent: number, item: number): number {
    return this.bids[agent * (this.problem.itemCount + 1) + item];
  }

  private survey(copies: Float64Array): void {
    const { agentCount, itemCount } = this.problem;
    this.left.set(copies);
    this.isInChain.fill(0);
    this.chain.length = this.picks.length = 0;
    this.holders = Array.from({ length: itemCount }, () => []);
    this.worths = new Array(agentCount).fill(0);
    this.wastes = new Array(agentCount).fill(0);
    for (let agent = 0, cell = 0; agent < agentCount; agent++) {
      for (let item = 0; item < itemCount; item++, cell++) {
        if (copies[cell] === 0 || this.prices[item] <= 0) continue;
        const value = Math.max(0, this.bid(agent, item));
        this.holders[item].push(agent);
        this.worths[agent] += copies[cell] * value;
        this.wastes[agent] += copies[cell] * (this.prices[item] - value);
      }
    }
    this.steps += copies.length;
  }

  private join(agent: number): void {
    this.chain.push(agent);
    this.isInChain[agent] = 1;
  }

  private leave(): void {
    this.isInChain[this.chain.pop() as number] = 0;
  }

  /** Those before `link` have picked. They have freed `saved` at market prices, and gained `surplus` besides. */
  private follow(link: number, saved: number, surplus: number): boolean {
    if (link === this.chain.length) return saved + surplus > NOISE;
    const agent = this.chain[link];
    return this.pick(link, 0, this.worths[agent], saved + this.wastes[agent], surplus);
  }

  private pick(link: number, from: number, lacking: number, saved: number, surplus: number): boolean {
    if (lacking < NOISE) return this.follow(link + 1, saved, surplus);
    const { left, prices, isInChain } = this;
    const { itemCount } = this.problem;
    const taker = this.chain[link];
    const [wanted, remaining] = [this.wanted[taker], this.remaining[taker]];
    for (let place = from; place < wanted.length && remaining[place] > lacking - NOISE; place++) {
      if (++this.steps > this.lastStep) return false;
      const item = wanted[place];
      const value = this.bid(taker, item);
      const excess = Math.max(0, value - lacking);
      const stillSaved = saved - (prices[item] - value) - excess;
      if (stillSaved < -NOISE) continue;
      for (const giver of this.holders[item]) {
        const cell = giver * itemCount + item;
        const joins = isInChain[giver] === 0;
        if (left[cell] === 0) continue;
        if (joins && this.chain.length === this.longest) {
          this.wasCutShort = true;
          continue;
        }
        if (joins) this.join(giver);
        left[cell]--;
        this.picks.push({ giver, taker, item });
        this.steps += 4;
        if (this.pick(link, place, lacking - value, stillSaved, surplus + excess)) return true;
        this.picks.pop();
        left[cell]++;
        if (joins) this.leave();
      }
    }
    return false;
  }

  /** What nobody picked stays where it is, unless it is of no use there. */
  private trade(): Gift[] {
    const { itemCount } = this.problem;
    const unused = this.chain.flatMap((giver) =>
      this.topBidder.flatMap((taker, item) =>
        this.left[giver * itemCount + item] > 0 && this.bid(giver, item) <= 0 && this.prices[item] > 0
          ? [{ giver, taker, item }]
          : [],
      ),
    );
    return [...this.picks.filter(({ giver, taker }) => giver !== taker), ...unused];
  }
}
