import type { Form, Model, Point } from '../linear/model.js';
import type { Task } from '../linear/task.js';
import type { Rational } from '../numbers/rational.js';
import type { Allocation, Trade } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { Definition, Key, Named, ObjectiveDefinition } from './definitions/definition.js';
import type { Pair } from './requirements.js';
import type { NotionTraits, ObjectiveTraits } from './traits.js';
import type { Witness } from './witness.js';

export type { Key };

export interface Violation {
  readonly witness: Witness;
  /** Name clauses of the notion. The allocation fails at least the first. */
  readonly keys: readonly Key[];
}

/** A model whose solutions are the rivals that would show an allocation to lack a notion. */
export interface Challenge {
  readonly model: Model;
  /** Rivals that make this form smaller give stronger clauses. */
  readonly prefer?: Form;
  violation(rival: Point): Violation;
}

/** Done since the last pause. */
type Work = number;

/** What the notions of the Pareto kind add: each is failed by a trade, and holds wherever suitable weights exist. */
export interface TradeRules {
  /** The violation, if this trade is open to the allocation, keeps it admissible and dominates it. */
  violation(allocation: Allocation, trade: Trade): Violation | null;
  /** The same for the trade with the fewest copies that changes each cell by so much. */
  violationByChanges(allocation: Allocation, changes: Point): Violation | null;
  /** The key of the clause that excludes all allocations open to this trade, if the notion counts it as a gain. */
  keyOf(trade: Trade): Key | null;
  /** Whether positive weights like these prove the notion for an allocation that maximises their weighted sum. */
  acceptsWeights(weights: readonly bigint[]): boolean;
}

/** A definition, as a search uses it. The notion holds when there is no `violation`, and no challenge has a solution. */
export interface NotionRules extends Pick<Definition, 'clause'> {
  /** The clauses worth stating before the search starts. The rest arrive through violations. */
  initialKeys(): Iterable<Key>;
  /** Keys whose clauses together are the whole notion, where they can be listed whatever the counts. */
  allKeys?(): Iterable<Key>;
  /** The plain definition, as far as it can be evaluated without search. */
  violation(allocation: Allocation): Violation | null;
  /** The same as `violation`, in steps, for a notion whose work grows with the square of the agents. */
  scan?(allocation: Allocation): Task<Violation | null>;
  /** For envy between pairs: who looks at whom. */
  pairs?(): Iterable<Pair>;
  /** The rest of the definition. Leaves out challenges that simple arithmetic already refutes, and may pause between them. */
  challenges?(allocation: Allocation): Iterable<Challenge | Work>;
  readonly trades?: TradeRules;
}

export interface ObjectiveRules extends ObjectiveDefinition {
  /** Positive when `left` is the better value. */
  compare(left: readonly Rational[], right: readonly Rational[]): number;
  readonly further?: ObjectiveDefinition['further'] & {
    /** Names a clause that the allocation fails if it is no better. */
    keyAgainst(allocation: Allocation): Key;
  };
  /** A form that is smallest where the value is best, if there is one. */
  readonly guide?: Form;
  /** A fairness notion with which the value cannot be bettered. */
  readonly perfectWith?: string;
}

export type Notion = Named & NotionRules & NotionTraits;
export type Objective = Named & ObjectiveRules & ObjectiveTraits;

/** What is asked of one problem. `problem.complete` stands for `complete`, which is also listed in `efficient`. */
export interface Request {
  readonly problem: Problem;
  readonly fair: readonly Notion[];
  readonly efficient: readonly Notion[];
  readonly objective: Objective | null;
}

/** Where a clause about candidate allocations comes from. */
export type Premise =
  /** An index into `admissibleModel(problem).clauses`. */
  | { readonly admissible: number }
  | { readonly notion: string; readonly key: Key }
  /** An index into the clauses that the search was given on top of the request. */
  | { readonly goal: number };
