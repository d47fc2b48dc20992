import type { Clause, Form, Model, Point } from '../linear/model.js';
import type { Task } from '../linear/task.js';
import type { Rational } from '../numbers/rational.js';
import type { Allocation, Trade } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { Asked } from './parameters.js';
import type { Pair } from './requirements.js';
import type { NotionTraits, ObjectiveTraits } from './traits.js';
import type { Witness } from './witness.js';

/** Names one clause of a notion, such as a pair of agents or a trade. Certificates store keys, never clauses. */
export type Key = readonly bigint[];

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

/** What the notions of the Pareto kind add: each is failed by a trade, and holds wherever suitable weights exist. */
export interface TradeRules {
  /** The violation, if this trade is open to the allocation, keeps it admissible and dominates it. */
  violation(allocation: Allocation, trade: Trade): Violation | null;
  /** The key of the clause that excludes all allocations open to this trade, if the notion counts it as a gain. */
  keyOf(trade: Trade): Key | null;
  /** Whether positive weights like these prove the notion for an allocation that maximises their weighted sum. */
  acceptsWeights(weights: readonly bigint[]): boolean;
}

/**
 * A property of the admissible allocations of one problem. It holds when there is no `violation` and no `challenges`
 * model has a solution. Clauses speak of the allocation's cells (`cellOf`) and of no other variable.
 */
export interface NotionRules {
  /** The clauses worth stating before the search starts. The rest arrive through violations. */
  initialKeys(): Iterable<Key>;
  /** Keys whose clauses together are the whole notion, where they can be listed whatever the counts. */
  allKeys?(): Iterable<Key>;
  /**
   * A clause that every admissible allocation with this property satisfies, or `null` if the key names none.
   * The verifier passes untrusted keys, so this must be sound for any key at all.
   */
  clause(key: Key): Clause | null;
  /** The plain definition, as far as it can be evaluated without search. */
  violation(allocation: Allocation): Violation | null;
  /** The same as `violation`, in steps, for a notion whose work grows with the square of the agents. */
  scan?(allocation: Allocation): Task<Violation | null>;
  /** For envy between pairs: who looks at whom. */
  pairs?(): Iterable<Pair>;
  /** The rest of the definition. Leaves out challenges that simple arithmetic already refutes. */
  challenges?(allocation: Allocation): Challenge[];
  readonly trades?: TradeRules;
}

export interface ObjectiveRules {
  /** As reported: in the instance's own units. */
  value(allocation: Allocation): Rational[];
  /** Positive when `left` is the better value. */
  compare(left: readonly Rational[], right: readonly Rational[]): number;
  /** Clauses that exactly the allocations better than `value` satisfy. Where present, optimality can be certified. */
  betterThan?(value: readonly Rational[]): Clause[];
  /** Where those are too many to list, `betterThan` gives some, and the rest are named by keys. Any key must be safe. */
  readonly further?: {
    /** Names a clause that the allocation fails if it is no better. */
    keyAgainst(allocation: Allocation): Key;
    clause(value: readonly Rational[], key: Key): Clause | null;
  };
  /** A form that is smallest where the value is best, if there is one. */
  readonly guide?: Form;
  /** A fairness notion with which the value cannot be bettered. */
  readonly perfectWith?: string;
}

/** `name` is as in a request, with its parameters: `ef:2/3`. */
export interface Named extends Asked {
  /** One clause of plain words, to follow "an allocation in which". */
  readonly meaning: string;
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
