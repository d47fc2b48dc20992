import { satisfies } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { inadmissibility } from '../notions/admissible.js';
import type { Request } from '../notions/notion.js';
import { type Allocation, cellsOf } from '../problem/allocation.js';
import type { Setting } from './trade-cut-loop.js';

/** `first` runs to its end before the race. A racer starts once the others have done `handicap` work. */
export type Turn = 'first' | { readonly handicap: number; readonly share: number };

/** Something that can find an answer long before the whole tree does, but never refutes. */
export interface Proposer {
  /** As `--stats` shows it. */
  readonly name: string;
  /** `null` where it does not apply. */
  turn(request: Request): Turn | null;
  /** An allocation that has passed `isAnswer` or come out of a `TradeCutLoop`, or `undefined` on giving up. */
  propose(setting: Setting): Task<bigint[][] | undefined>;
}

/** Whether an allocation that came from outside the loop is an answer. */
export function* isAnswer({ problem, demanded, cuts, reject }: Setting, allocation: Allocation): Task<boolean> {
  const cells = cellsOf(allocation);
  if (inadmissibility(problem, allocation) || !demanded.every((clause) => satisfies(cells, clause))) return false;
  return !reject?.(allocation, cells).length && !(yield* cuts.reject(allocation));
}
