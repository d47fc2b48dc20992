import type { Objective } from '../../notions/notion.js';
import type { Rational } from '../../numbers/rational.js';
import type { Allocation } from '../../problem/allocation.js';

/** The best fair and efficient allocation so far. */
export class Incumbent {
  value: Rational[];

  constructor(
    readonly objective: Objective,
    public allocation: Allocation,
    private readonly onImproved: (better: bigint[][]) => void,
  ) {
    this.value = objective.value(allocation);
  }

  offer(allocation: bigint[][]): void {
    const value = this.objective.value(allocation);
    if (this.objective.compare(value, this.value) <= 0) return;
    this.allocation = allocation;
    this.value = value;
    this.onImproved(allocation);
  }
}
