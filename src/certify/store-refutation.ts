import type { CandidateSearch } from '../decide/candidates.js';
import type { Bound, Leaf, Lemma, Refutation } from '../linear/refutation.js';
import { type Term, termsOf } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import type { Premise } from '../notions/notion.js';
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

export function storeTerms(terms: readonly Term[]): StoredInteger[] {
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

/** A refutation as plain JSON, in which premises are only named. It ends at the first lemma that assumes nothing. */
export function* storeRefutation<Cited>(
  refutation: Refutation<Cited>,
  nameOf: (premise: Cited) => StoredPremise,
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
    if (lemma.assume.length === 0) break;
  }
  return { forms, premises: refutation.premises.map(nameOf), lemmas };
}

export function storePremise(premise: Premise): StoredPremise {
  if ('notion' in premise) return [premise.notion, ...premise.key.map(storeInteger)];
  return 'goal' in premise ? ['better', premise.goal] : ['admissible', premise.admissible];
}

/** Once a search that records has found nothing. */
export function* lastRefutation(search: CandidateSearch): Task<StoredRefutation> {
  return yield* storeRefutation(yield* search.refutation(), storePremise);
}
