// The objectives that are one linear form of the allocation.
import type { Form } from '../../../linear/model.js';
import { atLeast, evaluate, negated } from '../../../linear/rows.js';
import { floorDiv, sum } from '../../../numbers/integers.js';
import { rational } from '../../../numbers/rational.js';
import { cellsOf } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import { allCellsForm, welfareForm } from '../../forms.js';
import type { ObjectiveDefinition } from '../definition.js';

/** The value is `(constant + form) / scale`. */
interface Measure {
  readonly form: Form;
  readonly constant: bigint;
  readonly scale: bigint;
}

function linear(best: 'largest' | 'smallest', { form, constant, scale }: Measure): ObjectiveDefinition {
  const sign = best === 'largest' ? 1n : -1n;
  return {
    value: (allocation) => [rational(constant + evaluate(form, cellsOf(allocation)), scale)],
    betterThan: ([{ num, den }]) => [
      [atLeast(sign > 0n ? form : negated(form), floorDiv(sign * num * scale, den) + 1n - sign * constant)],
    ],
  };
}

const totalValue = (problem: Problem): Measure => ({ form: welfareForm(problem), constant: 0n, scale: problem.scale });

export const welfare = (problem: Problem): ObjectiveDefinition => linear('largest', totalValue(problem));

export const minWelfare = (problem: Problem): ObjectiveDefinition => linear('smallest', totalValue(problem));

export const fewestLeft = (problem: Problem): ObjectiveDefinition =>
  linear('smallest', { form: negated(allCellsForm(problem)), constant: sum(problem.counts), scale: 1n });
