// The linear system of a Newton step, in floating point.
import type { Task } from '../../linear/task.js';

/** `factor` times the outer product of `vector` with itself. `places` ascend, and list the entries that are not 0. */
export interface Term {
  readonly factor: number;
  readonly vector: Float64Array;
  readonly places: readonly number[];
}

/** A positive definite matrix: the diagonal plus the terms. */
interface System {
  readonly diagonal: Float64Array;
  readonly terms: readonly Term[];
}

/** Up to this size, factoring is the quicker way. */
const MOST_FACTORED = 128;
/** Of the squared residual. Newton's method makes up for the rest. */
const TOLERANCE = 1e-7;

export function* solveDefinite(system: System, rightSide: readonly number[]): Task<number[]> {
  const size = rightSide.length;
  if (size > MOST_FACTORED) return yield* byConjugateGradients(system, rightSide);
  if ((size ** 3) >> 11) yield (size ** 3) >> 11;
  return byCholesky(lowerTriangle(system), rightSide);
}

function lowerTriangle({ diagonal, terms }: System): Float64Array[] {
  const matrix = Array.from(diagonal, (_, row) => new Float64Array(row + 1));
  for (const [row, entry] of diagonal.entries()) matrix[row][row] = entry;
  for (const { factor, vector, places } of terms) {
    for (let at = 0; at < places.length; at++) {
      const [entries, scale] = [matrix[places[at]], factor * vector[places[at]]];
      for (let before = 0; before <= at; before++) entries[places[before]] += scale * vector[places[before]];
    }
  }
  return matrix;
}

/** Overwrites the matrix. */
function byCholesky(matrix: Float64Array[], rightSide: readonly number[]): number[] {
  const solution = [...rightSide];
  for (let row = 0; row < matrix.length; row++) {
    const entries = matrix[row];
    for (let column = 0; column <= row; column++) {
      const above = matrix[column];
      let rest = entries[column];
      for (let inner = 0; inner < column; inner++) rest -= entries[inner] * above[inner];
      entries[column] = column < row ? rest / above[column] : Math.sqrt(rest);
      if (column < row) solution[row] -= entries[column] * solution[column];
    }
    solution[row] /= entries[row];
  }
  for (let row = matrix.length - 1; row >= 0; row--) {
    solution[row] /= matrix[row][row];
    for (let column = 0; column < row; column++) solution[column] -= matrix[row][column] * solution[row];
  }
  return solution;
}

function times({ diagonal, terms }: System, point: Float64Array): Float64Array {
  const product = point.map((entry, place) => entry * diagonal[place]);
  for (const { factor, vector, places } of terms) {
    let along = 0;
    for (const place of places) along += vector[place] * point[place];
    for (const place of places) product[place] += factor * along * vector[place];
  }
  return product;
}

const inner = (left: Float64Array, right: Float64Array): number =>
  left.reduce((all, entry, place) => all + entry * right[place], 0);

/** Scaled by the matrix's own diagonal. A warm market needs few rounds, and in a cold one the terms are sparse. */
function* byConjugateGradients(system: System, rightSide: readonly number[]): Task<number[]> {
  const scales = system.diagonal.slice();
  let entries = 8 * scales.length;
  for (const { factor, vector, places } of system.terms) {
    for (const place of places) scales[place] += factor * vector[place] ** 2;
    entries += places.length;
  }
  const solution = new Float64Array(scales.length);
  const residual = Float64Array.from(rightSide);
  const direction = residual.map((entry, place) => entry / scales[place]);
  const first = inner(residual, direction);
  for (let round = 0, error = first; round < 2 * scales.length && error > TOLERANCE * first; round++) {
    const bent = times(system, direction);
    const length = error / inner(direction, bent);
    if (!(length > 0 && length < Infinity)) break;
    let next = 0;
    for (let place = 0; place < scales.length; place++) {
      solution[place] += length * direction[place];
      residual[place] -= length * bent[place];
      next += residual[place] ** 2 / scales[place];
    }
    for (let place = 0; place < scales.length; place++)
      direction[place] = residual[place] / scales[place] + (next / error) * direction[place];
    error = next;
    yield entries >> 7;
  }
  return [...solution];
}
