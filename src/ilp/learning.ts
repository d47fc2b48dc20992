// Conflict analysis: resolve a conflict back to its first unique implication point (Marques-Silva and Sakallah,
// 1996), on limits instead of truth values. The nogood that results spares the search every subtree that would fail
// for the same reason, and its derivation is a lemma of the refutation.

import { type Cause, type Conflict, isNogood, type Nogood } from './reasons.js';
import type { RowPropagator } from './rows.js';
import { type Condition, contrary } from './slots.js';
import type { Trail } from './trail.js';

const ACTIVITY_GROWTH = 1.05;

export class Learner {
  /** By form: how much it has had to do with recent conflicts. */
  readonly activity: number[] = [];
  conflicts = 0;
  private bump = 1;
  /** By trail entry: the weakest form of it that the conflict needs. */
  private needed = new Map<number, Condition>();

  constructor(
    private readonly trail: Trail,
    private readonly rows: RowPropagator,
    private readonly record: boolean,
  ) {}

  /** A nogood with one condition from the conflict's last level; with no conditions if that level is the root. */
  learn(conflict: Conflict): Nogood {
    const { trail } = this;
    this.conflicts++;
    this.needed = new Map();
    this.touch(conflict.cause);
    for (const condition of conflict.conditions) this.need(condition);
    const resolved = this.resolveLastLevel();
    const implied = [...this.needed].filter(([entry]) => this.isImplied(entry));
    for (const [entry] of implied) this.needed.delete(entry);
    this.age();

    const bySlot = new Map<number, Condition>();
    const levels = new Set<number>();
    for (const [entry, condition] of this.needed) {
      if (condition.limit <= (bySlot.get(condition.slot) ?? condition).limit) bySlot.set(condition.slot, condition);
      levels.add(trail.levels[entry]);
    }
    const derivation = this.record
      ? {
          steps: [...implied, ...resolved]
            .sort(([left], [right]) => left - right)
            .map(([entry, condition]) => ({ condition, cause: this.causeOf(entry) })),
          conflict: conflict.cause,
          rootSize: trail.sizeAt(0),
          serial: this.conflicts,
        }
      : null;
    const origin = { kind: 'learned', levels: levels.size, derivation } as const;
    return { conditions: [...bySlot.values()], origin, lastUsed: this.conflicts };
  }

  private resolveLastLevel(): [number, Condition][] {
    const { trail, needed } = this;
    const resolved: [number, Condition][] = [];
    let entry = -1;
    for (const marked of needed.keys()) entry = Math.max(entry, marked);
    if (entry < 0) return resolved;
    const start = trail.sizeAt(trail.levels[entry] - 1);
    let open = 0;
    for (const marked of needed.keys()) if (marked >= start) open++;
    for (; open > 1; entry--) {
      const condition = needed.get(entry);
      if (!condition) continue;
      needed.delete(entry);
      resolved.push([entry, condition]);
      open--;
      this.touch(this.causeOf(entry));
      for (const antecedent of this.antecedents(entry, condition)) if (this.need(antecedent) >= start) open++;
    }
    return resolved;
  }

  /** Returns the condition's entry if it was not needed before, and otherwise −1. */
  private need(condition: Condition): number {
    if (this.trail.root[condition.slot] <= condition.limit) return -1;
    const entry = this.trail.entryOf(condition);
    const known = this.needed.get(entry);
    if (!known || condition.limit < known.limit) this.needed.set(entry, condition);
    if (known) return -1;
    this.activity[condition.slot >> 1] += this.bump;
    return entry;
  }

  /** Whether the other needed conditions force this one in a single step. */
  private isImplied(entry: number): boolean {
    const { trail, needed } = this;
    const condition = needed.get(entry);
    if (!condition || trail.causes[entry] === null) return false;
    return this.antecedents(entry, condition).every((antecedent) => {
      if (trail.root[antecedent.slot] <= antecedent.limit) return true;
      const known = needed.get(trail.entryOf(antecedent));
      return known !== undefined && known.limit <= antecedent.limit;
    });
  }

  private antecedents(entry: number, condition: Condition): readonly Condition[] {
    const cause = this.causeOf(entry);
    if (typeof cause === 'number') return this.rows.explain(cause, entry, contrary(condition));
    if (!isNogood(cause)) throw new Error('A sum of rows was given as the cause of a limit');
    return cause.conditions.filter(({ slot }) => slot !== (condition.slot ^ 1));
  }

  private causeOf(entry: number): Cause {
    const cause = this.trail.causes[entry];
    if (cause === null) throw new Error('A decision has no cause');
    return cause;
  }

  private touch(cause: Cause): void {
    if (isNogood(cause)) cause.lastUsed = this.conflicts;
  }

  private age(): void {
    this.bump *= ACTIVITY_GROWTH;
    if (this.bump < 1e100) return;
    for (let form = 0; form < this.activity.length; form++) this.activity[form] /= this.bump;
    this.bump = 1;
  }
}
