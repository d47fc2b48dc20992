// How one person sees the others' shares. Nothing here keeps a figure for every pair, since there may be thousands of people.
import { dot, min } from '../numbers/integers.js';
import { commonDenominator, compare, type Rational, rational, scaleToIntegers } from '../numbers/rational.js';
import { type Allocation, itemsIn } from '../problem/allocation.js';
import type { Instance } from '../problem/instance.js';

/** Somebody's share, in the values of the person who looks at it. */
export interface Comparison {
  readonly other: number;
  /** Its things and its money together. */
  readonly worth: Rational;
  /** `worth` times the ratio of the two entitlements: what the person's own share is compared with. */
  readonly scaled: Rational;
  /** How far `scaled` is above their own share. Negative where it is below. */
  readonly envy: Rational;
  /** False also where `envy` is above 0 only because the smallest coin cannot be split. */
  readonly isEnvied: boolean;
}

/** What is the same for everyone who looks. */
export class Shares {
  readonly held: readonly number[][];
  readonly entitlements: readonly bigint[];
  /** One holder of each different share, and a second where there is one, for the first to look at. */
  readonly holders: readonly number[];
  readonly moneyScale: bigint;
  /** Times `moneyScale`, as is `unit`. */
  readonly money: readonly bigint[];
  readonly unit: bigint;

  constructor(
    readonly instance: Instance,
    readonly allocation: Allocation,
    amounts: readonly Rational[],
  ) {
    this.held = allocation.map(itemsIn);
    this.entitlements = scaleToIntegers(instance.entitlements);
    const coins = [instance.money?.unit ?? rational(0n), ...amounts];
    this.moneyScale = commonDenominator(coins);
    [this.unit, ...this.money] = scaleToIntegers(coins, this.moneyScale);
    const seen = new Map<string, number>();
    this.holders = [...allocation.keys()].filter((holder) => {
      const copies = this.held[holder].map((item) => allocation[holder][item]);
      const key = `${this.held[holder]} ${copies} ${this.money[holder]} ${this.entitlements[holder]}`;
      const earlier = seen.get(key) ?? 0;
      seen.set(key, earlier + 1);
      return earlier < 2;
    });
  }
}

export class View {
  private readonly values: readonly bigint[];
  private readonly scale: bigint;
  private readonly moneyFactor: bigint;
  private readonly own: bigint;

  constructor(
    private readonly shares: Shares,
    private readonly agent: number,
    values: readonly Rational[],
  ) {
    this.moneyFactor = commonDenominator(values);
    this.scale = this.moneyFactor * shares.moneyScale;
    this.values = scaleToIntegers(values, this.scale);
    this.own = this.rating(agent);
  }

  /** The worth of every copy there is. */
  get everything(): Rational {
    return rational(dot(this.values, this.shares.instance.counts), this.scale);
  }

  private rating(holder: number): bigint {
    const { held, allocation, money } = this.shares;
    let worth = money[holder] * this.moneyFactor;
    for (const item of held[holder]) worth += this.values[item] * allocation[holder][item];
    return worth;
  }

  of(other: number): Comparison {
    const { entitlements, unit } = this.shares;
    const [mine, theirs] = [entitlements[this.agent], entitlements[other]];
    const rating = this.rating(other);
    const excess = rating * mine - this.own * theirs;
    return {
      other,
      worth: rational(rating, this.scale),
      scaled: rational(rating * mine, this.scale * theirs),
      envy: rational(excess, this.scale * theirs),
      isEnvied: excess * min(mine, theirs) > unit * this.moneyFactor * mine * theirs,
    };
  }

  /** Everybody else's share, the most tempting first. */
  ofAll(): Comparison[] {
    const others = [...this.shares.held.keys()].filter((other) => other !== this.agent);
    return others.map((other) => this.of(other)).sort((left, right) => compare(right.envy, left.envy));
  }

  /** The most tempting share alone. There must be somebody else. */
  ofClosest(): Comparison {
    const { holders, entitlements } = this.shares;
    let [leader, best] = [-1, 0n];
    for (const other of holders) {
      if (other === this.agent) continue;
      const rating = this.rating(other);
      if (leader < 0 || rating * entitlements[leader] > best * entitlements[other]) [leader, best] = [other, rating];
    }
    return this.of(leader);
  }
}
