// Disjunctions are propagated as in a SAT solver, with two watched conditions each (Moskewicz et al., 2001). They
// never enter the linear relaxation, which is why no big-M is needed.

import type { Conflict, Nogood } from './reasons.js';
import { type Meter, opposite } from './slots.js';
import type { Trail } from './trail.js';

const levelsOf = ({ origin }: Nogood): number => (origin.kind === 'learned' ? origin.levels : 0);

export class Nogoods {
  /** By slot: the nogoods that watch a condition on it. */
  readonly watchers: Nogood[][] = [];
  private learned: Nogood[] = [];
  private learnedLimit = 2000;
  private visited = 0;

  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
  ) {}

  /**
   * Orders the conditions for watching, and returns the level to which the search must go back so that the nogood
   * takes effect when it first would have.
   */
  arrange({ conditions }: Nogood): number {
    const { trail } = this;
    const levels = conditions.map((condition) => (trail.holds(condition) ? trail.levelOf(condition) : Infinity));
    for (let place = 0; place < Math.min(2, levels.length); place++) {
      let latest = place;
      for (let index = place + 1; index < levels.length; index++) if (levels[index] > levels[latest]) latest = index;
      [levels[place], levels[latest]] = [levels[latest], levels[place]];
      [conditions[place], conditions[latest]] = [conditions[latest], conditions[place]];
    }
    return Math.min(trail.level, levels[1] ?? 0);
  }

  /** Call after `arrange`, at the level that it asked for. */
  attach(nogood: Nogood): Conflict | null {
    const { conditions } = nogood;
    if (conditions.length >= 2) {
      this.watch(nogood, 0);
      this.watch(nogood, 1);
      if (nogood.origin.kind === 'learned') this.learned.push(nogood);
      if (!this.trail.holds(conditions[1])) return null;
    }
    return this.enforce(nogood);
  }

  get isSettled(): boolean {
    return this.visited === this.trail.size;
  }

  propagate(): Conflict | null {
    while (this.visited < this.trail.size) {
      const conflict = this.visit(this.trail.slots[this.visited++]);
      if (conflict) return conflict;
    }
    return null;
  }

  backtrack(size: number): void {
    this.visited = Math.min(this.visited, size);
  }

  /** Drops the less useful half of what was learned, once there is much of it. */
  forget(): void {
    if (this.learned.length < this.learnedLimit) return;
    this.learnedLimit += 300;
    const worth = (nogood: Nogood): number => (levelsOf(nogood) <= 2 ? Number.MAX_VALUE : nogood.lastUsed);
    const ranked = this.learned.sort((left, right) => worth(right) - worth(left));
    const dropped = new Set(ranked.splice(ranked.length >> 1));
    this.watchers.forEach((list, slot) => {
      this.watchers[slot] = list.filter((nogood) => !dropped.has(nogood));
    });
  }

  private watch(nogood: Nogood, index: number): void {
    const { slot } = nogood.conditions[index];
    while (this.watchers.length <= slot) this.watchers.push([]);
    this.watchers[slot].push(nogood);
  }

  /** All conditions but the first hold. */
  private enforce(nogood: Nogood): Conflict | null {
    const { conditions } = nogood;
    if (conditions.length === 0 || this.trail.holds(conditions[0])) return { conditions, cause: nogood };
    const [first] = conditions;
    if (!this.trail.fails(first)) this.trail.tighten(first.slot ^ 1, opposite(first.limit), nogood);
    return null;
  }

  private visit(slot: number): Conflict | null {
    if (slot >= this.watchers.length) return null;
    const list = this.watchers[slot];
    let conflict: Conflict | null = null;
    let kept = 0;
    this.meter.spend(12 * list.length);
    for (let index = 0; index < list.length; index++) {
      const nogood = list[index];
      if (!conflict && this.isTriggered(nogood, slot)) {
        if (this.rewatch(nogood)) continue;
        conflict = this.enforce(nogood);
      }
      list[kept++] = nogood;
    }
    list.length = kept;
    return conflict;
  }

  /** Also moves the condition on `slot` to second place. */
  private isTriggered({ conditions }: Nogood, slot: number): boolean {
    const first = conditions[0];
    if (first.slot === slot) {
      conditions[0] = conditions[1];
      conditions[1] = first;
    }
    return this.trail.holds(conditions[1]) && !this.trail.fails(conditions[0]);
  }

  private rewatch(nogood: Nogood): boolean {
    const { conditions } = nogood;
    for (let index = 2; index < conditions.length; index++) {
      const candidate = conditions[index];
      if (this.trail.holds(candidate)) continue;
      conditions[index] = conditions[1];
      conditions[1] = candidate;
      this.watch(nogood, 1);
      return true;
    }
    return false;
  }
}
