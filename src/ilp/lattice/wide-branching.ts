// Splitting on single variables is cheap and usually ends soon, but along a thin polytope it advances one step at a
// time. When the same wide variable keeps coming back, the lattice probe is asked for a point or a better direction.
import type { Task } from '../../linear/task.js';
import { fractionalVariable, splitAt, threatenedPremises } from '../branching.js';
import type { Conflict } from '../reasons.js';
import { type Condition, contrary } from '../slots.js';
import type { SearchState } from '../state.js';
import { neighbourhoodOf } from './neighbourhood.js';
import { type Finding, probe, steepness } from './probe.js';

const PATIENCE = 3;
/** On a smaller range, a variable is quickly gone through. */
const WIDE = 12;
const LUMP_RATIO = 30;
const MOST_VARIABLES = 250;
const MOST_NARROW_VARIABLES = 130;
const STEEP_EQUATION = 50;
const FIRST_RADIUS = 4096n;
const LAST_RADIUS = 2n ** 32n;
/** Floating point cannot tell where a point lies along a direction with larger coefficients. */
const STEEPEST_FLOAT = 1e7;

export class WideBrancher {
  private directions: number[] = [];
  /** By form: the splits on it since the last probe. */
  private readonly splits = new Map<number, number>();
  private radius = FIRST_RADIUS;
  private nextProbeAt = 0;
  private hasKnapsack = false;

  constructor(private readonly state: SearchState) {}

  /** An equation with large coefficients makes the polytope thin, however narrow the variables are. */
  get facesKnapsack(): boolean {
    const { forms, relaxation, trail } = this.state;
    const isEquation = (form: number): boolean => trail.root[2 * form] <= -trail.root[2 * form + 1];
    this.hasKnapsack ||=
      forms.variableCount <= MOST_NARROW_VARIABLES &&
      relaxation.rows.some((form) => isEquation(form) && this.isSteep(form));
    return this.hasKnapsack;
  }

  /** Not if variables that count singly, as money does beside a sale, can make up for any of the others. */
  private isSteep(form: number): boolean {
    const { forms, trail } = this.state;
    const { variables, approximate } = forms.all[form];
    const largest = steepness(forms.all[form]);
    if (largest <= STEEP_EQUATION) return false;
    const rangeOf = (variable: number): number =>
      Number(trail.base[2 * variable]) + Number(trail.base[2 * variable + 1]);
    const change = variables.reduce(
      (all, variable, term) => all + (Math.abs(approximate[term]) === 1 ? rangeOf(variable) : 0),
      0,
    );
    return change < largest;
  }

  /** A split, or a point that is likely to be a solution. `variable` is fractional. */
  *choose(variable: number): Task<Condition | Conflict | bigint[]> {
    const { state, splits } = this;
    const isNarrow = state.rangeOf(variable) < WIDE && fractionalVariable(state, Infinity, WIDE) < 0;
    if (isNarrow && !this.facesKnapsack) return splitAt(state, variable);
    const lump = this.openLump(variable);
    if (lump >= 0) return splitAt(state, lump);
    const direction = this.openDirection();
    const crawls = (splits.get(direction ?? variable) ?? 0) >= (direction === undefined ? PATIENCE : 3 * PATIENCE);
    if ((crawls || (direction === undefined && this.isUnsplit())) && state.meter.total >= this.nextProbeAt) {
      // A direction that keeps coming back was thin only near by, so look further.
      if (direction !== undefined && this.radius < LAST_RADIUS) this.radius *= 16n;
      const point = yield* this.probeNode();
      if (point) return point;
    }
    const form = this.openDirection() ?? variable;
    splits.set(form, (splits.get(form) ?? 0) + 1);
    const isSteep = steepness(state.forms.all[form]) > STEEPEST_FLOAT;
    return (isSteep ? yield* state.relaxation.solveExactly() : null) ?? splitAt(state, form);
  }

  /** A house among shares looks whole while a sliver of it, worth many shares, is elsewhere. So it is fixed first. */
  private openLump(variable: number): number {
    const { state } = this;
    const { relaxation } = state;
    let heaviest = -1;
    let impact = LUMP_RATIO * relaxation.impactOf(variable);
    for (let other = 0; other < state.forms.variableCount; other++) {
      if (relaxation.impactOf(other) <= impact) continue;
      const range = state.rangeOf(other);
      if (range > 0 && range < WIDE) [heaviest, impact] = [other, relaxation.impactOf(other)];
    }
    return heaviest;
  }

  /** Until splits have driven the search into a corner, the probe has the most room to find a point. */
  private isUnsplit(): boolean {
    const { trail, relaxation } = this.state;
    return relaxation.point.centre.every(
      (_, form) => this.state.rangeOf(form) < (this.hasKnapsack ? 1 : WIDE) || trail.splitsOf(form, 1) === 0,
    );
  }

  private openDirection(): number | undefined {
    return this.directions.find((form) => this.state.rangeOf(form) > 0);
  }

  /** Looks first where the guide is at its best, and then in the whole node. */
  private *probeNode(): Task<bigint[] | null> {
    const { state } = this;
    const { relaxation, trail, forms, meter } = state;
    const open = relaxation.point.centre
      .map((_, variable) => variable)
      .filter((variable) => state.rangeOf(variable) > 0);
    const unpinned = open.filter((variable) => !relaxation.isPinned(variable));
    const limits = [...open, ...relaxation.rows].flatMap((form) =>
      [2 * form, 2 * form + 1].map((slot) => ({ slot, limit: trail.limit[slot] })),
    );
    const conditions = [...limits, ...this.escapesTaken()];
    this.splits.clear();
    this.directions = [];
    let work = 0;
    for (const variables of unpinned.length < open.length ? [unpinned, open] : [open]) {
      if (variables.length > MOST_VARIABLES) break;
      const task = probe(neighbourhoodOf(forms, relaxation.point, variables, conditions, this.radius));
      let step: IteratorResult<number, Finding> = { value: 100 + (conditions.length * variables.length) / 10 };
      for (; !step.done; step = task.next()) {
        work += step.value;
        yield step.value;
      }
      if ('point' in step.value) return step.value.point;
      this.directions = step.value.directions.map((form) => state.indexOf(form));
    }
    this.nextProbeAt = meter.total + work / 2;
    return null;
  }

  /** For each open disjunction, the row of it that the relaxed point satisfies best. */
  private escapesTaken(): Condition[] {
    const { trail, relaxation } = this.state;
    return [...threatenedPremises(this.state, Infinity)].map(({ conditions }) => {
      const open = conditions.filter((condition) => !trail.holds(condition));
      const room = (condition: Condition): number => relaxation.point.room(condition);
      return contrary(open.reduce((best, condition) => (room(condition) < room(best) ? condition : best)));
    });
  }
}
