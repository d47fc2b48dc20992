export function innerProduct(left: Float64Array, right: Float64Array): number {
  let total = 0;
  for (let index = 0; index < left.length; index++) total += left[index] * right[index];
  return total;
}

export function subtractMultiple(
  target: Float64Array,
  source: Float64Array,
  factor: number,
  length = source.length,
): void {
  for (let index = 0; index < length; index++) target[index] -= factor * source[index];
}

/**
 * Modified Gram–Schmidt, which uses up `vectors`. Returns each vector's coordinates in an orthonormal basis whose
 * first `k` members span the first `k` vectors, so the result is triangular.
 */
export function orthogonalise(vectors: readonly Float64Array[]): Float64Array[] {
  const triangle = vectors.map(() => new Float64Array(vectors.length));
  vectors.forEach((vector, index) => {
    const length = Math.sqrt(innerProduct(vector, vector));
    triangle[index][index] = length;
    for (let later = index + 1; later < vectors.length; later++) {
      triangle[later][index] = innerProduct(vector, vectors[later]) / length;
      subtractMultiple(vectors[later], vector, triangle[later][index] / length);
    }
  });
  return triangle;
}

/** The combination of `vectors` nearest to `target`, and their triangle. Uses up both arguments. */
export function leastSquares(
  vectors: readonly Float64Array[],
  target: Float64Array,
): { solution: Float64Array; triangle: Float64Array[] } {
  const extended = orthogonalise([...vectors, target]);
  const solution = extended[vectors.length].slice(0, vectors.length);
  const triangle = vectors.map((_, index) => extended[index].subarray(0, vectors.length));
  for (let index = vectors.length - 1; index >= 0; index--) {
    solution[index] /= triangle[index][index];
    subtractMultiple(solution, triangle[index], solution[index], index);
  }
  return { solution, triangle };
}
