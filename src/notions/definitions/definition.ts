// What the notions and objectives mean. The verifier rests on this folder, so it holds nothing that only a search needs.

import type { Clause } from '../../linear/model.js';
import type { Rational } from '../../numbers/rational.js';
import type { Allocation } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import type { ModelBuilder } from '../model-builder.js';
import type { Asked } from '../parameters.js';

/** Names one clause of a notion, such as a pair of agents or a trade. Certificates store keys, never clauses. */
export type Key = readonly bigint[];

/**
 * A property of the admissible allocations of one problem. An allocation has it when it `passes`, and no model of its
 * `challenges` has a solution. Clauses speak of the allocation's cells (`cellOf`) and of no other variable.
 */
export interface Definition {
  /**
   * A clause that every admissible allocation with this property satisfies, or `null` if the key names none.
   * The verifier passes untrusted keys, so this must be sound for any key at all.
   */
  clause(key: Key): Clause | null;
  /** The plain definition, as far as it can be evaluated without search. */
  passes?(allocation: Allocation): boolean;
  /** The rest of it: models whose solutions would show the allocation to lack it, unless simple arithmetic refutes them. */
  challenges?(allocation: Allocation): readonly { readonly model: ModelBuilder }[];
  /** Whether positive weights like these prove it for an allocation that maximises their weighted sum. */
  acceptsWeights?(weights: readonly bigint[]): boolean;
}

export interface ObjectiveDefinition {
  /** As reported: in the instance's own units. */
  value(allocation: Allocation): Rational[];
  /** Clauses that exactly the allocations better than `value` satisfy. `nash` and `leximin` have none. */
  betterThan?(value: readonly Rational[]): Clause[];
  /** Where those are too many to list, `betterThan` gives some, and the rest are named by keys. Any key must be safe. */
  readonly further?: { clause(value: readonly Rational[], key: Key): Clause | null };
}

/** `name` is as in a request, with its parameters: `ef:2/3`. */
export interface Named extends Asked {
  /** One clause of plain words, to follow "an allocation in which". */
  readonly meaning: string;
}

/** What is asked of one problem. `problem.complete` stands for `complete`, which is also listed in `efficient`. */
export interface Question {
  readonly problem: Problem;
  readonly fair: readonly (Named & Definition)[];
  readonly efficient: readonly (Named & Definition)[];
  readonly objective: (Named & ObjectiveDefinition) | null;
}

export interface Names {
  readonly fair: string[];
  readonly efficient: string[];
}

export const namesOf = ({ fair, efficient }: Record<keyof Names, readonly Named[]>): Names => ({
  fair: fair.map(({ name }) => name),
  efficient: efficient.map(({ name }) => name),
});
