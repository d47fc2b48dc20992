// Rounded multipliers leave a residue on variables that should cancel, and on a range of 10^60 any residue is fatal.
// Floating point still knows which rows take part and which variables cancel; the multipliers then follow exactly.
import { gcdOf } from '../../numbers/integers.js';
import type { FormTable } from '../forms.js';
import type { Meter, Sum } from '../slots.js';

function eliminate(target: readonly bigint[], source: readonly bigint[], column: number): bigint[] {
  const combined = target.map((entry, index) => entry * source[column] - source[index] * target[column]);
  const divisor = gcdOf(combined);
  return divisor > 1n ? combined.map((entry) => entry / divisor) : combined;
}

/** Multipliers on the rows of `rounded`, with its sign, under which the `cancelled` variables vanish exactly. */
export function exactMultipliers(rounded: Sum, cancelled: readonly number[], forms: FormTable, meter: Meter): Sum {
  const width = rounded.length;
  const equations = new Map(cancelled.map((variable) => [variable, new Array<bigint>(width).fill(0n)]));
  rounded.forEach(([form], column) => {
    const { variables, coefficients } = forms.all[form];
    variables.forEach((variable, term) => {
      const equation = equations.get(variable);
      if (equation) equation[column] = coefficients[term];
    });
  });

  const pivots = new Map<number, bigint[]>();
  for (let equation of equations.values()) {
    if (pivots.size === width - 1) break;
    for (const [column, pivot] of pivots) {
      if (equation[column] === 0n) continue;
      equation = eliminate(equation, pivot, column);
      meter.spend(150 * width);
    }
    const column = equation.findIndex((entry) => entry !== 0n);
    if (column >= 0) pivots.set(column, equation);
  }

  const free = rounded.map((_, column) => column).filter((column) => !pivots.has(column));
  let solution = rounded.map(([, multiplier], column) => {
    if (pivots.has(column)) return 0n;
    return free.length > 1 ? multiplier : multiplier < 0n ? -1n : 1n;
  });
  for (const [column, pivot] of [...pivots].reverse()) {
    const rest = pivot.reduce((total, entry, index) => total + entry * solution[index], 0n);
    const divisor = gcdOf([rest, pivot[column]]) * (pivot[column] < 0n ? -1n : 1n);
    const factor = pivot[column] / divisor;
    if (factor !== 1n) solution = solution.map((entry) => entry * factor);
    solution[column] = -rest / divisor;
    meter.spend(50 * width);
  }
  return rounded.flatMap(([form], column) => (solution[column] === 0n ? [] : [[form, solution[column]] as const]));
}
