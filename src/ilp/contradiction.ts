// Floats propose, bigints decide (Neumaier and Shcherbina, 2004): any multipliers at all, evaluated exactly against
// the current limits, either show a contradiction or show nothing.
import type { FormTable } from './forms.js';
import type { Conflict } from './reasons.js';
import { type Condition, type Meter, type Sum, slotOf, toWhole } from './slots.js';
import type { Trail } from './trail.js';

/** The slots whose limits a sum rests on, with positive weights. It is contradictory if `Σ weight·limit < 0`. */
export function weightedSlots(forms: FormTable, sum: Sum): [slot: number, weight: bigint][] {
  const residual = new Array<bigint>(forms.variableCount).fill(0n);
  const slots: [number, bigint][] = [];
  for (const [form, multiplier] of sum) {
    slots.push(multiplier > 0n ? [slotOf(form, 1), multiplier] : [slotOf(form, -1), -multiplier]);
    const { variables, coefficients } = forms.all[form];
    for (let term = 0; term < variables.length; term++) residual[variables[term]] += multiplier * coefficients[term];
  }
  residual.forEach((coefficient, variable) => {
    if (coefficient > 0n) slots.push([slotOf(variable, -1), coefficient]);
    else if (coefficient < 0n) slots.push([slotOf(variable, 1), -coefficient]);
  });
  return slots;
}

/** The conflict that the sum proves, on as few and as weak limits as it can afford; `null` if it proves none. */
export function contradictionBy(sum: Sum, forms: FormTable, trail: Trail, meter: Meter): Conflict | null {
  const tightened: { slot: number; weight: bigint; cost: bigint }[] = [];
  let spare = -1n;
  for (const [form] of sum) meter.spend(25 * forms.all[form].variables.length);
  for (const [slot, weight] of weightedSlots(forms, sum)) {
    const limit = trail.limit[slot];
    if (limit !== 0) spare -= weight * BigInt(limit);
    if (limit < trail.root[slot]) {
      tightened.push({ slot, weight, cost: weight * (BigInt(trail.root[slot]) - BigInt(limit)) });
    }
  }
  if (spare < 0n) return null;
  tightened.sort((left, right) => (left.cost < right.cost ? -1 : 1));
  const conditions: Condition[] = [];
  for (const { slot, weight, cost } of tightened) {
    if (cost <= spare) spare -= cost;
    else if (weight > spare) conditions.push({ slot, limit: trail.limit[slot] });
    else {
      conditions.push({ slot, limit: toWhole(BigInt(trail.limit[slot]) + spare / weight) });
      spare %= weight;
    }
  }
  return { conditions, cause: { sum } };
}
