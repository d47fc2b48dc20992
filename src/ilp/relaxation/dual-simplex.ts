// A dual simplex in floating point, with Devex pricing and a bound-flipping ratio test. Every variable and row has
// two finite bounds, so any basis can be made dual feasible and each solve starts from the last one's basis, however
// the bounds have changed. Nothing that it says is believed unchecked.
import type { Meter } from '../slots.js';
import { Basis, Matrix } from './basis.js';

export type Outcome = 'feasible' | 'infeasible' | 'paused';

const PIVOT_TOLERANCE = 1e-10;
const COST_TOLERANCE = 1e-11;
/** Inverting a larger basis afresh would hold up the time limit. */
const LARGEST_REFRESHED = 500;

/** Entities are the variables and then the rows, whose value is their left-hand side. */
export class DualSimplex {
  readonly matrix: Matrix;
  readonly basis: Basis;
  lower = new Float64Array(0);
  upper = new Float64Array(0);
  value = new Float64Array(0);
  reducedCost = new Float64Array(0);
  /** The largest `|value|` of a variable, which sets the size of the rounding errors. */
  magnitude = 0;
  /** After 'infeasible': the entity that cannot be brought within its bounds, and by how much it stays over (+). */
  stuck = -1;
  excess = 0;
  /** How the entity last chosen to leave moves with each tight row. */
  readonly tightRow: Float64Array;
  private entityCount: number;
  private weight = new Float64Array(0);
  private pivotRow = new Float64Array(0);
  private change = new Float64Array(0);
  private readonly column: Float64Array;
  private readonly candidates: number[] = [];
  private flipped = false;

  constructor(
    private readonly cost: Float64Array,
    private readonly meter: Meter,
  ) {
    this.matrix = new Matrix(cost.length);
    this.basis = new Basis(this.matrix);
    this.entityCount = cost.length;
    this.tightRow = new Float64Array(cost.length);
    this.column = new Float64Array(cost.length);
    this.reserve();
  }

  /** The bounds must be set again afterwards. */
  addRow(variables: readonly number[], values: readonly number[]): void {
    this.matrix.addRow(variables, values);
    this.basis.place.push(-1);
    if (++this.entityCount > this.value.length) this.reserve();
  }

  /** Call whenever bounds have changed. */
  start(): void {
    const { lower, upper, value, reducedCost, basis } = this;
    if (basis.updates > 100 + 4 * basis.size && basis.size <= LARGEST_REFRESHED) {
      this.meter.spend(basis.size ** 3);
      basis.refresh();
    }
    this.computeReducedCosts();
    for (let entity = 0; entity < this.entityCount; entity++) {
      if (basis.isBasic(entity)) continue;
      const cost = reducedCost[entity];
      const nearerUpper = upper[entity] - value[entity] < value[entity] - lower[entity];
      value[entity] = (Math.abs(cost) > COST_TOLERANCE ? cost < 0 : nearerUpper) ? upper[entity] : lower[entity];
    }
    this.weight.fill(1);
    this.computeValues();
  }

  /** One pivot, or the outcome. */
  step(): Outcome {
    const leaving = this.chooseLeaving();
    if (leaving < 0) return 'feasible';
    const above = this.value[leaving] > this.upper[leaving];
    const target = above ? this.upper[leaving] : this.lower[leaving];
    this.basis.rowOf(leaving, this.tightRow);
    this.computePivotRow(leaving);
    const entering = this.chooseEntering(this.value[leaving] - target);
    if (entering < 0) {
      this.stuck = leaving;
      return 'infeasible';
    }
    if (this.flipped) this.computeValues();
    this.pivot(leaving, entering, target);
    return 'paused';
  }

  private get tolerance(): number {
    return 1e-9 + 1e-11 * this.magnitude;
  }

  private chooseLeaving(): number {
    const { lower, upper, value, weight, tolerance } = this;
    let leaving = -1;
    let worst = 0;
    for (let entity = 0; entity < this.entityCount; entity++) {
      const violation = Math.max(lower[entity] - value[entity], value[entity] - upper[entity]);
      if (violation <= tolerance || violation <= worst * weight[entity] || !this.basis.isBasic(entity)) continue;
      worst = violation / weight[entity];
      leaving = entity;
    }
    return leaving;
  }

  private computePivotRow(leaving: number): void {
    const { pivotRow, basis, tightRow } = this;
    pivotRow.fill(0);
    if (leaving >= this.cost.length) this.addRowTo(pivotRow, leaving, 1);
    for (let place = 0; place < basis.size; place++) {
      if (Math.abs(tightRow[place]) < 1e-15) continue;
      pivotRow[basis.rows[place]] = tightRow[place];
      this.addRowTo(pivotRow, basis.rows[place], -tightRow[place]);
    }
    for (const variable of basis.variables) pivotRow[variable] = 0;
  }

  /** Passes breakpoints, flipping their entities to the other bound, for as long as some violation would remain. */
  private chooseEntering(violation: number): number {
    const { pivotRow, value, lower, upper, reducedCost, candidates, tolerance } = this;
    const direction = Math.sign(violation);
    let count = 0;
    for (let entity = 0; entity < this.entityCount; entity++) {
      const slope = direction * pivotRow[entity];
      if (
        slope > PIVOT_TOLERANCE
          ? value[entity] > lower[entity]
          : slope < -PIVOT_TOLERANCE && value[entity] < upper[entity]
      ) {
        candidates[count++] = entity;
      }
    }
    let remaining = Math.abs(violation);
    this.flipped = false;
    while (count > 0) {
      this.meter.spend(6 * count);
      // Harris's rule: among breakpoints that all but coincide, the largest pivot is the safest.
      let reach = Infinity;
      for (let index = 0; index < count; index++) {
        const entity = candidates[index];
        reach = Math.min(reach, (Math.abs(reducedCost[entity]) + COST_TOLERANCE) / Math.abs(pivotRow[entity]));
      }
      let best = -1;
      let steepest = 0;
      for (let index = 0; index < count; index++) {
        const slope = Math.abs(pivotRow[candidates[index]]);
        if (slope <= steepest || Math.abs(reducedCost[candidates[index]]) > reach * slope) continue;
        steepest = slope;
        best = index;
      }
      if (best < 0) break;
      const entity = candidates[best];
      remaining -= steepest * (upper[entity] - lower[entity]);
      if (remaining <= tolerance) return entity;
      value[entity] = direction * pivotRow[entity] > 0 ? lower[entity] : upper[entity];
      this.flipped = true;
      candidates[best] = candidates[--count];
    }
    this.excess = direction * remaining;
    return -1;
  }

  private pivot(leaving: number, entering: number, target: number): void {
    const { basis, column, change, value, weight, reducedCost, pivotRow } = this;
    const pivot = pivotRow[entering];
    basis.columnOf(entering, column);
    change.fill(0);
    if (entering < this.cost.length) this.moveVariable(change, entering, 1);
    for (let place = 0; place < basis.size; place++) {
      if (Math.abs(column[place]) > 1e-15) this.moveVariable(change, basis.variables[place], column[place]);
    }
    for (const row of basis.rows) change[row] = row === entering ? 1 : 0;

    const distance = (target - value[leaving]) / pivot;
    const costStep = reducedCost[entering] / pivot;
    const spread = weight[leaving] / Math.abs(pivot);
    for (let entity = 0; entity < this.entityCount; entity++) {
      value[entity] += distance * change[entity];
      reducedCost[entity] -= costStep * pivotRow[entity];
      weight[entity] = Math.max(weight[entity], Math.abs(change[entity]) * spread);
    }
    value[leaving] = target;
    reducedCost[leaving] = costStep;
    reducedCost[entering] = 0;
    weight[entering] = Math.max(1, spread);
    this.magnitude = Math.max(this.magnitude, Math.abs(distance));
    basis.exchange(leaving, entering, this.tightRow, column, pivot);
    this.meter.spend(2 * basis.size ** 2 + 10 * this.entityCount);
  }

  private computeReducedCosts(): void {
    const { basis, reducedCost, cost, tightRow } = this;
    const { size } = basis;
    reducedCost.fill(0).set(cost);
    tightRow.fill(0, 0, size);
    for (let place = 0; place < size; place++) {
      const line = basis.inverse[place];
      const price = cost[basis.variables[place]];
      for (let row = 0; row < size; row++) tightRow[row] += price * line[row];
    }
    for (let place = 0; place < size; place++) {
      reducedCost[basis.rows[place]] = tightRow[place];
      this.addRowTo(reducedCost, basis.rows[place], -tightRow[place]);
    }
    for (const variable of basis.variables) reducedCost[variable] = 0;
  }

  private computeValues(): void {
    const { basis, value, change, column } = this;
    const { size } = basis;
    change.fill(0);
    for (let variable = 0; variable < this.cost.length; variable++) {
      if (value[variable] !== 0 && basis.place[variable] < 0) this.moveVariable(change, variable, value[variable]);
    }
    for (let place = 0; place < size; place++) column[place] = value[basis.rows[place]] - change[basis.rows[place]];
    for (let place = 0; place < size; place++) {
      const line = basis.inverse[place];
      let total = 0;
      for (let row = 0; row < size; row++) total += line[row] * column[row];
      this.moveVariable(change, basis.variables[place], total);
    }
    for (const row of basis.rows) change[row] = value[row];
    value.set(change);
    this.magnitude = 0;
    for (let variable = 0; variable < this.cost.length; variable++) {
      this.magnitude = Math.max(this.magnitude, Math.abs(value[variable]));
    }
    this.meter.spend(2 * size ** 2 + 6 * this.entityCount);
  }

  private moveVariable(target: Float64Array, variable: number, distance: number): void {
    const rows = this.matrix.columnRows[variable];
    const values = this.matrix.columnValues[variable];
    target[variable] += distance;
    for (let term = 0; term < rows.length; term++) target[rows[term]] += distance * values[term];
    this.meter.spend(rows.length);
  }

  private addRowTo(target: Float64Array, row: number, factor: number): void {
    const variables = this.matrix.rowVariables[row - this.cost.length];
    const values = this.matrix.rowValues[row - this.cost.length];
    for (let term = 0; term < variables.length; term++) target[variables[term]] += factor * values[term];
    this.meter.spend(variables.length);
  }

  private reserve(): void {
    const length = Math.ceil(1.25 * this.entityCount) + 16;
    const { value } = this;
    for (const name of ['lower', 'upper', 'value', 'reducedCost', 'weight', 'pivotRow', 'change'] as const) {
      this[name] = new Float64Array(length);
    }
    this.value.set(value);
  }
}
