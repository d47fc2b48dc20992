import { bitLength, gcdOf, logOf, max } from '../../numbers/integers.js';
import { compare, type Rational, rational } from '../../numbers/rational.js';
import { LOG_TOLERANCE, type Market, passWork } from './market.js';

/** At `factor`, the agent's bid for the item draws level with its owner's. */
interface Tie {
  readonly factor: Rational;
  readonly agent: number;
  readonly item: number;
}

/** Exact weights for a market. An agent bids weight times value for a copy, and the highest bid is its price. */
export class Bids {
  private logs: number[];

  /** `unit` is an amount of money that keeps its worth when the weights are brought to lowest terms. */
  constructor(
    readonly market: Market,
    public weights: readonly bigint[],
    public unit = 1n,
  ) {
    this.logs = weights.map(logOf);
  }

  /** The work of a pass over the bids, or of scaling them. */
  get work(): number {
    const words = 1 + (bitLength(this.weights[0]) >> 6);
    return passWork(this.market) + words * (this.weights.length + words);
  }

  bid(agent: number, item: number): bigint {
    return this.weights[agent] * this.market.values[item][agent];
  }

  highestBidders(item: number): number[] {
    const sign = this.market.signs[item];
    const rough = this.market.logValues[item].map((log, agent) => sign * (log + this.logs[agent]));
    const threshold = rough.reduce((most, log) => Math.max(most, log)) - LOG_TOLERANCE;
    const close: number[] = [];
    for (let agent = 0; agent < rough.length; agent++) if (rough[agent] >= threshold) close.push(agent);
    if (close.length === 1) return close;
    const exact = close.map((agent) => this.bid(agent, item));
    const highest = exact.reduce(max);
    return close.filter((_, index) => exact[index] === highest);
  }

  /** How far the rising agents' weights can go up before an owner, a highest bidder so far, is outbid. */
  nextTie(rising: readonly boolean[], owners: readonly number[]): Tie | null {
    const { signs, logValues } = this.market;
    let nearest: Tie | null = null;
    let nearestLog = Infinity;
    for (let item = 0; item < owners.length; item++) {
      const owner = owners[item];
      const isGood = signs[item] > 0;
      if (rising[owner] === isGood) continue;
      const logPrice = this.logs[owner] + logValues[item][owner];
      for (let agent = 0; agent < rising.length; agent++) {
        if (rising[agent] !== isGood) continue;
        const log = signs[item] * (logPrice - this.logs[agent] - logValues[item][agent]);
        if (log === Infinity || log > nearestLog + LOG_TOLERANCE) continue;
        const [price, bid] = [this.bid(owner, item), this.bid(agent, item)];
        const factor = isGood ? { num: price, den: bid } : { num: -bid, den: -price };
        if (nearest && log > nearestLog - LOG_TOLERANCE && compare(factor, nearest.factor) >= 0) continue;
        nearest = { factor, agent, item };
        nearestLog = log;
      }
    }
    return nearest;
  }

  scale(group: readonly boolean[], factor: Rational): void {
    const { num, den } = rational(factor.num, factor.den);
    if (num === den) return;
    const scaled = this.weights.map((weight, agent) => weight * (group[agent] ? num : den));
    const divisor = gcdOf([...scaled, this.unit * den]);
    this.weights = scaled.map((weight) => weight / divisor);
    this.unit = (this.unit * den) / divisor;
    this.logs = this.weights.map(logOf);
  }
}
