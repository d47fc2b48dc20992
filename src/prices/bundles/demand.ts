// The bundle that gains one agent most under their own rows, by branch and bound. Rows that are nested or apart, counted
// in copies, make a polymatroid whose best bundle is the greedy one. That is the bound, and often the answer.
// With whole gains whose sums are exact in doubles, so is the result.
import type { Task } from '../../linear/task.js';
import type { OwnRow, OwnTerms } from './split-terms.js';

/** Copies by place. */
export type Bundle = Int8Array;

/** Gains are on a scale at which this is nothing. Between whole numbers it is nothing at all. */
const NEGLIGIBLE = 0.5;

interface Row extends OwnRow {
  /** By place: its size, or 0. */
  readonly sizeAt: (place: number) => number;
  /** The size at which the row counts copies: the smallest, or for a need the largest. */
  readonly unit: number;
  readonly isEven: boolean;
  /** What the copies fixed so far leave of the limit. */
  rest: number;
  /** For the greedy bundle: the copies that may, or must, still be taken. */
  copies: number;
}

function rowOf(row: OwnRow): Row {
  const unit = row.sizes.reduce((one, other) => (row.isNeed ? Math.max(one, other) : Math.min(one, other)));
  const isEven = row.sizes.every((size) => size === unit);
  const sizes = isEven ? null : new Map(row.places.map((place, term) => [place, row.sizes[term]]));
  return { ...row, unit, isEven, sizeAt: (place) => sizes?.get(place) ?? unit, rest: 0, copies: 0 };
}

export class Demand {
  /** The box, by place. Callers may narrow it. */
  readonly least: Bundle;
  readonly most: Bundle;
  private readonly rows: Row[];
  /** By place: all its rows, and those of the nested family. */
  private readonly rowsAt: Row[][];
  private readonly nestedAt: Row[][];
  /** The nested family, the smallest first. */
  private readonly nested: Row[] = [];
  private readonly isNeeded: boolean[];
  private readonly taken: Bundle;
  private gains: Float64Array = new Float64Array();
  /** The places worth a look, the most gainful first; and for each knapsack, the most gainful for their size. */
  private order: number[] = [];
  private knapsacks: [row: Row, order: number[]][] = [];
  private best: Bundle | null = null;
  private bestGain = 0;
  private steps = 0;

  constructor({ places, rows }: OwnTerms) {
    this.most = Int8Array.from(places, ({ range }) => range);
    [this.least, this.taken] = [new Int8Array(places.length), new Int8Array(places.length)];
    this.rows = rows.map(rowOf).sort((left, right) => right.places.length - left.places.length);
    [this.rowsAt, this.nestedAt] = [places.map(() => []), places.map(() => [])];
    for (const row of this.rows) {
      const home = this.nestedAt[row.places[0]].at(-1);
      const isNested = row.places.every((place) => this.nestedAt[place].at(-1) === home);
      if (isNested) this.nested.unshift(row);
      for (const place of row.places) {
        this.rowsAt[place].push(row);
        if (isNested) this.nestedAt[place].push(row);
      }
    }
    this.isNeeded = this.rowsAt.map((own) => own.some(({ isNeed }) => isNeed));
  }

  /** `null` if no bundle in the box meets the rows. */
  *bestAt(gains: Float64Array): Task<Bundle | null> {
    const { least, most } = this;
    [this.gains, this.best, this.bestGain, this.order] = [gains, null, -Infinity, []];
    for (const row of this.rows) row.rest = row.limit;
    let fixed = 0;
    for (let place = 0; place < least.length; place++) {
      if (least[place] > 0) this.fix(place, least[place]);
      fixed += least[place] * gains[place];
      if (least[place] < most[place] && (gains[place] > 0 || this.isNeeded[place])) this.order.push(place);
    }
    this.order.sort((left, right) => gains[right] - gains[left]);
    this.knapsacks = this.rows
      .filter(({ isEven, isNeed }) => !isEven && !isNeed)
      .map((row) => {
        const rate = (place: number): number => gains[place] / row.sizeAt(place);
        return [row, row.places.filter((place) => gains[place] > 0).sort((left, right) => rate(right) - rate(left))];
      });
    this.steps += least.length + 10 * this.order.length;
    // The box is the caller's, and must be whole even if this task is given up.
    if (this.rows.every(({ isNeed, rest }) => isNeed || rest >= 0))
      yield* this.search(least.slice(), most.slice(), fixed);
    yield this.takeWork();
    return this.best;
  }

  private takeWork(): number {
    const work = this.steps / 50;
    this.steps = 0;
    return work;
  }

  private fix(place: number, copies: number): void {
    for (const row of this.rowsAt[place]) row.rest -= copies * row.sizeAt(place);
  }

  /** Takes one more copy of a place that is in dispute, or else no more of it. */
  private *search(least: Bundle, most: Bundle, fixed: number): Task<void> {
    const barred: [place: number, most: number][] = [];
    for (;;) {
      if (this.steps > 50_000) yield this.takeWork();
      const gain = fixed + this.greedy(least, most);
      if (gain <= this.bestGain + NEGLIGIBLE) break;
      const broken = this.rows.find((row) => this.breaks(row));
      if (!broken) {
        [this.best, this.bestGain] = [least.map((copies, place) => copies + this.taken[place]), gain];
        break;
      }
      const bounds = this.knapsacks.map(([row, order]) => fixed + this.knapsackBound(row, order, least, most));
      if (bounds.some((bound) => bound <= this.bestGain + NEGLIGIBLE)) break;
      const place = this.order.find(
        (one) =>
          (broken.isNeed ? this.room(one, least, most) : this.taken[one]) > 0 && this.rowsAt[one].includes(broken),
      );
      if (place === undefined) break;
      least[place]++;
      this.fix(place, 1);
      yield* this.search(least, most, fixed + this.gains[place]);
      this.fix(place, -1);
      barred.push([place, most[place]]);
      most[place] = --least[place];
    }
    for (const [place, copies] of barred) most[place] = copies;
  }

  /** The further copies that fit beside those fixed. */
  private room(place: number, least: Bundle, most: Bundle): number {
    let copies = most[place] - least[place];
    for (const row of this.rowsAt[place]) {
      if (copies === 0) break;
      if (!row.isNeed) copies = Math.min(copies, Math.floor(row.rest / row.sizeAt(place)));
    }
    this.steps += 2 + this.rowsAt[place].length;
    return copies;
  }

  /** Fills `taken` with the best further copies under the nested rows, and returns their gain. */
  private greedy(least: Bundle, most: Bundle): number {
    const { gains, taken, order, nestedAt } = this;
    taken.fill(0);
    for (const row of this.nested) row.copies = (row.isNeed ? Math.ceil : Math.floor)(row.rest / row.unit);
    let gain = 0;
    const take = (place: number, wanted: number): void => {
      let copies = wanted;
      for (const row of nestedAt[place]) if (!row.isNeed && row.copies < copies) copies = row.copies;
      if (copies > 0) copies = Math.min(copies, this.room(place, least, most) - taken[place]);
      if (copies <= 0) return;
      for (const row of nestedAt[place]) row.copies -= copies;
      taken[place] += copies;
      gain += copies * gains[place];
    };
    for (const need of this.nested) {
      if (!need.isNeed) continue;
      for (let next = 0; next < order.length && need.copies > 0; next++) {
        if (nestedAt[order[next]].includes(need)) take(order[next], need.copies);
      }
      if (need.copies > 0) return -Infinity;
    }
    for (let next = 0; next < order.length && gains[order[next]] > 0; next++) take(order[next], Infinity);
    this.steps += 20 + 2 * order.length + this.nested.length;
    return gain;
  }

  private breaks({ places, sizes, rest, isNeed }: Row): boolean {
    let load = 0;
    for (let term = 0; term < places.length; term++) load += sizes[term] * this.taken[places[term]];
    this.steps += places.length;
    return isNeed ? load < rest : load > rest;
  }

  /** Counting copies says little of a row with unequal sizes. This charges for it at the rate of the last that fits. */
  private knapsackBound(row: Row, order: readonly number[], least: Bundle, most: Bundle): number {
    const { gains } = this;
    let [left, rate] = [row.rest, 0];
    for (const place of order) {
      left -= row.sizeAt(place) * this.room(place, least, most);
      if (left >= 0) continue;
      rate = Math.ceil(gains[place] / row.sizeAt(place));
      break;
    }
    let bound = rate * row.rest;
    for (const place of this.order) {
      const surplus = gains[place] - (this.rowsAt[place].includes(row) ? rate * row.sizeAt(place) : 0);
      if (surplus > 0) bound += surplus * this.room(place, least, most);
    }
    return bound;
  }
}
