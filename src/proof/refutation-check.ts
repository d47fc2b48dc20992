// The inference rules, as linear/refutation.ts states them. Each step is evaluated once, in order; nothing is sought.

import type { Box, Clause } from '../linear/model.js';
import type { Bound, Leaf, Lemma, Refutation } from '../linear/refutation.js';
import { KnownLimits, opposite } from './known-limits.js';
import { during, reject } from './rejection.js';

/** Bounds that cannot all hold; `null` for a premise that is plainly true, and so rules nothing out. */
type Impossible = readonly Bound[] | null;

/** Returns if no integer point of the box satisfies all the premises, and otherwise throws a `Rejection`. */
export function checkRefutation(box: Box, { forms, premises, lemmas }: Refutation<Clause>): void {
  if (lemmas.at(-1)?.assume.length !== 0) reject('it does not end in a lemma without assumptions');
  const known = new KnownLimits(box, forms);
  const failures = premises.map((clause) => takePremise(known, clause));
  const proved: Impossible[] = [];

  const closes = (leaf: Leaf): boolean => {
    if ('sum' in leaf) return known.contradictedBy(leaf.sum);
    const impossible = 'premise' in leaf ? failures[leaf.premise] : proved[leaf.lemma];
    return impossible?.every((bound) => known.knows(bound)) ?? false;
  };

  during(
    () => `lemma ${proved.length}`,
    () => {
      for (const lemma of lemmas) {
        checkLemma(known, lemma, closes);
        if (lemma.assume.length === 1) known.establish(opposite(lemma.assume[0]));
        proved.push(lemma.assume);
      }
    },
  );
}

/** The bounds under which a clause fails. A clause of one row becomes known. */
function takePremise(known: KnownLimits, clause: Clause): Impossible {
  if (clause.some((row) => row.variables.length === 0 && row.limit >= 0n)) return null;
  const bounds = clause.filter((row) => row.variables.length > 0).map((row) => known.boundOf(row));
  if (bounds.length === 1) known.establish(bounds[0]);
  return bounds.map(opposite);
}

function checkLemma(known: KnownLimits, { assume, branches, leaf }: Lemma, closes: (leaf: Leaf) => boolean): void {
  for (const bound of assume) known.suppose(bound);
  branches.forEach((branch, index) => {
    const { depth } = known;
    known.suppose(opposite(branch.bound));
    if (!closes(branch.leaf)) reject(`branch ${index} ends in no contradiction`);
    known.forget(depth);
    known.suppose(branch.bound);
  });
  if (!closes(leaf)) reject('its last leaf is no contradiction');
  known.forget();
}
