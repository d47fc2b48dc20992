// Bound propagation on single rows. It runs in doubles, and only on forms so small that every sum is exact; the
// others are left to the linear relaxation.
import type { StoredForm } from './forms.js';
import type { Conflict } from './reasons.js';
import { type Condition, EXACT_RANGE, type Meter, slotOf } from './slots.js';
import type { Trail } from './trail.js';

/** On a wider range only a real gain is taken, or two rows could trade steps of 1 for as long as the range is wide. */
const NARROW = 32;

/** For the row of a slot: `limit[slot] + Σ weights[k]·limit[terms[k]]` is its slack, which must not be negative. */
interface SlotRow {
  readonly terms: readonly number[];
  readonly weights: readonly number[];
  /** The most that one variable can take from the slack. */
  readonly swing: number;
  /** Limits on the other side of the form that some nogood waits for, ascending. */
  readonly awaited: number[];
  reach: number;
  queued: boolean;
  readonly slot: number;
}

export class RowPropagator {
  private readonly rows: (SlotRow | null)[] = [];
  private readonly occurrences: SlotRow[][] = [];
  private readonly occurrenceWeights: number[][] = [];
  private readonly queue: SlotRow[] = [];
  private absorbed = 0;

  constructor(
    private readonly trail: Trail,
    private readonly meter: Meter,
  ) {}

  addVariable(): void {
    this.occurrences.push([], []);
    this.occurrenceWeights.push([], []);
  }

  addForm(index: number, { variables, approximate }: StoredForm): void {
    const { trail } = this;
    this.absorb();
    const weights = approximate.map(Math.abs);
    let magnitude = 0;
    let swing = 0;
    for (let term = 0; term < variables.length; term++) {
      const upper = Number(trail.base[2 * variables[term]]);
      const negatedLower = Number(trail.base[2 * variables[term] + 1]);
      magnitude += weights[term] * (1 + Math.abs(upper) + Math.abs(negatedLower));
      swing = Math.max(swing, weights[term] * (upper + negatedLower));
    }
    while (this.rows.length < 2 * index + 2) this.rows.push(null);
    if (!(magnitude < EXACT_RANGE)) return;
    for (const sign of [1, -1]) {
      const terms = variables.map((variable, term) => slotOf(variable, -sign * approximate[term]));
      const row: SlotRow = { terms, weights, swing, awaited: [], reach: 0, queued: false, slot: slotOf(index, sign) };
      this.rows[row.slot] = row;
      for (let term = 0; term < terms.length; term++) {
        row.reach += weights[term] * trail.approximate[terms[term]];
        this.occurrences[terms[term]].push(row);
        this.occurrenceWeights[terms[term]].push(weights[term]);
      }
    }
  }

  /** Asks that the condition be put on the trail as soon as the variables' limits imply it. */
  await({ slot, limit }: Condition): void {
    const row = this.rows[slot ^ 1];
    if (!row || row.awaited.includes(Number(limit))) return;
    row.awaited.push(Number(limit));
    row.awaited.sort((left, right) => left - right);
    this.enqueue(row);
  }

  get isSettled(): boolean {
    return this.absorbed === this.trail.size && this.queue.length === 0;
  }

  /** Works until one row has yielded something, so that the cheaper nogoods can run in between. */
  propagate(): Conflict | null {
    const { trail } = this;
    this.absorb();
    for (let row = this.queue.pop(); row; row = this.queue.pop()) {
      row.queued = false;
      const slack = trail.approximate[row.slot] + row.reach;
      if (slack < 0) return { conditions: this.explain(row.slot, trail.size, null), cause: row.slot };
      if (slack < row.swing) this.tightenVariables(row, slack);
      const awaited = row.awaited.find((limit) => limit >= row.reach) ?? Infinity;
      if (awaited < trail.approximate[row.slot ^ 1]) trail.tighten(row.slot ^ 1, awaited, row.slot);
      if (this.absorbed < trail.size) break;
    }
    return null;
  }

  /** Call before the trail itself goes back. */
  backtrack(size: number): void {
    while (this.absorbed > size) this.shift(--this.absorbed, -1);
  }

  /**
   * Limits from before `position` under which the row of `slot` fails, once `assumed` is added to them. Whatever the
   * row has to spare goes into dropping the least important ones, so that the nogood learned is more general.
   */
  explain(slot: number, position: number, assumed: Condition | null): Condition[] {
    const { trail } = this;
    const row = this.rows[slot];
    if (!row) throw new Error('A row that cannot propagate was given as a cause');
    const tightened: { slot: number; limit: number; weight: number; cost: number }[] = [];
    let spare = -1;
    for (let term = -1; term < row.terms.length; term++) {
      const termSlot = term < 0 ? slot : row.terms[term];
      const weight = term < 0 ? 1 : row.weights[term];
      const isAssumed = termSlot === assumed?.slot;
      const limit = Number(isAssumed ? assumed.limit : trail.limitBefore(termSlot, position));
      spare -= weight * limit;
      const cost = weight * (Number(trail.root[termSlot]) - limit);
      if (cost > 0 && !isAssumed) tightened.push({ slot: termSlot, limit, weight, cost });
    }
    this.meter.spend(15 * row.terms.length);
    if (spare > 0) tightened.sort((left, right) => left.cost - right.cost);
    const conditions: Condition[] = [];
    for (const { slot: termSlot, limit, weight, cost } of tightened) {
      const eased = Math.min(cost / weight, Math.floor(spare / weight));
      spare -= eased * weight;
      if (eased * weight < cost) conditions.push({ slot: termSlot, limit: limit + eased });
    }
    return conditions;
  }

  private tightenVariables({ terms, weights, slot }: SlotRow, slack: number): void {
    const { trail } = this;
    const { approximate } = trail;
    this.meter.spend(2 * terms.length);
    for (let term = 0; term < terms.length; term++) {
      const held = terms[term];
      const range = approximate[held] + approximate[held ^ 1];
      if (weights[term] * range <= slack) continue;
      const room = Math.floor(slack / weights[term]);
      if (range <= NARROW || room < 0.8 * range) trail.tighten(held ^ 1, room - approximate[held], slot);
    }
  }

  private absorb(): void {
    while (this.absorbed < this.trail.size) this.shift(this.absorbed++, 1);
  }

  private shift(entry: number, direction: 1 | -1): void {
    const { trail } = this;
    const slot = trail.slots[entry];
    if (slot >= this.occurrences.length) {
      const row = this.rows[slot];
      if (row && direction > 0) this.enqueue(row);
      return;
    }
    const change = direction * (Number(trail.limits[entry]) - Number(trail.replaced(entry)));
    const rows = this.occurrences[slot];
    const weights = this.occurrenceWeights[slot];
    this.meter.spend(3 * rows.length);
    for (let index = 0; index < rows.length; index++) {
      const row = rows[index];
      row.reach += weights[index] * change;
      if (direction > 0 && (trail.approximate[row.slot] + row.reach < row.swing || row.awaited.length > 0)) {
        this.enqueue(row);
      }
    }
  }

  private enqueue(row: SlotRow): void {
    if (!row.queued) this.queue.push(row);
    row.queued = true;
  }
}
