import type { Implied } from '../../ilp/reasons.js';
import type { Row } from '../../linear/model.js';
import { atLeast } from '../../linear/rows.js';
import { sumForm } from '../../notions/forms.js';
import { cellOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';

/** A short argument that is itself a checked proof of `none` for the request. */
export interface Reason {
  readonly kind: 'bounds' | 'scarce-goods' | 'heavy-chores' | 'like-minded';
  /** In plain words, with the instance's names as they are: escape it like any other user text. */
  readonly text: string;
}

export type Need = Pick<Implied, 'row' | 'sketch'>;

export interface Argument extends Reason {
  /** What it shows of every answer, and what cannot all hold. A certificate is built along these steps. */
  readonly needs: readonly Need[];
}

/** The agent holds a copy of one of the types. */
export const holdsOneOf = (problem: Problem, agent: number, items: readonly number[]): Row =>
  atLeast(sumForm(items.map((item) => cellOf(problem, agent, item))), 1n);
