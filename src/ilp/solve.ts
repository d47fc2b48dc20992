import type { Form, Model, Point } from '../linear/model.js';
import { atMost, evaluate } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { floorDiv, max } from '../numbers/integers.js';
import { Solver } from './solver.js';

/** A solution, or `null` if there is none. */
export const solveModel = (model: Model): Task<bigint[] | null> => new Solver(model).next();

/**
 * Replaces the solution `best.point` by ones at which `form` is smaller, until it is smallest. It is usually near
 * the best already, so the demands grow until one cannot be met, and are then bisected: the number of rounds follows
 * the digits of the gap.
 */
export function* improvements(model: Model, form: Form, best: { point: Point }): Task<void> {
  let solver: Solver | null = null;
  let unreachable: bigint | null = null;
  for (let stride = 1n; ; stride *= 2n + stride) {
    const value = evaluate(form, best.point);
    if (unreachable === value - 1n) return;
    const limit: bigint = max(
      unreachable === null ? value - stride : floorDiv(value + unreachable, 2n),
      value - stride,
    );
    if (unreachable !== null && stride > value - unreachable) stride = value - unreachable;
    solver ??= new Solver(model, { guide: form });
    solver.add([atMost(form, limit)]);
    const better: Point | null = yield* solver.next();
    if (better) best.point = better;
    else [solver, unreachable] = [null, limit];
  }
}
