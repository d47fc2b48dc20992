import type { Task } from '../../../linear/task.js';

/**
 * Solves a square system whose right-hand side is its last column, and uses it up. There is no pivoting, so that zeros
 * stay zeros: where each agent's unknowns come first and the shared ones last, the work is linear in the agents.
 */
export function* eliminate(lines: readonly Float64Array[]): Task<Float64Array> {
  const size = lines.length;
  const filled = new Int32Array(size + 1);
  for (let step = 0, work = 0; step < size; step++) {
    const top = lines[step];
    let count = 0;
    for (let column = step + 1; column <= size; column++) if (top[column] !== 0) filled[count++] = column;
    for (let row = step + 1; row < size; row++) {
      const line = lines[row];
      if (line[step] === 0) continue;
      const factor = line[step] / top[step];
      for (let entry = 0; entry < count; entry++) line[filled[entry]] -= factor * top[filled[entry]];
      work += count;
    }
    work += 4 * size;
    if (work < 200_000 && step < size - 1) continue;
    yield work / 400;
    work = 0;
  }
  const solution = new Float64Array(size);
  for (let row = size - 1; row >= 0; row--) {
    const line = lines[row];
    let rest = line[size];
    for (let column = row + 1; column < size; column++) rest -= line[column] * solution[column];
    solution[row] = rest / line[row];
  }
  return solution;
}
