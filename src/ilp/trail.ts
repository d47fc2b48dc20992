import { counters } from '../linear/counters.js';
import type { Box, Form } from '../linear/model.js';
import { type Cause, isNogood } from './reasons.js';
import { type Condition, toWhole, type Whole } from './slots.js';

/** The current limit of every slot, and the entries by which they came about, each with its cause. */
export class Trail {
  readonly limit: Whole[] = [];
  readonly approximate: number[] = [];
  /** What the box alone implies. */
  readonly base: Whole[] = [];
  /** What holds before any decision. */
  readonly root: Whole[] = [];
  private readonly latest: number[] = [];

  readonly slots: number[] = [];
  readonly limits: Whole[] = [];
  readonly levels: number[] = [];
  /** `null` for a decision. */
  readonly causes: (Cause | null)[] = [];
  private readonly previous: number[] = [];
  size = 0;
  private readonly levelStarts: number[] = [];

  constructor(private readonly box: Box) {}

  /** All variables come before any form. */
  addVariable(variable: number): void {
    this.open(this.box.upper[variable]);
    this.open(-this.box.lower[variable]);
  }

  get level(): number {
    return this.levelStarts.length;
  }

  /** The number of entries up to and including `level`. */
  sizeAt(level: number): number {
    return level < this.level ? this.levelStarts[level] : this.size;
  }

  addForm({ variables, coefficients }: Form): void {
    const { lower, upper } = this.box;
    let most = 0n;
    let least = 0n;
    for (let term = 0; term < variables.length; term++) {
      const coefficient = coefficients[term];
      const high = coefficient > 0n ? upper[variables[term]] : lower[variables[term]];
      const low = coefficient > 0n ? lower[variables[term]] : upper[variables[term]];
      if (high !== 0n) most += coefficient * high;
      if (low !== 0n) least += coefficient * low;
    }
    this.open(most);
    this.open(-least);
  }

  holds({ slot, limit }: Condition): boolean {
    return this.limit[slot] <= limit;
  }

  fails({ slot, limit }: Condition): boolean {
    return this.limit[slot ^ 1] < -limit;
  }

  decide({ slot, limit }: Condition): void {
    counters.nodes++;
    this.levelStarts.push(this.size);
    this.tighten(slot, limit, null);
  }

  /** The new limit must be tighter than the old, and must not cross the other side. */
  tighten(slot: number, limit: Whole, cause: Cause | null): void {
    const entry = this.size++;
    this.slots[entry] = slot;
    this.limits[entry] = limit;
    this.levels[entry] = this.levelStarts.length;
    this.causes[entry] = cause;
    this.previous[entry] = this.latest[slot];
    this.latest[slot] = entry;
    this.limit[slot] = limit;
    this.approximate[slot] = Number(limit);
    if (this.levelStarts.length === 0) this.root[slot] = limit;
  }

  backtrack(level: number): void {
    const size = this.sizeAt(level);
    while (this.size > size) {
      const entry = --this.size;
      const slot = this.slots[entry];
      this.limit[slot] = this.replaced(entry);
      this.approximate[slot] = Number(this.limit[slot]);
      this.latest[slot] = this.previous[entry];
    }
    this.levelStarts.length = Math.min(level, this.level);
  }

  /** The limit that `entry` tightened. */
  replaced(entry: number): Whole {
    const earlier = this.previous[entry];
    return earlier < 0 ? this.base[this.slots[entry]] : this.limits[earlier];
  }

  /** The slot's last entry before `position`, or −1. */
  entryBefore(slot: number, position: number): number {
    let entry = this.latest[slot];
    while (entry >= position) entry = this.previous[entry];
    return entry;
  }

  limitBefore(slot: number, position: number): Whole {
    const entry = this.entryBefore(slot, position);
    return entry < 0 ? this.base[slot] : this.limits[entry];
  }

  /** The entry that made a holding condition hold, or −1 if the box did. */
  entryOf({ slot, limit }: Condition): number {
    if (this.base[slot] <= limit) return -1;
    let entry = this.latest[slot];
    while (this.previous[entry] >= 0 && this.limits[this.previous[entry]] <= limit) entry = this.previous[entry];
    return entry;
  }

  /** How often a decision, or what was learned from one, has narrowed the form on the way to this node; up to `most`. */
  splitsOf(form: number, most: number): number {
    let splits = 0;
    for (const slot of [2 * form, 2 * form + 1]) {
      for (let entry = this.latest[slot]; entry >= 0 && splits < most; entry = this.previous[entry]) {
        const cause = this.causes[entry];
        if (cause === null || (isNogood(cause) && cause.origin.kind === 'learned')) splits++;
      }
    }
    return splits;
  }

  levelOf(condition: Condition): number {
    return this.root[condition.slot] <= condition.limit ? 0 : this.levels[this.entryOf(condition)];
  }

  private open(implied: bigint): void {
    const limit = toWhole(implied);
    this.limit.push(limit);
    this.base.push(limit);
    this.root.push(limit);
    this.approximate.push(Number(limit));
    this.latest.push(-1);
  }
}
