// How one person sees the others' shares. Nothing here keeps a figure for every pair, since there may be thousands of people.
import { dot, min } from '../numbers/integers.js';
import { commonDenominator, compare, type Rational, rational, scaleToIntegers } from '../numbers/rational.js';
import { fittingPart } from './fitting.js';
import { ceilingOf, roughly, type Shares } from './shares.js';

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

  /** The most tempting share alone. There must be somebody else. Doubles only pass over those that cannot be it. */
  ofClosest(): Comparison {
    const { sketches, entitlements, limited, instance } = this.shares;
    const [values, moneyFactor] = [Float64Array.from(this.values, roughly), roughly(this.moneyFactor)];
    const capacity = instance.capacities[this.agent];
    const room = limited && capacity !== null ? Number(capacity) : null;
    let [leader, best, bar, step] = [-1, 0n, -Infinity, 0];
    for (const sketch of sketches) {
      const other = sketch.holder;
      if (other === this.agent || ceilingOf(sketch, values, moneyFactor, room) <= bar + step / sketch.entitlement)
        continue;
      const leads = (rating: bigint): boolean =>
        leader < 0 || rating * entitlements[leader] > best * entitlements[other];
      if (!leads(this.rating(other))) continue;
      const { rating } = this.look(other);
      if (!leads(rating)) continue;
      [leader, best, bar] = [other, rating, roughly(rating) / sketch.entitlement];
      // Ratings are whole, so a better one is better by twice this. That spares the many ties an exact look.
      step = 0.5 / sketch.entitlement;
    }
    return this.of(leader);
  }
}
