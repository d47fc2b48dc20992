import type { Form } from '../../linear/model.js';
import { evaluate, formOf, normalise, type Term } from '../../linear/rows.js';
import { max, min } from '../../numbers/integers.js';
import { FormTable } from '../forms.js';
import type { RelaxedPoint } from '../relaxation/relaxed-point.js';
import { type Condition, signOf } from '../slots.js';

/** `lower ≤ form ≤ upper`. */
export interface Slab {
  readonly form: Form;
  lower: bigint;
  upper: bigint;
}

/** Part of a node's polytope, in small offsets of some variables from a whole point near the relaxed one. */
export interface Neighbourhood {
  readonly anchor: readonly bigint[];
  readonly variables: readonly number[];
  /** The relaxed point. */
  readonly start: Float64Array;
  /** One for each variable, then the rows, divided by their gcd and merged where they have become parallel. */
  readonly slabs: readonly Slab[];
}

export function neighbourhoodOf(
  forms: FormTable,
  point: RelaxedPoint,
  variables: readonly number[],
  conditions: Iterable<Condition>,
  radius: bigint,
): Neighbourhood {
  const anchor = point.rounded();
  const local = new Map(variables.map((variable, index) => [variable, index]));
  const table = new FormTable(variables.length);
  const slabs: Slab[] = table.all.map((form) => ({ form, lower: -radius, upper: radius }));
  for (const { slot, limit } of conditions) {
    const whole = forms.all[slot >> 1];
    const sign = BigInt(signOf(slot));
    const terms: Term[] = [];
    whole.variables.forEach((variable, term) => {
      const index = local.get(variable);
      if (index !== undefined) terms.push([index, sign * whole.coefficients[term]]);
    });
    if (terms.length === 0) continue;
    const room = BigInt(limit) - sign * evaluate(whole, anchor);
    const reachIn = ({ coefficients }: Form, side: bigint, indices: readonly number[]): bigint =>
      coefficients.reduce((total, value, term) => {
        const { lower, upper } = slabs[indices[term]];
        return total + max(side * value * lower, side * value * upper);
      }, 0n);
    const part = formOf(terms);
    if (reachIn(part, 1n, part.variables) <= room) continue;
    const row = normalise({ ...part, limit: room });
    const { form } = row;
    const index = table.indexOf(form);
    slabs[index] ??= { form, lower: -reachIn(form, -1n, form.variables), upper: reachIn(form, 1n, form.variables) };
    if (row.sign > 0) slabs[index].upper = min(slabs[index].upper, row.limit);
    else slabs[index].lower = max(slabs[index].lower, -row.limit);
  }
  const start = Float64Array.from(variables, (variable) => point.offset[variable] - Math.round(point.offset[variable]));
  return { anchor, variables, start, slabs };
}
