// How one person sees the others' shares. Nothing here keeps a figure for every pair, since there may be thousands of people.
import { compareIntegers, dot, min } from '../numbers/integers.js';
import { commonDenominator, compare, type Rational, rational, scaleToIntegers } from '../numbers/rational.js';
import { type Allocation, itemsIn } from '../problem/allocation.js';
import type { Instance } from '../problem/instance.js';
import type { Problem } from '../problem/problem.js';
import { fittingPart } from './fitting.js';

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
  /** Where only what the person could take counts, and that is worth less than the whole share. */
  readonly part?: { readonly lots: readonly { item: string; copies: bigint }[]; readonly isBest: boolean };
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
    /** Given if only what fits the one who looks is to count. */
    readonly limited?: Problem,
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
  /** Whether a share that was looked at may have a part, not found, that is envied. */
  isUnsure = false;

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

  private look(other: number): { rating: bigint; part?: Comparison['part'] } {
    const { limited, allocation, held, instance, entitlements } = this.shares;
    const whole = this.rating(other);
    if (!limited || other === this.agent) return { rating: whole };
    const { items, copies, isBest } = fittingPart(limited, this.agent, allocation[other], held[other]);
    const rating = dot(
      items.map((item) => this.values[item]),
      copies,
    );
    if (rating === whole) return { rating };
    this.isUnsure ||= !isBest && whole * entitlements[this.agent] > this.own * entitlements[other];
    const lots = items.flatMap((item, place) =>
      copies[place] > 0n ? { item: instance.items[item], copies: copies[place] } : [],
    );
    return { rating, part: { lots, isBest } };
  }

  /** A quick bound on what a part of the share is worth: that of its best copies, up to the capacity. */
  private ceiling(holder: number): bigint {
    const { held, allocation, instance } = this.shares;
    let room = instance.capacities[this.agent];
    if (room === null) return this.rating(holder);
    let worth = 0n;
    for (const item of held[holder].toSorted((left, right) => compareIntegers(this.values[right], this.values[left]))) {
      const copies = min(room, allocation[holder][item]);
      worth += copies * this.values[item];
      room -= copies;
    }
    return worth;
  }

  of(other: number): Comparison {
    const { entitlements, unit } = this.shares;
    const [mine, theirs] = [entitlements[this.agent], entitlements[other]];
    const { rating, part } = this.look(other);
    const excess = rating * mine - this.own * theirs;
    return {
      other,
      worth: rational(rating, this.scale),
      scaled: rational(rating * mine, this.scale * theirs),
      envy: rational(excess, this.scale * theirs),
      isEnvied: excess * min(mine, theirs) > unit * this.moneyFactor * mine * theirs,
      part,
    };
  }

  /** Everybody else's share, the most tempting first. */
  ofAll(): Comparison[] {
    const others = [...this.shares.held.keys()].filter((other) => other !== this.agent);
    return others.map((other) => this.of(other)).sort((left, right) => compare(right.envy, left.envy));
  }

  /** The most tempting share alone. There must be somebody else. */
  ofClosest(): Comparison {
    const { holders, entitlements, limited } = this.shares;
    let [leader, best] = [-1, 0n];
    const leads = (other: number, rating: bigint): boolean =>
      leader < 0 || rating * entitlements[leader] > best * entitlements[other];
    for (const other of holders) {
      if (other === this.agent || !leads(other, this.rating(other))) continue;
      if (limited && !leads(other, this.ceiling(other))) continue;
      const { rating } = this.look(other);
      if (leads(other, rating)) [leader, best] = [other, rating];
    }
    return this.of(leader);
  }
}
