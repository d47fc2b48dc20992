// Hylland and Zeckhauser (1979): let everyone buy the best bundle that fits their own limits, on a budget in proportion
// to their entitlement. Then nobody envies a bundle that would fit them, and the allocation is efficient. No convex
// program has this equilibrium as its optimum, so it is followed from a high temperature down, and may be lost on the way.
import type { Box } from '../../../linear/model.js';
import type { Task } from '../../../linear/task.js';
import { roundDiv } from '../../../numbers/integers.js';
import { subtractMultiple } from '../../../numbers/orthogonalise.js';
import { NewtonSystem, type PathPoint } from './newton-step.js';
import type { ScaledTerms } from './scaled-terms.js';

/** A path that is not lost takes about 40. */
const MOST_STEPS = 150;
/** Cold enough to tell a holding of 10^−5 from none, and warm enough for doubles. */
const LAST_TEMPERATURE = 1e-10;
/** Keeps weights within 1000 of each other, and budgets true to 10^−5. */
const LEAST_THRIFT = 1e-6;
/** The weights all but stand still until the rows are met, since the prices mean nothing before. */
const FIRST_DAMPING = 10;
/** A step goes this part of the way to the nearest bound. */
const STEP_TO_BOUND = 0.9;

function startOf({ budgets, cells, rows }: ScaledTerms, bounds: readonly number[]): PathPoint {
  const slacks = Float64Array.from([
    ...cells.map(() => Math.min(0.5, 1 / budgets.length)),
    ...cells.map(() => 0.5),
    ...rows.map(({ limit }) => Math.max(0.1, limit / 2)),
  ]);
  const charges = new Float64Array(slacks.length);
  for (const bound of bounds) charges[bound] = budgets.length / cells.length / slacks[bound];
  return { weights: new Float64Array(budgets.length).fill(1), slacks, charges, income: 0 };
}

/** How much of a change leaves the weights, slacks and charges positive. */
function lengthOf(point: PathPoint, change: PathPoint, bounds: readonly number[]): number {
  let fall = change.weights.reduce((most, move, agent) => Math.max(most, (-1.5 * move) / point.weights[agent]), 0);
  for (const bound of bounds) {
    fall = Math.max(fall, -change.slacks[bound] / point.slacks[bound], -change.charges[bound] / point.charges[bound]);
  }
  return Math.min(1, STEP_TO_BOUND / fall);
}

/** The end of the path, or `null` if it is lost. After a full step the temperature falls by the factor `cooling`. */
export function* followPath(terms: ScaledTerms, cooling: number, thrift: number): Task<PathPoint | null> {
  const system = new NewtonSystem(terms);
  const { bounds } = system;
  const point = startOf(terms, bounds);
  for (let step = 0, length = 0, damping = FIRST_DAMPING; step < MOST_STEPS; step++) {
    const reached = bounds.reduce((all, bound) => all + point.slacks[bound] * point.charges[bound], 0) / bounds.length;
    if (reached < LAST_TEMPERATURE && length > 0.5 && damping < 1e-4) return point;
    const temperature = reached * (damping > 1 || length < 0.4 ? 1 : length < 0.8 ? Math.sqrt(cooling) : cooling);
    const softening = { temperature, thrift: Math.max(thrift * temperature, LEAST_THRIFT), damping };
    const change = yield* system.step(point, softening);
    length = lengthOf(point, change, bounds);
    if (!(length > 0)) return null;
    for (const part of ['weights', 'slacks', 'charges'] as const) subtractMultiple(point[part], change[part], -length);
    point.income += length * change.income;
    // Short steps mean a fold in the path, which a damped walk of the weights gets past.
    if (length < 0.2) damping = Math.min(10 * FIRST_DAMPING, Math.max(4 * damping, system.imbalance));
    else if (length > 0.5) damping /= 5;
    yield bounds.length / 10;
  }
  return null;
}

/** The nearest whole copies, cell by cell. They need not meet the rows. */
export function pointAt({ lower, upper }: Box, { cells }: ScaledTerms, { slacks }: PathPoint): bigint[] {
  const point = [...lower];
  for (const [index, { cell }] of cells.entries()) {
    point[cell] += roundDiv((upper[cell] - lower[cell]) * BigInt(Math.round(slacks[index] * 2 ** 40)), 1n << 40n);
  }
  return point;
}
