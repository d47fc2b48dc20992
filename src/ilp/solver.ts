// Branch and cut with conflict learning, exact at any size of number. Each node is propagated, then relaxed to a
// linear program, then split. A node is closed only by a cause that has been checked in exact arithmetic, and a
// point is returned only after every clause has been evaluated on it exactly.
import type { Clause, Model, Point, Row } from '../linear/model.js';
import type { Refutation } from '../linear/refutation.js';
import { complement, evaluate } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { escapeFromDisjunction, fractionalVariable, splitAt } from './branching.js';
import { WideBrancher } from './lattice/wide-branching.js';
import type { Conflict, Implied, Nogood, Origin } from './reasons.js';
import { type Fact, type History, Recorder } from './recorder.js';
import { type Condition, contrary, signOf } from './slots.js';
import { type SearchOptions, SearchState } from './state.js';

interface SolverOptions extends SearchOptions {
  /** Further clauses that the relaxed point, given rounded down, suggests. Must not repeat itself for ever. */
  readonly separate?: (floor: Point) => readonly Clause[];
}

/** A variable with at most this range is settled before disjunctions and wider variables. */
const NARROW = 1;
const RESTART_UNIT = 100;

/** 1, 1, 2, 1, 1, 2, 4, …: the restart schedule of Luby, Sinclair and Zuckerman (1993). */
function luby(index: number): number {
  const half = 1 << (31 - Math.clz32(index));
  return index === 2 * half - 1 ? half : luby(index - half + 1);
}

export class Solver {
  private readonly state: SearchState;
  private readonly wide: WideBrancher;
  private readonly premises: Nogood[] = [];
  private readonly pending: Exclude<Origin, { kind: 'learned' }>[] = [];
  private isOpen = false;
  private adopted = 0;
  /** The empty nogood, once it has been learned. */
  private verdict: Nogood | null = null;
  /** While proving an implied row: its failure, which is the first decision. */
  private assumption: Condition | null = null;
  private cases: readonly Condition[] = [];
  private restarts = 1;
  private restartAt = RESTART_UNIT;

  constructor(
    private readonly model: Model,
    private readonly options: SolverOptions = {},
  ) {
    this.state = new SearchState(model, options);
    this.wide = new WideBrancher(this.state);
    for (const clause of model.clauses) this.add(clause);
  }

  add(clause: Clause): void {
    this.pending.push({ kind: 'premise', clause });
  }

  addImplied(implied: Implied): void {
    if (implied.row.variables.length > 0) this.pending.push({ kind: 'implied', clause: [implied.row], implied });
  }

  /** A point that satisfies all the clauses so far, or `null` if there is none. */
  *next(): Task<bigint[] | null> {
    const { state } = this;
    const { trail, meter, relaxation } = state;
    if (!this.isOpen) yield* this.open();
    while (!this.verdict) {
      if (meter.pending > 200) yield meter.take();
      const conflict = this.adopted < this.pending.length ? this.adoptPending() : state.propagate();
      if (conflict) this.resolve(conflict);
      if (conflict || this.adopted < this.pending.length || !state.isSettled) continue;
      if (this.assumption && !trail.holds(this.assumption)) {
        if (trail.fails(this.assumption)) break;
        trail.decide(this.assumption);
        continue;
      }
      const outcome = (yield* relaxation.solve()) ?? (yield* this.branch());
      if (Array.isArray(outcome)) {
        yield meter.take();
        return outcome;
      }
      if (outcome && 'cause' in outcome) this.resolve(outcome);
      else if (outcome) trail.decide(outcome);
    }
    yield meter.take();
    return null;
  }

  /** Once `next` has returned `null`. */
  *refutation(): Task<Refutation<Clause>> {
    if (!this.verdict) throw new Error('There is no refutation yet');
    const recorder = new Recorder(this.model.lower.length, (implied) =>
      new Solver({ ...this.model, clauses: implied.because?.() ?? [] }, { record: true }).prove(implied),
    );
    yield* recorder.write(this.state, this.verdict);
    return recorder.refutation;
  }

  /** Lemmas after which a row is known. It must follow from the model's clauses, and not from its box alone. */
  *derivation(row: Row): Task<Refutation<Clause>> {
    const recorder = new Recorder(this.model.lower.length, (implied) => this.prove(implied));
    yield* recorder.write(...(yield* this.prove({ row })));
    return recorder.refutation;
  }

  private *prove({ row, after, splits = [] }: Implied): Task<[History, Fact]> {
    if (!this.isOpen) yield* this.open();
    if (after) this.addImplied(after);
    this.cases = splits.flatMap((split) => this.state.failureOf([complement(split)]) ?? []);
    const [assumption] = this.state.failureOf([row]) ?? [];
    this.assumption = assumption;
    if (yield* this.next()) throw new Error('A row given as implied is not');
    return [this.state, this.verdict ?? this.state.trail.entryOf(contrary(assumption))];
  }

  private *open(): Task<void> {
    const { lower, upper } = this.model;
    yield* this.state.addVariables();
    this.isOpen = true;
    const empty = lower.findIndex((least, variable) => least > upper[variable]);
    if (empty >= 0) this.resolve({ conditions: [], cause: { sum: [[empty, 1n]] } });
  }

  private adoptPending(): Conflict | null {
    const origin = this.pending[this.adopted++];
    const conditions = this.state.failureOf(origin.clause);
    if (!conditions) return null;
    const nogood = { conditions, origin, lastUsed: 0 };
    if (origin.kind === 'premise') this.premises.push(nogood);
    return this.state.adopt(nogood);
  }

  private resolve(first: Conflict): void {
    const { state } = this;
    for (let conflict: Conflict | null = first; conflict; ) {
      const nogood = state.learner.learn(conflict);
      if (nogood.conditions.length === 0) {
        this.verdict = nogood;
        return;
      }
      conflict = state.adopt(nogood);
    }
    if (state.learner.conflicts < this.restartAt) return;
    this.restartAt += RESTART_UNIT * luby(++this.restarts);
    state.backtrack(0);
    state.nogoods.forget();
  }

  /** What to do at a node whose relaxation has a solution; `null` if clauses were added. */
  private *branch(): Task<Condition | Conflict | bigint[] | null> {
    const { state } = this;
    const open = this.cases.find((condition) => !state.trail.holds(condition) && !state.trail.fails(condition));
    if (open) return open;
    const narrow = this.wide.facesKnapsack ? -1 : fractionalVariable(state, NARROW);
    const way = narrow < 0 ? escapeFromDisjunction(state) : null;
    if (way) return way;
    if (this.separate()) return null;
    if (narrow >= 0) return splitAt(state, narrow, 0);
    const variable = fractionalVariable(state, Infinity);
    if (variable < 0) return yield* this.settleWholePoint();
    const choice = yield* this.wide.choose(variable);
    if (!Array.isArray(choice)) return choice;
    return this.isSolution(choice) ? choice : splitAt(state, variable);
  }

  private separate(): boolean {
    const { point } = this.state.relaxation;
    const clauses = this.options.separate?.(point.centre.map((_, variable) => point.floorOf(variable))) ?? [];
    for (const clause of clauses) this.add(clause);
    return clauses.length > 0;
  }

  /** The relaxed point looks whole and looks like a solution. Where looks deceive, exact arithmetic takes over. */
  private *settleWholePoint(): Task<Condition | Conflict | bigint[]> {
    const { state } = this;
    const { relaxation } = state;
    const whole = relaxation.point.rounded();
    const verdict = this.judge(whole);
    if (verdict) return verdict;
    const conflict = yield* relaxation.solveExactly();
    if (conflict) return conflict;
    const variable = fractionalVariable(state, Infinity);
    if (variable >= 0) return splitAt(state, variable);
    const exact = this.judge(relaxation.point.rounded());
    if (!exact) throw new Error('The exact simplex gave a point outside its node');
    return exact;
  }

  /** The point if it is a solution; else a way out of a clause that it violates, if the node has yet to choose one. */
  private judge(point: bigint[]): bigint[] | Condition | null {
    const { trail } = this.state;
    if (!this.isInBox(point)) return null;
    const violated = this.violatedPremise(point);
    if (!violated) return point;
    const open = violated.conditions.find((condition) => !trail.holds(condition) && !trail.fails(condition));
    return open ? contrary(open) : null;
  }

  private isSolution(point: Point): boolean {
    return this.isInBox(point) && !this.violatedPremise(point);
  }

  private isInBox(point: Point): boolean {
    const { trail, forms } = this.state;
    const within = (form: number): boolean => {
      const value = evaluate(forms.all[form], point);
      return value <= trail.limit[2 * form] && -value <= trail.limit[2 * form + 1];
    };
    return point.every((_, variable) => within(variable)) && this.state.relaxation.rows.every(within);
  }

  private violatedPremise(point: Point): Nogood | undefined {
    const { forms, meter } = this.state;
    meter.spend(30 * this.premises.length + 100 * forms.all.length);
    const meets = ({ slot, limit }: Condition): boolean => {
      const value = evaluate(forms.all[slot >> 1], point);
      return (signOf(slot) > 0 ? value : -value) <= limit;
    };
    return this.premises.find(({ conditions }) => conditions.every(meets));
  }
}
