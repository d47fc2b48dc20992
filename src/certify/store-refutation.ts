import type { Bound, Leaf, Lemma, Refutation } from '../linear/refutation.js';
import { type Term, termsOf } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import type {
  StoredBound,
  StoredBranch,
  StoredInteger,
  StoredLeaf,
  StoredLemma,
  StoredPremise,
  StoredRefutation,
} from '../proof/certificate.js';

export function storeInteger(value: bigint): StoredInteger {
  const near = Number(value);
  return Number.isSafeInteger(near) ? near : `${value}`;
}

function storeTerms(terms: readonly Term[]): StoredInteger[] {
  const flat: StoredInteger[] = [];
  for (const [index, factor] of terms) flat.push(index, storeInteger(factor));
  return flat;
}

const storeBound = ([form, sign, limit]: Bound): StoredBound => [form, sign, storeInteger(limit)];

const storeLeaf = (leaf: Leaf): StoredLeaf =>
  'sum' in leaf ? storeTerms(leaf.sum) : 'premise' in leaf ? `p${leaf.premise}` : `l${leaf.lemma}`;

const storeLemma = ({ assume, branches, leaf }: Lemma): StoredLemma => [
  assume.map(storeBound),
  branches.map((branch): StoredBranch => [...storeBound(branch.bound), storeLeaf(branch.leaf)]),
  storeLeaf(leaf),
];

/** A refutation as plain JSON, in which premises are only named. */
export function* storeRefutation<Premise>(
  refutation: Refutation<Premise>,
  nameOf: (premise: Premise) => StoredPremise,
): Task<StoredRefutation> {
  const forms: StoredInteger[][] = [];
  const lemmas: StoredLemma[] = [];
  for (const form of refutation.forms) {
    forms.push(storeTerms(termsOf(form)));
    yield form.variables.length / 4;
  }
  for (const lemma of refutation.lemmas) {
    lemmas.push(storeLemma(lemma));
    yield 2 + lemma.branches.length;
  }
  return { forms, premises: refutation.premises.map(nameOf), lemmas };
}
