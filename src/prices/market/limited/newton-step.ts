// The conditions of an equilibrium under limits, softened as in an interior-point method, and one Newton step on them.
//   cells:   weight·value − Σ multiplier·size + (charge on the lower bound) − (charge on the upper) = 0
//   rows:    Σ size·holding + slack = limit
//   bounds:  slack·charge = temperature, for the bounds of the cells and for the rows, whose charge is their multiplier
//   agents:  what the shared rows charge for the bundle = budget·(income − thrift·weight²)
//   scale:   the budgets over the weights add up to the number of agents
// The last term of a budget lets agents whose limits keep them from spending it have a large weight, not an infinite one.
import type { Task } from '../../../linear/task.js';
import { eliminate } from './elimination.js';
import type { ScaledTerms } from './scaled-terms.js';

/** Bounds are numbered: the open cells' lower bounds, whose slack is the holding, their upper bounds, and the rows. */
export interface PathPoint {
  readonly weights: Float64Array;
  readonly slacks: Float64Array;
  readonly charges: Float64Array;
  /** Per unit of budget; negative where chores prevail. */
  income: number;
}

export interface Softening {
  readonly temperature: number;
  readonly thrift: number;
  /** Holds the weights back. */
  readonly damping: number;
}

export class NewtonSystem {
  /** The bounds that exist. */
  readonly bounds: number[];
  /** How far the worst of the agents was from spending their budget, where the last step began. */
  imbalance = 0;
  /** The unknowns: agent by agent their own rows and their weight, then the shared rows, then the income. */
  private readonly placeOfRow: number[] = [];
  private readonly placeOfAgent: number[] = [];
  private readonly lines: Float64Array[];
  /** By cell: a holding moves by `give·(pull + the change in its reduced value)`. */
  private readonly give: Float64Array;
  private readonly pull: Float64Array;

  constructor(private readonly terms: ScaledTerms) {
    const { budgets, cells, rows } = terms;
    const owned = [...budgets, 0].map((): number[] => []);
    for (const [row, { owner }] of rows.entries()) owned.at(owner)?.push(row);
    let size = 0;
    for (const own of owned) {
      for (const row of own) this.placeOfRow[row] = size++;
      this.placeOfAgent.push(size++);
    }
    this.lines = Array.from({ length: size }, () => new Float64Array(size + 1));
    [this.give, this.pull] = [new Float64Array(cells.length), new Float64Array(cells.length)];
    this.bounds = [
      ...cells.flatMap(({ isCapped }, cell) => (isCapped ? [cell, cells.length + cell] : [cell])),
      ...rows.flatMap(({ isEquation }, row) => (isEquation ? [] : [2 * cells.length + row])),
    ];
  }

  /** The change that would meet all the conditions if they were linear. */
  *step(point: PathPoint, softening: Softening): Task<PathPoint> {
    const { cells } = this.terms;
    for (const line of this.lines) line.fill(0);
    const spent = new Float64Array(point.weights.length);
    this.writeRows(point, softening, spent);
    this.writeCells(point, softening, spent);
    this.writeBudgets(point, softening, spent);
    yield cells.length / 8;
    return this.changeFrom(yield* eliminate(this.lines), point, softening);
  }

  private writeRows({ slacks, charges }: PathPoint, { temperature }: Softening, spent: Float64Array): void {
    const { lines, placeOfRow, placeOfAgent, terms } = this;
    for (const [row, { limit, isEquation, committed }] of terms.rows.entries()) {
      const [bound, place] = [2 * terms.cells.length + row, placeOfRow[row]];
      lines[place][lines.length] = (isEquation ? 0 : temperature / charges[bound]) - limit;
      lines[place][place] = isEquation ? 0 : slacks[bound] / charges[bound];
      for (const [agent, size] of committed) {
        spent[agent] += charges[bound] * size;
        lines[placeOfAgent[agent]][place] += size;
      }
    }
  }

  private writeCells({ weights, slacks, charges }: PathPoint, { temperature }: Softening, spent: Float64Array): void {
    const { lines, placeOfRow, placeOfAgent, terms } = this;
    const [count, right] = [terms.cells.length, lines.length];
    for (let cell = 0; cell < count; cell++) {
      const { agent, value, isCapped, rows, sizes } = terms.cells[cell];
      const held = slacks[cell];
      let pull = weights[agent] * value + temperature / held;
      let stiffness = charges[cell] / held;
      if (isCapped) {
        const room = slacks[count + cell];
        pull -= (temperature - charges[count + cell] * (1 - held - room)) / room;
        stiffness += charges[count + cell] / room;
      }
      let price = 0;
      for (let entry = 0; entry < rows.length; entry++) {
        const charged = sizes[entry] * charges[2 * count + rows[entry]];
        pull -= charged;
        if (terms.rows[rows[entry]].owner < 0) price += charged;
      }
      const give = 1 / stiffness;
      this.give[cell] = give;
      this.pull[cell] = pull;
      spent[agent] += price * held;
      const own = placeOfAgent[agent];
      const budget = lines[own];
      budget[right] -= price * give * pull;
      budget[own] += price * give * value;
      for (let entry = 0; entry < rows.length; entry++) {
        const size = sizes[entry];
        const place = placeOfRow[rows[entry]];
        const line = lines[place];
        line[right] += size * (held + give * pull);
        line[own] -= size * give * value;
        for (let other = 0; other < rows.length; other++) line[placeOfRow[rows[other]]] += size * give * sizes[other];
        budget[place] += size * ((terms.rows[rows[entry]].owner < 0 ? held : 0) - price * give);
      }
    }
  }

  private writeBudgets({ weights, income }: PathPoint, { thrift, damping }: Softening, spent: Float64Array): void {
    const { lines } = this;
    const right = lines.length;
    this.imbalance = 0;
    for (const [agent, budget] of this.terms.budgets.entries()) {
      const [place, weight] = [this.placeOfAgent[agent], weights[agent]];
      const unspent = budget * (income - thrift * weight ** 2) - spent[agent];
      this.imbalance = Math.max(this.imbalance, Math.abs(unspent));
      lines[place][right] += unspent;
      lines[place][place] += budget * (2 * thrift * weight + damping / weight);
      lines[place][right - 1] = -budget;
      lines[right - 1][place] = budget / weight ** 2;
      lines[right - 1][right] += budget / weight - budget;
    }
  }

  private changeFrom(solution: Float64Array, from: PathPoint, { temperature }: Softening): PathPoint {
    const { placeOfRow, placeOfAgent, terms } = this;
    const count = terms.cells.length;
    const weights = from.weights.map((_, agent) => solution[placeOfAgent[agent]]);
    const [slacks, charges] = [new Float64Array(from.slacks.length), new Float64Array(from.slacks.length)];
    for (let row = 0; row < placeOfRow.length; row++) charges[2 * count + row] = solution[placeOfRow[row]];
    for (let cell = 0; cell < count; cell++) {
      const { agent, value, rows, sizes } = terms.cells[cell];
      let pull = this.pull[cell] + value * weights[agent];
      for (let entry = 0; entry < rows.length; entry++) pull -= sizes[entry] * charges[2 * count + rows[entry]];
      slacks[cell] = this.give[cell] * pull;
      slacks[count + cell] = 1 - from.slacks[cell] - from.slacks[count + cell] - slacks[cell];
    }
    for (const bound of this.bounds) {
      const slack = from.slacks[bound];
      const charge = from.charges[bound];
      if (bound < 2 * count) charges[bound] = (temperature - charge * (slack + slacks[bound])) / slack;
      else slacks[bound] = (temperature - slack * (charge + charges[bound])) / charge;
    }
    return { weights, slacks, charges, income: solution[solution.length - 1] };
  }
}
