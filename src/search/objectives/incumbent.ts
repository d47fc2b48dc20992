import type { Task } from '../../linear/task.js';
import type { Objective, Request } from '../../notions/notion.js';
import type { Rational } from '../../numbers/rational.js';
import type { Allocation } from '../../problem/allocation.js';
import { type PairOrder, polish } from './polish.js';

/** The best fair and efficient allocation so far. */
export class Incumbent {
  private readonly objective: Objective;
  private value: Rational[];

  constructor(
    private readonly request: Request,
    public allocation: Allocation,
    private readonly onImproved: (better: bigint[][]) => void,
  ) {
    this.objective = request.objective as Objective;
    this.value = this.objective.value(allocation);
  }

  /** The allocation must be fair and efficient. */
  offer(allocation: bigint[][]): void {
    const value = this.objective.value(allocation);
    if (this.objective.compare(value, this.value) <= 0) return;
    this.allocation = allocation;
    this.value = value;
    this.onImproved(allocation);
  }

  *polish(order: PairOrder): Task<void> {
    const polished = yield* polish(this.request, this.allocation, order);
    if (polished) this.offer(polished);
  }
}
