// Whoever holds an agent's favourite good must not be envied, so the agent's own bundle is worth at least that good.
// The relaxation splits the good and never sees this. With single items it decides most instances that have no answer.
import type { Implied } from '../ilp/reasons.js';
import type { Clause, Form, Row } from '../linear/model.js';
import { atLeast, formOf, variableForm } from '../linear/rows.js';
import { MOST_INITIAL_TERMS } from '../notions/fairness/rungs.js';
import type { Request } from '../notions/notion.js';
import { ceilDiv, compareIntegers, dot, max, min, sum } from '../numbers/integers.js';
import { cellOf } from '../problem/allocation.js';
import { FEW_COPIES } from '../problem/copies.js';
import type { Problem } from '../problem/problem.js';
import { demandsOf, existingValues } from './reasons/demands.js';
import { favouriteSketch, shareSketch } from './reasons/sketches.js';

const ROUNDINGS = 3;

/** The mixed-integer rounding of `form ≥ least` by `divisor`, and the split that proves it. No coefficient is negative. */
function rounded({ variables, coefficients }: Form, least: bigint, divisor: bigint): { row: Row; splits: Row[] } {
  const units = ceilDiv(least, divisor);
  const rest = least - (units - 1n) * divisor;
  const mapped = (change: (value: bigint) => bigint): Form =>
    formOf(coefficients.map((value, term) => [variables[term], change(value)]));
  const row = mapped((value) => (value / divisor) * rest + min(value % divisor, rest));
  const count = mapped((value) => value / divisor + (value % divisor < rest ? 0n : 1n));
  return { row: atLeast(row, units * rest), splits: [atLeast(count, units)] };
}

function* boundsFor(problem: Problem, agent: number, groundsOf: (row: Row) => Clause[]): Generator<Implied> {
  const { counts, entitlements } = problem;
  const values = existingValues(problem, agent);
  const descending = values.toSorted((left, right) => compareIntegers(right, left));
  const [favourite = 0n] = descending;
  if (favourite <= 0n || values.some((value) => value < 0n)) return;
  const share = ceilDiv(dot(values, counts) * entitlements[agent], sum(entitlements));
  const least = max(share, ceilDiv(favourite * entitlements[agent], entitlements.reduce(max)));
  if (least > FEW_COPIES * favourite) return;

  const worth = formOf(values.map((value, item) => [cellOf(problem, agent, item), value]));
  const row = atLeast(worth, least);
  const item = values.indexOf(favourite);
  const plain: Implied = {
    row,
    because: () => groundsOf(row),
    splits: entitlements.map((_, holder) => atLeast(variableForm(cellOf(problem, holder, item)), 1n)),
    sketch: () => (least === share ? shareSketch(problem, agent, worth) : favouriteSketch(problem, agent, item, worth)),
  };
  yield plain;
  const divisors = descending.filter((value) => value < least && least <= FEW_COPIES * value).slice(0, ROUNDINGS);
  for (const divisor of new Set(divisors)) yield { ...rounded(worth, least, divisor), after: plain };
}

/** Rows that every answer satisfies. `groundsOf` gives admissibility and the opening clauses about a row's cells. */
export function* favouriteGoodBounds(request: Request, groundsOf: (row: Row) => Clause[]): Generator<Implied> {
  const { problem, envyFree, leavesNoGood } = demandsOf(request);
  const isEnvyStated = problem.agentCount ** 2 * problem.itemCount <= MOST_INITIAL_TERMS;
  if (!envyFree || !leavesNoGood || !isEnvyStated) return;
  for (let agent = 0; agent < problem.agentCount; agent++) yield* boundsFor(problem, agent, groundsOf);
}
