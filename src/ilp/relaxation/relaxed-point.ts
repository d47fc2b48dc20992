import { evaluate } from '../../linear/rows.js';
import { floorDiv, ratioOf } from '../../numbers/integers.js';
import { commonDenominator, type Rational, scaleToIntegers } from '../../numbers/rational.js';
import type { FormTable } from '../forms.js';
import { type Condition, difference, signOf, toWhole, type Whole } from '../slots.js';

/** Offsets this near a whole number count as whole, until exact arithmetic says otherwise. */
export const INTEGRALITY = 1e-6;

/** A rational point of any size, as an exact whole centre plus small offsets in floating point. */
export class RelaxedPoint {
  readonly centre: bigint[];
  readonly offset: Float64Array;
  /** By form: its value at the centre, once asked for. */
  private atCentre: (Whole | undefined)[] = [];

  /** The point itself, if the exact simplex found it. */
  exact: readonly Rational[] | null = null;

  constructor(private readonly forms: FormTable) {
    this.centre = new Array<bigint>(forms.variableCount).fill(0n);
    this.offset = new Float64Array(forms.variableCount);
  }

  centreOf(form: number): Whole {
    while (this.atCentre.length <= form) this.atCentre.push(undefined);
    this.atCentre[form] ??= toWhole(evaluate(this.forms.all[form], this.centre));
    return this.atCentre[form];
  }

  offsetOf(form: number): number {
    if (form < this.offset.length) return this.offset[form];
    const { variables, approximate } = this.forms.all[form];
    let total = 0;
    for (let term = 0; term < variables.length; term++) total += approximate[term] * this.offset[variables[term]];
    return total;
  }

  /** By how much the centre keeps a slot below `limit`. */
  roomAtCentre(slot: number, limit: Whole): number {
    const centre = this.centreOf(slot >> 1);
    return difference(limit, slot & 1 ? -centre : centre);
  }

  /** By how much the point satisfies a condition. */
  room({ slot, limit }: Condition): number {
    return this.roomAtCentre(slot, limit) - signOf(slot) * this.offsetOf(slot >> 1);
  }

  /** The largest whole number that the form's value reaches, give or take rounding errors. */
  floorOf(form: number): bigint {
    if (this.exact && form >= this.offset.length) {
      const den = commonDenominator(this.exact);
      return floorDiv(evaluate(this.forms.all[form], scaleToIntegers(this.exact, den)), den);
    }
    return BigInt(this.centreOf(form)) + BigInt(Math.floor(this.offsetOf(form) + INTEGRALITY));
  }

  /** In [0, 1), and 0 for a value that counts as whole. */
  fractionOf(form: number): number {
    const offset = this.offsetOf(form);
    const fraction = offset - Math.floor(offset + INTEGRALITY);
    return fraction > INTEGRALITY ? fraction : 0;
  }

  rounded(): bigint[] {
    return this.centre.map((value, variable) => value + BigInt(Math.round(this.offset[variable])));
  }

  recentre(): void {
    this.offset.forEach((offset, variable) => {
      this.centre[variable] += BigInt(Math.round(offset));
      this.offset[variable] -= Math.round(offset);
    });
    this.atCentre = [];
  }

  /** Keeps a value that is not whole visibly so, however near it comes. */
  moveTo(point: readonly Rational[]): void {
    this.exact = point;
    point.forEach(({ num, den }, variable) => {
      this.centre[variable] = floorDiv(num, den);
      const fraction = ratioOf(num - this.centre[variable] * den, den);
      this.offset[variable] = den === 1n ? 0 : Math.min(Math.max(fraction, 2 * INTEGRALITY), 1 - 2 * INTEGRALITY);
    });
    this.atCentre = [];
  }
}
