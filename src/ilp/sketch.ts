// A proof that is known in advance, and so is written down without a search.
import type { Clause, Form, Row } from '../linear/model.js';
import type { Bound, Leaf, Lemma } from '../linear/refutation.js';
import { normalise, type Term } from '../linear/rows.js';
import { gcdOf } from '../numbers/integers.js';
import { type FormTable, sameForm } from './forms.js';

/** Forms whose upper limits are known, each with a positive multiplier. Together they contradict the box. */
export type Contradiction = readonly (readonly [form: Form, multiplier: bigint])[];

/** Why a row cannot fail: with its failure and the premises known, each case's row holds, and then `last` is absurd. */
export interface Sketch {
  readonly premises: readonly Row[];
  readonly cases: readonly { readonly row: Row; readonly otherwise: Contradiction }[];
  readonly last: Contradiction;
}

const isSame = (left: Row, right: Row): boolean => left.limit === right.limit && sameForm(left, right);

/** The clause that states each premise; `null` if some has none. */
export function clausesFor({ premises }: Sketch, clauses: readonly Clause[]): Clause[] | null {
  const found = premises.map((row) => clauses.find((clause) => clause.length === 1 && isSame(clause[0], row)));
  return found.every((clause) => clause !== undefined) ? found : null;
}

/** A multiple of a form that has variables, as a term of a leaf's sum. */
export function termOf(forms: FormTable, form: Form, multiplier: bigint): Term {
  const normal = normalise({ ...form, limit: 0n });
  return [forms.indexOf(normal.form), BigInt(normal.sign) * gcdOf(form.coefficients) * multiplier];
}

export function lemmaBy({ cases, last }: Sketch, assume: readonly Bound[], forms: FormTable): Lemma {
  const leafOf = (sum: Contradiction): Leaf => ({ sum: sum.map((term) => termOf(forms, ...term)) });
  const branches = cases.map(({ row, otherwise }) => {
    const { form, sign, limit } = normalise(row);
    return { bound: [forms.indexOf(form), sign, limit] as const, leaf: leafOf(otherwise) };
  });
  return { assume, branches, leaf: leafOf(last) };
}
