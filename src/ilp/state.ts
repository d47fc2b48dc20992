import type { Box, Clause, Form } from '../linear/model.js';
import { normalise } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { FormTable } from './forms.js';
import { Learner } from './learning.js';
import { Nogoods } from './nogoods.js';
import type { Conflict, Nogood } from './reasons.js';
import { Relaxation } from './relaxation/relaxation.js';
import { RowPropagator } from './rows.js';
import { type Condition, contrary, Meter, slotOf, toWhole } from './slots.js';
import { Trail } from './trail.js';

export interface SearchOptions {
  /** Solutions are looked for first where this form is small. */
  readonly guide?: Form;
  /** How many variables, from the first on, are split before any other. */
  readonly leading?: number;
  /** For the first variables: how many of each floating point takes as one, so that they weigh like the others. */
  readonly lots?: readonly number[];
  /** Whether `refutation` will be called. */
  readonly record?: boolean;
}

const VARIABLES_AT_ONCE = 5000;

/** What a search knows at its current node, with its parts kept in step. */
export class SearchState {
  readonly leading: number;
  readonly meter = new Meter();
  readonly forms: FormTable;
  readonly trail: Trail;
  readonly nogoods: Nogoods;
  readonly relaxation: Relaxation;
  readonly learner: Learner;
  private readonly rows: RowPropagator;

  constructor(box: Box, { guide, lots, leading = box.lower.length, record = false }: SearchOptions) {
    this.leading = leading;
    this.forms = new FormTable(box.lower.length, 0);
    this.trail = new Trail(box);
    this.nogoods = new Nogoods(this.trail, this.meter);
    this.rows = new RowPropagator(this.trail, this.meter);
    this.relaxation = new Relaxation(this.forms, this.trail, this.meter, box, { guide, lots });
    this.learner = new Learner(this.trail, this.rows, record);
  }

  /** Comes before all else. It is no part of the constructor, since millions of variables take seconds. */
  *addVariables(): Task<void> {
    const { forms, meter } = this;
    while (forms.all.length < forms.variableCount) {
      this.trail.addVariable(forms.all.length);
      forms.addVariable();
      this.rows.addVariable();
      this.learner.activity.push(0);
      meter.spend(500);
      if (forms.all.length % VARIABLES_AT_ONCE === 0) yield meter.take();
    }
  }

  /** The number of a normalised form. */
  indexOf(form: Form): number {
    const known = this.forms.all.length;
    const index = this.forms.indexOf(form);
    if (index === known) {
      this.trail.addForm(form);
      this.rows.addForm(index, this.forms.all[index]);
      this.learner.activity.push(0);
    }
    this.meter.spend((index === known ? 200 : 50) * form.variables.length);
    return index;
  }

  /** The conditions under which a clause fails, one for each slot; `null` if it cannot fail. */
  failureOf(clause: Clause): Condition[] | null {
    const conditions: Condition[] = [];
    for (const row of clause) {
      if (row.variables.length === 0) {
        if (row.limit >= 0n) return null;
        continue;
      }
      const { form, sign, limit } = normalise(row);
      const condition = contrary({ slot: slotOf(this.indexOf(form), sign), limit: toWhole(limit) });
      if (this.trail.root[condition.slot ^ 1] < -condition.limit) return null;
      const twin = conditions.findIndex(({ slot }) => slot === condition.slot);
      if (twin < 0) conditions.push(condition);
      else if (condition.limit < conditions[twin].limit) conditions[twin] = condition;
    }
    const exhaustive = conditions.some(({ slot, limit }) =>
      conditions.some((other) => other.slot === (slot ^ 1) && other.limit < -limit),
    );
    return exhaustive ? null : conditions;
  }

  /** Goes back as far as the nogood needs, and puts it into effect. */
  adopt(nogood: Nogood): Conflict | null {
    this.backtrack(this.nogoods.arrange(nogood));
    if (nogood.origin.kind === 'premise' && nogood.conditions.length > 1) {
      for (const condition of nogood.conditions) this.rows.await(condition);
    }
    this.meter.spend(100 * nogood.conditions.length);
    return this.nogoods.attach(nogood);
  }

  /** Whether propagation has nothing left to do. */
  get isSettled(): boolean {
    return this.nogoods.isSettled && this.rows.isSettled;
  }

  /** One round of propagation. */
  propagate(): Conflict | null {
    return this.nogoods.propagate() ?? this.rows.propagate();
  }

  backtrack(level: number): void {
    if (level >= this.trail.level) return;
    const size = this.trail.sizeAt(level);
    this.rows.backtrack(size);
    this.nogoods.backtrack(size);
    this.relaxation.backtrack(size);
    this.trail.backtrack(level);
  }

  rangeOf(form: number): number {
    const { limit } = this.trail;
    const [upper, negatedLower] = [limit[2 * form], limit[2 * form + 1]];
    return typeof upper === 'number' && typeof negatedLower === 'number'
      ? upper + negatedLower
      : Number(BigInt(upper) + BigInt(negatedLower));
  }
}
