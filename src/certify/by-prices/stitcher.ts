// A refutation of a model of all the cells that is put together from small proofs, one for each agent, and one sum.
import { FormTable } from '../../ilp/forms.js';
import { termOf } from '../../ilp/sketch.js';
import { Solver } from '../../ilp/solver.js';
import type { Clause, Form, Model, Row } from '../../linear/model.js';
import type { Bound, Leaf, Lemma, Refutation } from '../../linear/refutation.js';
import type { Term } from '../../linear/rows.js';
import type { Task } from '../../linear/task.js';
import { highest } from '../../notions/forms.js';

const shifted = <Part extends Form>(form: Part, by: number): Part => ({
  ...form,
  variables: form.variables.map((variable) => variable + by),
});

export class Stitcher {
  private readonly forms: FormTable;
  private readonly premises = new Map<Clause, number>();
  private readonly lemmas: Lemma[] = [];
  private readonly sum: Term[] = [];

  constructor(private readonly model: Model) {
    this.forms = new FormTable(model.lower.length);
  }

  /** Ends with the sum of all that has been added, which must be a contradiction. */
  get refutation(): Refutation<Clause> {
    return {
      forms: this.forms.all.slice(this.forms.variableCount),
      premises: [...this.premises.keys()],
      lemmas: [...this.lemmas, { assume: [], branches: [], leaf: { sum: this.sum } }],
    };
  }

  /** Makes a clause of one row known. */
  cite(clause: Clause): number {
    const premise = this.premises.get(clause) ?? this.premises.size;
    this.premises.set(clause, premise);
    return premise;
  }

  /** Adds a multiple of a form whose upper limit is known. */
  add(form: Form, multiplier: bigint): void {
    if (multiplier !== 0n && form.variables.length > 0) this.sum.push(termOf(this.forms, form, multiplier));
  }

  /** Makes a row known, by a search among `size` variables from `first` on. The row and the clauses have no others. */
  *derive(row: Row, clauses: readonly Clause[], first: number, size: number): Task<void> {
    if (highest(this.model, row) <= row.limit) return;
    const [lower, upper] = [this.model.lower, this.model.upper].map((bounds) => bounds.slice(first, first + size));
    const originals = new Map(clauses.map((clause) => [clause.map((own) => shifted(own, -first)) as Clause, clause]));
    const solver = new Solver({ lower, upper, clauses: [...originals.keys()] }, { record: true });
    const local = yield* solver.derivation(shifted(row, -first));
    const forms = local.forms.map((form) => this.forms.indexOf(shifted(form, first)));
    const premises = local.premises.map((clause) => this.cite(originals.get(clause) as Clause));
    const earlier = this.lemmas.length;
    const formOf = (form: number): number => (form < size ? first + form : forms[form - size]);
    const boundOf = ([form, sign, limit]: Bound): Bound => [formOf(form), sign, limit];
    const leafOf = (leaf: Leaf): Leaf => {
      if ('sum' in leaf) return { sum: leaf.sum.map(([form, multiplier]) => [formOf(form), multiplier]) };
      return 'premise' in leaf ? { premise: premises[leaf.premise] } : { lemma: earlier + leaf.lemma };
    };
    for (const { assume, branches, leaf } of local.lemmas) {
      this.lemmas.push({
        assume: assume.map(boundOf),
        branches: branches.map((branch) => ({ bound: boundOf(branch.bound), leaf: leafOf(branch.leaf) })),
        leaf: leafOf(leaf),
      });
    }
  }
}
