// The integer solutions of a system of equations, by the column steps that bring it to Hermite normal form. Agents
// who value things alike force such equations, and branching on single variables would crawl along them. The basis
// is kept short, as Aardal, Hurkens and Lenstra (2000) propose.
import type { Form } from '../../linear/model.js';
import { evaluate } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { abs, roundDiv } from '../../numbers/integers.js';
import { type Reduction, reduceLattice } from '../../numbers/lattice-reduction.js';
import { orthogonalise } from '../../numbers/orthogonalise.js';

/** A basis vector, and the whole linear function that reads off how many times a lattice point contains it. */
interface Axis {
  step: bigint[];
  gauge: bigint[];
}

export function addMultiple(target: bigint[], source: readonly bigint[], factor: bigint): void {
  if (factor === 0n) return;
  for (let index = 0; index < source.length; index++) if (source[index] !== 0n) target[index] += factor * source[index];
}

export function combine(vectors: readonly (readonly bigint[])[], factors: Float64Array, length: number): bigint[] {
  const total = new Array<bigint>(length).fill(0n);
  factors.forEach((factor, index) => {
    if (factor !== 0) addMultiple(total, vectors[index], BigInt(factor));
  });
  return total;
}

/** The points `origin + Σ t[k]·axes[k].step` for whole `t`. */
export class AffineLattice {
  readonly origin: bigint[];
  axes: Axis[];

  constructor(dimension: number) {
    this.origin = new Array<bigint>(dimension).fill(0n);
    this.axes = this.origin.map((_, index) => ({
      step: this.origin.with(index, 1n),
      gauge: this.origin.with(index, 1n),
    }));
  }

  /**
   * Keeps the points where `form = value`. If there are none, returns a whole linear function to which the equations
   * give a fractional value (none at all if they have not even a rational solution).
   */
  *restrict(form: Form, value: bigint): Task<bigint[] | null> {
    let moving = this.axes.map((axis) => ({ axis, rate: evaluate(form, axis.step) })).filter(({ rate }) => rate !== 0n);
    const touched = moving.map(({ axis }) => axis);
    let missing = value - evaluate(form, this.origin);
    let steps = 0;
    yield (this.axes.length * form.variables.length) / 30;
    // Euclid's algorithm on all the rates at once, always between the two largest, which keeps the entries small.
    while (moving.length > 0) {
      moving.sort((left, right) => (abs(left.rate) > abs(right.rate) ? -1 : 1));
      const [largest, next] = moving;
      const times = roundDiv(missing, largest.rate);
      addMultiple(this.origin, largest.axis.step, times);
      missing -= times * largest.rate;
      if (!next) break;
      const factor = roundDiv(largest.rate, next.rate);
      largest.rate -= factor * next.rate;
      addMultiple(largest.axis.step, next.axis.step, -factor);
      addMultiple(next.axis.gauge, largest.axis.gauge, factor);
      if (largest.rate === 0n) moving = moving.slice(1);
      steps++;
      yield this.origin.length / 10;
    }
    const spent = moving[0]?.axis;
    if (missing !== 0n) return spent?.gauge ?? [];
    this.axes = this.axes.filter((axis) => axis !== spent);
    if (steps > 2 * touched.length) yield* this.shorten(touched.filter((axis) => axis !== spent));
    return null;
  }

  private *shorten(axes: readonly Axis[]): Task<void> {
    const { length } = this.origin;
    const reduction: Reduction | null = yield* reduceLattice(
      orthogonalise(axes.map(({ step }) => Float64Array.from(step, Number))),
    );
    if (!reduction) return;
    const steps = axes.map(({ step }) => step);
    const gauges = axes.map(({ gauge }) => gauge);
    for (const [index, axis] of axes.entries()) {
      axis.step = combine(steps, reduction.forward[index], length);
      axis.gauge = combine(gauges, reduction.backward[index], length);
      yield (axes.length * length) / 30;
    }
  }
}
