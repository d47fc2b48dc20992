// The best mixture of the columns that are offered, in which each agent's parts add up to 1 and the shared rows are met
// or paid for. It is the primal simplex method with generalised upper bounds (Dantzig and Van Slyke, 1967): one column
// of each agent is their key, the others count as differences from it, and so the basis has only the shared rows.
import type { Task } from '../../linear/task.js';
import { subtractMultiple } from '../../numbers/orthogonalise.js';
import { seededRandom } from '../../numbers/random.js';
import type { SharedRow } from './split-terms.js';

export interface Column {
  /** −1 for the slack of a row, or its excess. */
  readonly agent: number;
  readonly rows: readonly number[];
  readonly sizes: readonly number[];
  gain: number;
}

/** Keeps pivots from going round in circles, and is too small to pass for a part of a copy. */
const PERTURBATION = 1e-7;
const LEAST_PIVOT = 1e-9;
const LEAST_RATE = 1e-13;

export class Master<Offer extends Column> {
  readonly prices: Float64Array;
  /** Since the basis was last inverted. */
  pivots = 0;
  private readonly limits: Float64Array;
  private readonly slacks: Column[];
  private readonly excesses: Column[];
  private basis: Column[] = [];
  private readonly levels: Float64Array;
  private readonly inverse: Float64Array[];
  private readonly direction: Float64Array;
  private steps = 0;

  /** `penalty` is charged for each unit by which a row is broken, and so bounds the prices. */
  constructor(
    shared: readonly SharedRow[],
    private readonly keys: Offer[],
    penalty: number,
  ) {
    const random = seededRandom(1);
    const byRow = (): Float64Array => new Float64Array(shared.length);
    [this.prices, this.levels, this.direction, this.inverse] = [byRow(), byRow(), byRow(), shared.map(byRow)];
    this.limits = Float64Array.from(shared, ({ limit }) => limit + PERTURBATION * (1 + random()));
    const unit = (row: number, size: number, gain: number): Column => ({ agent: -1, rows: [row], sizes: [size], gain });
    this.slacks = shared.map(({ isEquation }, row) => unit(row, 1, isEquation ? -penalty : 0));
    this.excesses = shared.map((_, row) => unit(row, -1, -penalty));
  }

  /** By agent: their columns, each with its part. */
  mixtures(): [column: Offer, part: number][][] {
    const mixtures = this.keys.map((key): [Offer, number][] => [[key, 1]]);
    this.basis.forEach((column, position) => {
      if (column.agent < 0) return;
      mixtures[column.agent].push([column as Offer, this.levels[position]]);
      mixtures[column.agent][0][1] -= this.levels[position];
    });
    return mixtures;
  }

  /** What the agent gains at these prices, as things stand. */
  surplusOf(agent: number): number {
    return this.surplus(this.keys[agent]);
  }

  surplus({ rows, sizes, gain }: Column): number {
    let left = gain;
    for (let term = 0; term < rows.length; term++) left -= sizes[term] * this.prices[rows[term]];
    return left;
  }

  takeWork(): number {
    const work = this.steps / 500;
    this.steps = 0;
    return work;
  }

  /** Inverts afresh, to shed rounding errors. A basis that has gone singular is given up for slacks. */
  *refresh(): Task<void> {
    const { inverse, levels, direction } = this;
    const left = this.limits.slice();
    for (const { rows, sizes } of this.keys) for (const [term, row] of rows.entries()) left[row] -= sizes[term];
    const columns = this.basis.toSorted((one, other) => one.rows.length - other.rows.length);
    this.basis = this.slacks.map((slack, row) => (left[row] < 0 ? this.excesses[row] : slack));
    for (const [row, line] of inverse.entries()) line.fill(0)[row] = this.basis[row].sizes[0];
    const free = new Set(this.basis.keys());
    for (const column of columns) {
      this.directionOf(column);
      let best = -1;
      for (const position of free)
        if (best < 0 || Math.abs(direction[position]) > Math.abs(direction[best])) best = position;
      if (Math.abs(direction[best]) < LEAST_PIVOT) {
        this.basis = [];
        return yield* this.refresh();
      }
      free.delete(best);
      this.exchange(best, column);
      yield this.takeWork();
    }
    inverse.forEach((line, position) => {
      levels[position] = Math.max(
        0,
        line.reduce((level, entry, row) => level + entry * left[row], 0),
      );
    });
    this.pivots = 0;
    this.reprice();
  }

  /** Call after changing the gains of columns. */
  reprice(): void {
    this.prices.fill(0);
    this.basis.forEach(({ agent, gain }, position) => {
      subtractMultiple(this.prices, this.inverse[position], (this.keys[agent]?.gain ?? 0) - gain);
    });
    this.steps += this.basis.length ** 2;
  }

  /** Lets in a slack or an excess whose row's price is out of bounds by more than `tolerance`, and says if it did. */
  boundPrice(tolerance: number): boolean {
    const { prices, slacks, excesses } = this;
    let [best, most]: [Column | null, number] = [null, tolerance];
    for (let row = 0; row < prices.length; row++) {
      const below = slacks[row].gain - prices[row];
      const above = excesses[row].gain + prices[row];
      if (below > most) [best, most] = [slacks[row], below];
      if (above > most) [best, most] = [excesses[row], above];
    }
    this.steps += 2 * prices.length;
    return best !== null && this.enter(best);
  }

  /** Takes in as much of a gainful column as can be. False if rounding errors hide what must leave for it. */
  enter(column: Column): boolean {
    const { basis, levels, direction, keys, inverse } = this;
    const gain = this.surplus(column) - (column.agent < 0 ? 0 : this.surplusOf(column.agent));
    this.directionOf(column);
    const { amount, position, agent } = this.firstToLeave(column);
    if (amount === Infinity) return false;
    const own = agent < 0 ? [] : [...basis.keys()].filter((place) => basis[place].agent === agent);
    if (agent >= 0 && own.length > 0) {
      // The key leaves, so it first changes places with another of the agent's columns.
      const [first] = own;
      const line = inverse[first];
      for (const other of own.slice(1)) subtractMultiple(line, inverse[other], -1);
      for (let row = 0; row < line.length; row++) line[row] = -line[row];
      levels[first] = own.reduce((left, place) => left - levels[place], 1);
      direction[first] = own.reduce((left, place) => left - direction[place], column.agent === agent ? 1 : 0);
      keys[agent] = basis[first] as Offer;
    }
    subtractMultiple(levels, direction, amount);
    const leaving = own[0] ?? position;
    if (leaving < 0) keys[agent] = column as Offer;
    else {
      levels[leaving] = amount;
      this.exchange(leaving, column);
      subtractMultiple(this.prices, inverse[leaving], -gain);
      this.pivots++;
    }
    return true;
  }

  /** A position in the basis, or else the agent whose key it is. */
  private firstToLeave(column: Column): { amount: number; position: number; agent: number } {
    const { basis, levels, direction } = this;
    const first = { amount: Infinity, position: -1, agent: -1 };
    const consider = (level: number, rate: number, position: number, agent: number): void => {
      if (rate <= LEAST_PIVOT) return;
      const amount = Math.max(level, 0) / rate;
      if (amount < first.amount) Object.assign(first, { amount, position, agent });
    };
    const keyLevels = new Map<number, [level: number, rate: number]>(column.agent < 0 ? [] : [[column.agent, [1, 1]]]);
    for (let position = 0; position < basis.length; position++) {
      consider(levels[position], direction[position], position, -1);
      const { agent } = basis[position];
      if (agent < 0) continue;
      const [level, rate] = keyLevels.get(agent) ?? [1, 0];
      keyLevels.set(agent, [level - levels[position], rate - direction[position]]);
    }
    for (const [agent, [level, rate]] of keyLevels) consider(level, rate, -1, agent);
    this.steps += 30 * basis.length;
    return first;
  }

  /** How each level falls as the column takes the place of its key. */
  private directionOf(column: Column): void {
    const { inverse, direction } = this;
    const key: Column | undefined = this.keys[column.agent];
    const product = (line: Float64Array, { rows, sizes }: Column): number => {
      let total = 0;
      for (let term = 0; term < rows.length; term++) total += line[rows[term]] * sizes[term];
      return total;
    };
    for (let position = 0; position < inverse.length; position++) {
      direction[position] = product(inverse[position], column) - (key ? product(inverse[position], key) : 0);
    }
    this.steps += 4 * inverse.length * column.rows.length;
  }

  private exchange(leaving: number, column: Column): void {
    const { inverse, direction } = this;
    const line = inverse[leaving];
    for (let row = 0; row < line.length; row++) line[row] /= direction[leaving];
    for (let position = 0; position < inverse.length; position++) {
      if (position === leaving || Math.abs(direction[position]) < LEAST_RATE) continue;
      subtractMultiple(inverse[position], line, direction[position]);
      this.steps += line.length;
    }
    this.basis[leaving] = column;
  }
}
