// A proof that no integer point of a box satisfies some clauses: a branching tree, stored flat and bottom-up as
// lemmas, so that a closed subtree can be used many times and nothing nests.
//
// A reader keeps the tightest known upper and lower limit of every form. Forms 0…N−1 are the box's N variables, and
// `forms[k]` is form N+k. Each starts with the limits that the box implies for it. A row of a premise is read as the
// bound that `normalise` makes of it (a row without variables is simply true or false), and a premise of one row
// is known from the start.
import type { Form } from './model.js';

/** `sign·form ≤ limit`. Over the integers its complement is `−sign·form ≤ −limit − 1`. */
export type Bound = readonly [form: number, sign: 1 | -1, limit: bigint];

/** Why the known limits cannot all hold. */
export type Leaf =
  /** Every row of this premise is contradicted by a known limit of its form. */
  | { readonly premise: number }
  /** Every assumption of this earlier lemma is known. */
  | { readonly lemma: number }
  /**
   * `Σ multiplier·form` is at most what the forms' known limits give (upper for a positive multiplier, lower for a
   * negative one), yet written out in the variables it is more than that wherever they keep their known limits.
   */
  | { readonly sum: readonly (readonly [form: number, multiplier: bigint])[] };

/** A split on `bound`: `leaf` closes the side where its complement holds, and the proof goes on with `bound` known. */
export interface Branch {
  readonly bound: Bound;
  readonly leaf: Leaf;
}

/**
 * The assumptions cannot all hold: with them known, take the branches in order, and `leaf` closes what is left.
 * All of that is then forgotten, except that the complement of a lone assumption is known from here on.
 */
export interface Lemma {
  readonly assume: readonly Bound[];
  readonly branches: readonly Branch[];
  readonly leaf: Leaf;
}

/** `Premise` is a clause, or whatever names one. The last lemma assumes nothing. */
export interface Refutation<Premise> {
  readonly forms: readonly Form[];
  readonly premises: readonly Premise[];
  readonly lemmas: readonly Lemma[];
}
