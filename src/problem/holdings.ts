import { evaluate } from '../linear/rows.js';
import { min } from '../numbers/integers.js';
import { type Allocation, cellOf, cellsOf, PILE, type Trade } from './allocation.js';
import type { Problem } from './problem.js';
import { type CellChange, rowUses } from './terms/row-index.js';

/** An allocation that changes by trades, with the slack of every row kept up to date. All local moves go through it. */
export class Holdings {
  readonly allocation: bigint[][];
  /** By row; negative where the row is broken. */
  readonly slacks: bigint[];

  constructor(
    readonly problem: Problem,
    start: Allocation,
  ) {
    const cells = cellsOf(start);
    this.allocation = start.map((bundle) => [...bundle]);
    this.slacks = problem.terms.rows.map((row) => row.limit - evaluate(row, cells));
  }

  /** How often, up to `most`, the trade can be made without breaking a term, or breaking one further. */
  room(trade: Trade, most = 1n): bigint {
    const { terms, itemCount } = this.problem;
    const changes = this.changesBy(trade);
    let times = most;
    for (const [cell, copies] of changes) {
      if (copies === 0n) continue;
      const held = this.allocation[Math.floor(cell / itemCount)][cell % itemCount];
      times = min(times, ((copies > 0n ? terms.upper : terms.lower)[cell] - held) / copies);
      if (times <= 0n) return 0n;
    }
    for (const [row, use] of rowUses(terms, changes)) if (use > 0n) times = min(times, this.slacks[row] / use);
    return times > 0n ? times : 0n;
  }

  make(trade: Trade, times = 1n): void {
    for (const [row, use] of rowUses(this.problem.terms, this.changesBy(trade))) this.slacks[row] -= times * use;
    for (const { from, to, item, copies } of trade) {
      if (from !== PILE) this.allocation[from][item] -= times * copies;
      if (to !== PILE) this.allocation[to][item] += times * copies;
    }
  }

  private changesBy(trade: Trade): Iterable<CellChange> {
    const changes = new Map<number, bigint>();
    const add = (place: number, item: number, copies: bigint): void => {
      const cell = cellOf(this.problem, place, item);
      if (place !== PILE) changes.set(cell, (changes.get(cell) ?? 0n) + copies);
    };
    for (const { from, to, item, copies } of trade) {
      add(from, item, -copies);
      add(to, item, copies);
    }
    return changes;
  }
}
