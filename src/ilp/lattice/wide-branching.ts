// Splitting on single variables is cheap and usually ends soon, but along a thin polytope it advances one step at a
// time. When the same wide variable keeps coming back, the lattice probe is asked for a point or a better direction.
import type { Task } from '../../linear/task.js';
import { splitAt, threatenedPremises } from '../branching.js';
import { type Condition, contrary } from '../limits.js';
import type { SearchState } from '../state.js';
import { neighbourhoodOf } from './neighbourhood.js';
import { type Finding, probe } from './probe.js';

const PATIENCE = 3;
const MOST_VARIABLES = 250;
const FIRST_RADIUS = 4096n;
const LAST_RADIUS = 2n ** 32n;

export class WideBrancher {
  /** By form: the splits on it since the last probe. */
  private readonly splits = new Map<number, number>();
  private directions: number[] = [];
  private radius = FIRST_RADIUS;
  private nextProbeAt = 0;

  constructor(private readonly state: SearchState) {}

  /** A split, or a point that is likely to be a solution. `variable` is fractional. */
  *choose(variable: number): Task<Condition | bigint[]> {
    const { state, splits } = this;
    let form = this.openDirection() ?? variable;
    const isDirection = form !== variable || this.directions.includes(form);
    const crawls = (splits.get(form) ?? 0) >= (isDirection ? 3 * PATIENCE : PATIENCE);
    if (crawls && state.meter.total >= this.nextProbeAt) {
      // A direction that keeps coming back was thin only near by, so look further.
      if (isDirection && this.radius < LAST_RADIUS) this.radius *= 16n;
      const point = yield* this.probeNode();
      if (point) return point;
      form = this.openDirection() ?? variable;
    }
    splits.set(form, (splits.get(form) ?? 0) + 1);
    return splitAt(state, form);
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
      let step: IteratorResult<number, Finding> = { value: (conditions.length * variables.length) / 20 };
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
