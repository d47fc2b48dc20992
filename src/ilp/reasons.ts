import type { Clause, Row } from '../linear/model.js';
import type { Sketch } from './sketch.js';
import type { Condition, Sum } from './slots.js';

/** Conditions that cannot all hold: a clause, seen from the side on which it fails. */
export interface Nogood {
  /** The first two are watched. */
  readonly conditions: Condition[];
  readonly origin: Origin;
  /** When it last took part in a conflict. */
  lastUsed: number;
}

export type Origin =
  | { readonly kind: 'premise'; readonly clause: Clause }
  | { readonly kind: 'implied'; readonly clause: Clause; readonly implied: Implied }
  | { readonly kind: 'learned'; readonly levels: number; readonly derivation: Derivation | null };

/** What makes a set of limits contradictory: a nogood, the row of one slot, or a sum of rows. */
export type Cause = Nogood | number | { readonly sum: Sum };

/** The conditions hold now, and `cause` shows that they cannot, given what is known at the root. */
export interface Conflict {
  readonly conditions: readonly Condition[];
  readonly cause: Cause;
}

/** How a learned nogood follows: assuming it, each step's cause forces the step's condition, up to the conflict. */
export interface Derivation {
  readonly steps: readonly { readonly condition: Condition; readonly cause: Cause }[];
  readonly conflict: Cause;
  /** How many facts were known at the root, and how many nogoods had been learned. */
  readonly rootSize: number;
  readonly serial: number;
}

export const isNogood = (cause: Cause): cause is Nogood => typeof cause !== 'number' && 'conditions' in cause;

/** A row that follows from a solver's clauses and helps its search. It is proved only if a refutation uses it. */
export interface Implied {
  readonly row: Row;
  /** The clauses and implied rows that it follows from. */
  readonly because?: () => readonly Clause[];
  readonly after?: Implied;
  /** The cases that make its proof short, in order. */
  readonly splits?: readonly Row[];
  /** Spares the search for its proof, if `because` states the premises. */
  readonly sketch?: () => Sketch;
}
