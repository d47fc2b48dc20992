import type { Objective, Request } from '../notions/notion.js';
import { abs } from '../numbers/integers.js';
import { add, compare, multiply, ONE, type Rational, rational, ZERO } from '../numbers/rational.js';
import { firstBound } from './first-bound.js';

/** What the optimum is proved not to pass, and how near to that an answer must be. */
export class Bound {
  /** Whether the answer is proved to be the best in every entry. */
  isOptimal = false;
  /** 1 where larger values are better, and −1 where smaller ones are. */
  readonly sign: Rational;
  private readonly objective: Objective;
  private known: Rational[] | undefined;
  private nearness = new WeakMap<readonly Rational[], boolean>();

  constructor(
    private readonly request: Request,
    readonly gap: Rational = ZERO,
  ) {
    this.objective = request.objective as Objective;
    this.sign = rational(BigInt(this.objective.compare([ONE], [ZERO])));
  }

  /** Of a list of ranks it has the first alone. The gap applies to its last entry. */
  get value(): Rational[] {
    this.known ??= firstBound(this.request);
    return this.known;
  }

  /** Takes note that no answer is better than this. */
  tighten(value: readonly Rational[]): void {
    const leading = value.slice(0, this.value.length);
    if (this.objective.compare(leading, this.value) < 0) [this.known, this.nearness] = [leading, new WeakMap()];
  }

  /** The same for the optimum over all admissible allocations, which spares working out a first bound. */
  tightenToOverall(value: Rational[]): void {
    this.known ??= value;
    this.tighten(value);
  }

  /** How far the bound's last entry may go, for an answer of this value to be within the gap. Not reduced. */
  toleratedBy(value: readonly Rational[]): Rational {
    const { num, den } = value[this.value.length - 1];
    if (this.objective.shape !== 'product') {
      return add({ num, den }, multiply(this.gap, { num: this.sign.num * abs(num), den }));
    }
    const [growth, agents] = [add(ONE, this.gap), value[0].num];
    return { num: num * growth.num ** agents, den: den * growth.den ** agents };
  }

  /** Whether an answer of this value is within the gap. It is asked after every step, and seldom of anything new. */
  isNear(value: readonly Rational[]): boolean {
    const known = this.nearness.get(value) ?? this.reckonNearness(value);
    this.nearness.set(value, known);
    return known;
  }

  private reckonNearness(value: readonly Rational[]): boolean {
    const last = this.value.length - 1;
    if (this.value.slice(0, last).some((entry, index) => compare(entry, value[index]) !== 0)) return false;
    return this.objective.compare(this.value, [...value.slice(0, last), this.toleratedBy(value)]) <= 0;
  }
}
