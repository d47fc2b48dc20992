// The notions "up to one copy" forgive a shortfall as large as what one copy would mend, and which copies count depends
// on the allocation. So they are stated as a ladder: for every level, either more than that level is forgiven, or the
// shortfall is at most that level. Each rung is a clause of two rows, with no extra variable and no big-M.

import type { Clause, Form, Row } from '../../../linear/model.js';
import { atLeast, atMost, formOf } from '../../../linear/rows.js';
import { max, sum } from '../../../numbers/integers.js';
import { type Allocation, cellOf } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';

/** One copy to imagine taken out of a bundle, which must have it, or added to one, which must not have them all. */
export interface Concession {
  readonly holder: number;
  readonly item: number;
  readonly added?: boolean;
  /** By how much it lessens the shortfall. Never negative. */
  readonly gain: bigint;
}

/** Forgives the largest, or the smallest, gain of the concessions that an allocation offers; 0 if it offers none. */
export class Allowance {
  readonly concessions: readonly Concession[];
  /** No allocation is forgiven more. */
  readonly ceiling: bigint;

  constructor(
    private readonly problem: Problem,
    private readonly rule: 'largest' | 'smallest',
    concessions: readonly Concession[],
  ) {
    this.concessions = concessions.filter(({ item }) => problem.counts[item] > 0n);
    this.ceiling = this.concessions.reduce((most, { gain }) => max(most, gain), 0n);
  }

  granted(allocation: Allocation): Concession | null {
    let chosen: Concession | null = null;
    for (const concession of this.concessions) {
      const { holder, item, added, gain } = concession;
      if (allocation[holder][item] === (added ? this.problem.counts[item] : 0n)) continue;
      if (!chosen || (this.rule === 'largest' ? gain > chosen.gain : gain < chosen.gain)) chosen = concession;
    }
    return chosen;
  }

  /**
   * A clause that holds wherever more than `level ≥ 0` is forgiven, and fails wherever exactly `level` is. (The one
   * exception is harmless: under `smallest`, where a gain of 0 exists but no concession at all is offered.)
   */
  exceeds(level: bigint): Clause {
    if (level >= this.ceiling) return [];
    const small = this.concessions.filter(({ gain }) => gain <= level);
    if (this.rule === 'smallest' && small.length > 0) return [this.offered(small, atMost, 0n)];
    const large = this.concessions.filter(({ gain }) => gain > level);
    return [this.offered(large, atLeast, 1n)];
  }

  /** Bounds the number of copies that offer one of these concessions. */
  private offered(concessions: readonly Concession[], bound: (form: Form, limit: bigint) => Row, copies: bigint): Row {
    const { problem } = this;
    const addable = sum(concessions.map(({ item, added }) => (added ? problem.counts[item] : 0n)));
    const form = formOf(
      concessions.map(({ holder, item, added }) => [cellOf(problem, holder, item), added ? -1n : 1n]),
    );
    return bound(form, copies - addable);
  }
}
