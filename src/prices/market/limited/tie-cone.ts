import type { Form } from '../../../linear/model.js';
import { evaluate } from '../../../linear/rows.js';
import type { Task } from '../../../linear/task.js';
import { abs, bitLength, gcdOf, logOf } from '../../../numbers/integers.js';
import type { Random } from '../../../numbers/random.js';

/** A tie that would move a weight by more than one part in this many was misread. */
const MISREAD = 100n;

/** A direction that keeps the ties so far. No other axis moves its `own` coordinate. */
interface Axis {
  readonly own: number;
  readonly vector: readonly bigint[];
}

/** `vector`, moved along `axis` until the form is 0 on it, up to a positive factor. */
function cancelled(form: Form, vector: readonly bigint[], axis: readonly bigint[]): readonly bigint[] {
  const [value, rate] = [evaluate(form, vector), evaluate(form, axis)];
  if (value === 0n) return vector;
  const [kept, taken] = rate > 0n ? [rate, value] : [-rate, -value];
  const moved = vector.map((entry, index) => entry * kept - axis[index] * taken);
  const divisor = gcdOf(moved);
  return divisor > 1n ? moved.map((entry) => entry / divisor) : moved;
}

/** Whole weights, and then multipliers, with the directions in which they can move without losing an exact tie. */
export class TieCone {
  private constructor(
    public point: readonly bigint[],
    private axes: readonly Axis[],
    private readonly weightCount: number,
    /** By coordinate: the logarithm of a change that would matter. */
    private readonly logScales: readonly number[],
  ) {}

  /** Coordinate `k` starts at about `guess[k] / units[k]`. One that starts at 0 stays there. */
  static near(guess: readonly number[], units: readonly bigint[], weightCount: number): TieCone {
    const shift = BigInt(units.reduce((most, unit) => Math.max(most, bitLength(unit)), 0));
    const point = guess.map((value, index) => (BigInt(Math.round(value * 2 ** 40)) << shift) / units[index]);
    const zeros = point.map(() => 0n);
    const axes = point.flatMap((entry, own) => (entry === 0n ? [] : [{ own, vector: zeros.with(own, 1n) }]));
    const logScales = units.map((unit, index) => Math.log(1 + Math.abs(guess[index])) - logOf(unit));
    return new TieCone(point, axes, weightCount, logScales);
  }

  get freedom(): number {
    return this.axes.length - 1;
  }

  copy(): TieCone {
    return new TieCone(this.point, this.axes, this.weightCount, this.logScales);
  }

  /** Makes a form that is nearly 0 exactly so, from now on. Does nothing if that takes more than a nudge. */
  *tie(form: Form): Task<void> {
    let [best, steepest]: [Axis | null, number] = [null, -Infinity];
    for (const axis of this.axes) {
      const rate = evaluate(form, axis.vector);
      const slope = rate === 0n ? -Infinity : logOf(rate) - logOf(axis.vector[axis.own]) + this.logScales[axis.own];
      if (slope > steepest) [best, steepest] = [axis, slope];
    }
    yield this.axes.length / 10;
    if (best && this.keepsWeights(form, best, MISREAD)) yield* this.pivot(form, best);
  }

  /** Moves in random directions, each as far as leaves all the forms at 0 or above, until no direction is left. */
  *wander(forms: readonly Form[], random: Random): Task<void> {
    for (let misses = 0; this.freedom > 0 && misses < 2 * this.axes.length; ) {
      const axis = this.axes[Math.floor(random() * this.axes.length)];
      const first = this.firstMet(forms, axis, random() < 0.5 ? 1n : -1n);
      yield forms.length / 5;
      if (first && this.keepsWeights(first, axis, 1n)) yield* this.pivot(first, axis);
      else misses++;
    }
  }

  private firstMet(forms: readonly Form[], { vector }: Axis, sign: bigint): Form | null {
    let first: { form: Form; value: bigint; fall: bigint } | null = null;
    for (const form of forms) {
      const fall = -sign * evaluate(form, vector);
      if (fall <= 0n) continue;
      const value = evaluate(form, this.point);
      if (!first || value * first.fall < first.value * fall) first = { form, value, fall };
    }
    return first?.form ?? null;
  }

  /** Whether every weight falls by less than one part in `parts` on the way to the tie. */
  private keepsWeights(form: Form, { vector }: Axis, parts: bigint): boolean {
    const [value, rate] = [evaluate(form, this.point), evaluate(form, vector)];
    const taken = parts * (rate > 0n ? value : -value);
    return vector.slice(0, this.weightCount).every((move, agent) => move * taken < this.point[agent] * abs(rate));
  }

  private *pivot(form: Form, along: Axis): Task<void> {
    const work = (this.point.length * (2 + (bitLength(this.point[0]) >> 8)) ** 2) / 10;
    const axes: Axis[] = [];
    for (const axis of this.axes) {
      if (axis === along) continue;
      const vector = cancelled(form, axis.vector, along.vector);
      axes.push({ own: axis.own, vector });
      if (vector !== axis.vector) yield work;
    }
    [this.point, this.axes] = [cancelled(form, this.point, along.vector), axes];
    yield work;
  }
}
