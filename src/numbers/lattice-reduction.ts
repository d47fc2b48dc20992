// The reduction of Lenstra, Lenstra and Lovász (1982) in floating point. Rounding errors can make the basis less
// short, but never wrong: the change of basis is a product of whole elementary steps.
import { subtractMultiple } from './orthogonalise.js';

export interface Reduction {
  /** New basis vector `k` is `Σ forward[k][j]·(old vector j)`. */
  readonly forward: Float64Array[];
  /** New coordinate `k` is `Σ backward[k][j]·(old coordinate j)`. */
  readonly backward: Float64Array[];
}

const LOVASZ = 0.9;

const identity = (size: number): Float64Array[] =>
  Array.from({ length: size }, (_, index) => new Float64Array(size).fill(1, index, index + 1));

/** Restores the triangle after vectors `upper − 1` and `upper` have changed places. */
function rotate(triangle: readonly Float64Array[], upper: number): void {
  const lower = upper - 1;
  const length = Math.sqrt(triangle[lower][lower] ** 2 + triangle[lower][upper] ** 2);
  const cosine = triangle[lower][lower] / length;
  const sine = triangle[lower][upper] / length;
  for (let index = lower; index < triangle.length; index++) {
    const vector = triangle[index];
    const first = vector[lower];
    vector[lower] = cosine * first + sine * vector[upper];
    vector[upper] = cosine * vector[upper] - sine * first;
  }
  triangle[lower][upper] = 0;
}

/**
 * Reduces, in place, a basis given as a triangle (see `orthogonalise`). Yields the work done, in inner-loop steps
 * over 500. Returns `null` if the numbers outgrow a double.
 */
export function* reduceLattice(triangle: Float64Array[]): Generator<number, Reduction | null, void> {
  const size = triangle.length;
  const forward = identity(size);
  const backward = identity(size);
  let steps = 0;
  let visits = 0;
  for (let index = 1; index < size && visits++ < 400 * size * size; ) {
    const vector = triangle[index];
    for (let earlier = index - 1; earlier >= 0; earlier--) {
      const factor = Math.round(vector[earlier] / triangle[earlier][earlier]);
      if (factor === 0) continue;
      if (!(Math.abs(factor) < 2 ** 40)) return null;
      subtractMultiple(vector, triangle[earlier], factor, earlier + 1);
      subtractMultiple(forward[index], forward[earlier], factor);
      subtractMultiple(backward[earlier], backward[index], -factor);
      steps += 3 * size;
    }
    steps += 5 * size;
    if (vector[index] ** 2 + vector[index - 1] ** 2 >= LOVASZ * triangle[index - 1][index - 1] ** 2) index++;
    else {
      for (const list of [triangle, forward, backward]) [list[index - 1], list[index]] = [list[index], list[index - 1]];
      rotate(triangle, index);
      index = Math.max(1, index - 1);
    }
    if (steps < 500_000) continue;
    yield steps / 500;
    steps = 0;
  }
  yield steps / 500;
  const isExact = [...forward, ...backward].every((line) => line.every((entry) => Math.abs(entry) < 2 ** 40));
  return isExact ? { forward, backward } : null;
}
