// While a relaxed request is being optimised, its incumbent need not be an answer to the whole one. Part of the work
// goes into making one of it, so that there is something to offer within a gap, or if time runs out.
import type { Task } from '../linear/task.js';
import type { Bound } from './bound.js';
import { exhaustTrades } from './exhaust-trades.js';
import type { Incumbent } from './incumbent.js';
import { TRACKING } from './tuning.js';

/** Runs the task, which improves `relaxed`, and lets `whole` follow. */
export function* trackRelaxed(task: Task<void>, relaxed: Incumbent, whole: Incumbent, bound: Bound): Task<void> {
  let taken = relaxed.allocation;
  let trading: Task<bigint[][] | null> | null = null;
  let [credit, spent, patience] = [0, 0, TRACKING.firstPatience];
  for (const work of task) {
    yield work;
    const isUrgent = bound.gap.num > 0n && bound.isNear(relaxed.value);
    credit += (isUrgent ? TRACKING.urgentShare : TRACKING.share) * work;
    if (taken !== relaxed.allocation && (!trading || spent > patience)) {
      if (trading) patience *= 1.5;
      [taken, spent] = [relaxed.allocation, 0];
      trading = exhaustTrades(whole.request, taken);
    }
    while (trading && credit > 0) {
      const step: IteratorResult<number, bigint[][] | null> = trading.next();
      if (step.done) {
        if (step.value) whole.offer(step.value);
        trading = null;
      } else {
        credit -= step.value + 1;
        spent += step.value + 1;
        yield step.value;
      }
    }
  }
}
