import type { ObjectiveDefinition } from '../../notions/definitions/definition.js';
import type { Rational } from '../../numbers/rational.js';
import type { Problem } from '../../problem/problem.js';
import type { Contest } from './contest.js';

/** For an objective that says in clauses about the cells alone what is better. */
export const linearContest = (
  { terms }: Problem,
  objective: ObjectiveDefinition,
  value: readonly Rational[],
): Contest => ({
  model: { lower: terms.lower, upper: terms.upper, clauses: objective.betterThan?.(value) ?? [] },
  sources: { further: (key) => objective.further?.clause(value, key) ?? null },
});
