// Two short proofs of what an agent must have if nobody is envied and everything is handed out.
import type { Contradiction, Sketch } from '../../ilp/sketch.js';
import type { Form, Row } from '../../linear/model.js';
import { atLeast, atMost, variableForm } from '../../linear/rows.js';
import { comparing, envyForm } from '../../notions/definitions/fairness/envy.js';
import { handedOutForm } from '../../notions/forms.js';
import { abs, sum } from '../../numbers/integers.js';
import { cellOf } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { existingValues } from './demands.js';

/** Nothing for the agent's own bundle. */
const noEnvy = (problem: Problem, agent: number, other: number): (readonly [Row, bigint])[] =>
  other === agent ? [] : [[atMost(envyForm(problem, comparing(problem, [agent, other])), 0n), 1n]];

/** An agent whose `worth` is below their share envies somebody, since the bundles add up to everything. */
export function shareSketch(problem: Problem, agent: number, worth: Form): Sketch {
  const { entitlements, counts } = problem;
  const handedOut = existingValues(problem, agent).flatMap((value, item) => {
    if (value === 0n) return [];
    const row = (value > 0n ? atLeast : atMost)(handedOutForm(problem, item), counts[item]);
    return [[row, entitlements[agent] * abs(value)] as const];
  });
  const rows = [...entitlements.flatMap((_, other) => noEnvy(problem, agent, other)), ...handedOut];
  return { premises: rows.map(([row]) => row), cases: [], last: [...rows, [worth, sum(entitlements)]] };
}

/** An agent who has too little would envy whoever holds the good, which somebody must. `factor·held` stands for their worth. */
export function favouriteSketch(problem: Problem, agent: number, item: number, held: Form, factor = 1n): Sketch {
  const handedOut = atLeast(handedOutForm(problem, item), problem.counts[item]);
  const premises = [handedOut];
  const cases = problem.entitlements.map((entitlement, holder) => {
    const envy = noEnvy(problem, agent, holder);
    premises.push(...envy.map(([row]) => row));
    const otherwise: Contradiction = [...envy, [held, factor * entitlement]];
    return { row: atMost(variableForm(cellOf(problem, holder, item)), 0n), otherwise };
  });
  return { premises, cases, last: [[handedOut, 1n]] };
}
