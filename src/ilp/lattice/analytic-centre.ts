// The analytic centre of a polytope, by Newton's method. The Hessian there is an ellipsoid of the polytope's own
// shape (Dikin), which tells thin directions from wide ones at every scale at once.
import type { Task } from '../../linear/task.js';
import { leastSquares, subtractMultiple } from '../../numbers/orthogonalise.js';

/** `−below[r] ≤ Σ t[k]·columns[k][r] ≤ above[r]` for every row `r`, with `t = 0` strictly inside. */
export interface Polytope {
  readonly columns: readonly Float64Array[];
  readonly below: Float64Array;
  readonly above: Float64Array;
}

interface Ellipsoid {
  readonly centre: Float64Array;
  /** The unit vectors as a triangle (see `orthogonalise`), measured so that the ellipsoid is the unit ball. */
  readonly triangle: Float64Array[];
}

const MOST_STEPS = 40;

/** The step along `change` that maximises the sum of the logarithms of the slacks. */
function bestStep(below: Float64Array, above: Float64Array, change: Float64Array): number {
  let low = 0;
  let high = Infinity;
  change.forEach((rate, row) => {
    if (rate !== 0) high = Math.min(high, rate > 0 ? above[row] / rate : -below[row] / rate);
  });
  for (let round = 0; round < 30 && high - low > 0.02 * high; round++) {
    const step = (low + high) / 2;
    let slope = 0;
    for (let row = 0; row < change.length; row++) {
      slope += change[row] / (below[row] + step * change[row]) - change[row] / (above[row] - step * change[row]);
    }
    if (slope > 0) low = step;
    else high = step;
  }
  return 0.9 * low;
}

export function* analyticCentre(polytope: Polytope): Task<Ellipsoid | null> {
  const { columns } = polytope;
  const below = polytope.below.slice();
  const above = polytope.above.slice();
  const centre = new Float64Array(columns.length);
  const scaled = columns.map((column) => column.slice());
  for (let round = 0; ; round++) {
    const weight = below.map((slack, row) => Math.sqrt(1 / slack ** 2 + 1 / above[row] ** 2));
    const pull = below.map((slack, row) => (1 / slack - 1 / above[row]) / weight[row]);
    columns.forEach((column, index) => {
      for (let row = 0; row < weight.length; row++) scaled[index][row] = column[row] * weight[row];
    });
    const { solution, triangle } = leastSquares(scaled, pull);
    yield (weight.length * (columns.length + 10) ** 2) / 500;
    if (!solution.every(Number.isFinite)) return null;

    const change = new Float64Array(weight.length);
    for (const [index, column] of columns.entries()) subtractMultiple(change, column, -solution[index]);
    const decrement = change.reduce((total, rate, row) => total + (rate * weight[row]) ** 2, 0);
    if (decrement < 0.1 || round === MOST_STEPS) return { centre, triangle };
    const step = bestStep(below, above, change);
    subtractMultiple(centre, solution, -step);
    subtractMultiple(below, change, -step);
    subtractMultiple(above, change, step);
  }
}
