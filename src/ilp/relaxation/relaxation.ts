// The linear relaxation of a node. The simplex works in offsets from an exact whole centre, which is moved to each
// rough solution until the offsets are small (iterative refinement: Gleixner, Steffy and Wolter, 2016), so a count
// of 10^60 costs a few more rounds and no precision. "Infeasible" is believed only with a sum of rows that checks.
import type { Box, Form } from '../../linear/model.js';
import type { Task } from '../../linear/task.js';
import { abs, compareIntegers, max, ratioOf } from '../../numbers/integers.js';
import { seededRandom } from '../../numbers/random.js';
import { contradictionBy } from '../contradiction.js';
import type { FormTable } from '../forms.js';
import type { Conflict } from '../reasons.js';
import type { Meter, Sum } from '../slots.js';
import type { Trail } from '../trail.js';
import { DualSimplex, type Outcome } from './dual-simplex.js';
import { exactMultipliers } from './exact-multipliers.js';
import { ExactSimplex } from './exact-simplex.js';
import { RelaxedPoint } from './relaxed-point.js';

const LARGEST_OFFSET = 2e4;
const LARGEST_FLOAT = 1e200;
const MOST_ROUNDS = 30;
/** Breaks ties between vertices, on which the dual simplex would stall. */
const PERTURBATION = 1e-7;

function costsOf(guide: Form | undefined, lots: Float64Array): Float64Array {
  const random = seededRandom(1);
  const costs = lots.map(() => PERTURBATION * (1 + random()));
  const sizes = guide?.coefficients.map(abs).sort(compareIntegers) ?? [];
  // One house among many shares must not push the shares' costs down into the perturbation.
  const unit = max(sizes[sizes.length >> 1] ?? 1n, (sizes.at(-1) ?? 0n) >> 20n);
  guide?.variables.forEach((variable, term) => {
    costs[variable] += lots[variable] * ratioOf(guide.coefficients[term], unit);
  });
  return costs;
}

export class Relaxation {
  readonly point: RelaxedPoint;
  /** The forms that are rows of the relaxation: those on which a limit has ever been set. */
  readonly rows: number[] = [];
  private readonly included = new Set<number>();
  private readonly scales: number[] = [];
  private readonly lots: Float64Array;
  private readonly impacts: Float64Array;
  private readonly simplex: DualSimplex;
  private fitsFloats: boolean;
  private scanned = 0;

  constructor(
    private readonly forms: FormTable,
    private readonly trail: Trail,
    private readonly meter: Meter,
    { lower, upper }: Box,
    { guide, lots = [] }: { readonly guide?: Form; readonly lots?: readonly number[] },
  ) {
    this.lots = new Float64Array(forms.variableCount).fill(1);
    this.lots.set(lots);
    this.point = new RelaxedPoint(forms);
    this.impacts = new Float64Array(forms.variableCount).fill(1e-9);
    this.simplex = new DualSimplex(costsOf(guide, this.lots), meter);
    this.fitsFloats = [lower, upper].every((bounds) =>
      bounds.every((bound) => Math.abs(Number(bound)) < LARGEST_FLOAT),
    );
  }

  backtrack(size: number): void {
    this.scanned = Math.min(this.scanned, size);
  }

  /** Whether the guide, and not mere chance, holds the variable at a bound. */
  isPinned(variable: number): boolean {
    return Math.abs(this.simplex.reducedCost[variable]) > 100 * PERTURBATION;
  }

  /** How much the variable weighs in the rows that do more than count. */
  impactOf(variable: number): number {
    return this.impacts[variable];
  }

  /** A conflict, or `null` with `point` at a solution. */
  *solve(): Task<Conflict | null> {
    yield* this.includeNewRows();
    const { simplex, point, lots } = this;
    point.exact = null;
    let retries = 0;
    for (let round = 0; this.fitsFloats && round < MOST_ROUNDS && retries < 3; round++) {
      const outcome = yield* this.runSimplex();
      if (outcome === 'paused' || !Number.isFinite(simplex.magnitude)) {
        simplex.basis.clear();
        retries += 2;
        continue;
      }
      const conflict = outcome === 'infeasible' ? this.checkInfeasibility() : null;
      if (conflict) return conflict;
      for (let variable = 0; variable < lots.length; variable++)
        point.offset[variable] = lots[variable] * simplex.value[variable];
      if (!point.offset.every(Number.isFinite)) point.offset.fill(0);
      const isPrecise = simplex.magnitude <= LARGEST_OFFSET;
      if (outcome === 'feasible' && isPrecise) return null;
      if (isPrecise && retries++ > 0) simplex.basis.clear();
      point.recentre();
    }
    return yield* this.solveExactly();
  }

  *solveExactly(): Task<Conflict | null> {
    const { forms, trail } = this;
    const outcome = yield* new ExactSimplex(forms, trail, this.rows, this.point.rounded()).solve();
    if ('point' in outcome) {
      this.point.moveTo(outcome.point);
      return null;
    }
    const conflict = contradictionBy(outcome.sum, forms, trail, this.meter);
    if (!conflict) throw new Error('The exact simplex gave multipliers that prove nothing');
    return conflict;
  }

  private *includeNewRows(): Task<void> {
    const { trail, forms, meter } = this;
    for (; this.scanned < trail.size; this.scanned++) {
      const form = trail.slots[this.scanned] >> 1;
      // A limit that came from the form's own variables says nothing new.
      if (form < forms.variableCount || typeof trail.causes[this.scanned] === 'number') continue;
      if (this.included.has(form)) continue;
      const { variables, approximate } = forms.all[form];
      const weights = approximate.map((value, term) => value * this.lots[variables[term]]);
      const largest = weights.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
      this.fitsFloats &&= largest < 1e50;
      this.included.add(form);
      this.rows.push(form);
      this.scales.push(1 / largest);
      const scaled = weights.map((value) => value / largest);
      this.simplex.addRow(variables, scaled);
      if (largest > 1 && this.fitsFloats) {
        for (const [term, variable] of variables.entries())
          this.impacts[variable] += Math.abs(approximate[term]) / largest;
      }
      meter.spend(30 * variables.length);
      if (meter.pending > 1000) yield meter.take();
    }
  }

  /** 'paused' means that it got nowhere. */
  private *runSimplex(): Task<Outcome> {
    const { simplex, point, trail, meter } = this;
    const { variableCount } = this.forms;
    const entityCount = variableCount + this.rows.length;
    for (let entity = 0; entity < entityCount; entity++) {
      const form = entity < variableCount ? entity : this.rows[entity - variableCount];
      const scale = entity < variableCount ? 1 / this.lots[entity] : this.scales[entity - variableCount];
      simplex.upper[entity] = scale * point.roomAtCentre(2 * form, trail.limit[2 * form]);
      simplex.lower[entity] = -scale * point.roomAtCentre(2 * form + 1, trail.limit[2 * form + 1]);
    }
    meter.spend(20 * entityCount);
    simplex.start();
    for (let pivots = 0; pivots < 200 + 5 * entityCount; pivots++) {
      const outcome = simplex.step();
      if (outcome !== 'paused') return outcome;
      if (meter.pending > 1000) yield meter.take();
    }
    return 'paused';
  }

  private checkInfeasibility(): Conflict | null {
    const { forms, trail, meter } = this;
    const { basis, stuck } = this.simplex;
    const rounded = this.roundedMultipliers();
    if (rounded.length === 0) return null;
    const cancelled = basis.variables.filter((variable) => variable !== stuck);
    return (
      contradictionBy(rounded, forms, trail, meter) ??
      (rounded.length > 150
        ? null
        : contradictionBy(exactMultipliers(rounded, cancelled, forms, meter), forms, trail, meter))
    );
  }

  /** Keeps just enough digits for the contradiction to survive, since a certificate has to carry them. */
  private roundedMultipliers(): Sum {
    const { basis, stuck, excess, tightRow, lower, upper } = this.simplex;
    const { variableCount } = this.forms;
    const scaled = basis.rows.map((entity, place) => [entity, -tightRow[place]]);
    if (stuck >= variableCount) scaled.push([stuck, 1]);
    const largest = scaled.reduce((most, [, value]) => Math.max(most, Math.abs(value)), 0);
    const used = scaled.filter(([, value]) => Math.abs(value) > 1e-11 * largest);
    const smallestScale = used.reduce((least, [entity]) => Math.min(least, this.scales[entity - variableCount]), 1);
    const width = basis.variables.reduce((total, variable) => total + upper[variable] - lower[variable], 1);
    const precision = Math.min((2 ** 12 * width) / Math.abs(excess), 2 ** 56 / largest);
    const unit = Math.sign(excess) * 2 ** Math.ceil(Math.log2(Math.max(precision, 2 ** 12) / smallestScale));
    return used.flatMap(([entity, value]) => {
      const multiplier = Math.round(unit * value * this.scales[entity - variableCount]);
      if (multiplier === 0 || !Number.isFinite(multiplier)) return [];
      return [[this.rows[entity - variableCount], BigInt(multiplier)] as const];
    });
  }
}
