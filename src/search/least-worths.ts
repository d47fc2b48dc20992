// Whoever holds an agent's favourite good must not be envied, so the agent's own bundle is worth at least that good.
// The relaxation splits the good and never sees this. With single items it decides most instances that have no answer.
import type { Row } from '../linear/model.js';
import { atLeast, formOf } from '../linear/rows.js';
import type { Request } from '../notions/notion.js';
import { ceilDiv, compareIntegers, dot, max, min, sum } from '../numbers/integers.js';
import { cellOf } from '../problem/allocation.js';
import { FEW_COPIES } from './copies.js';
import { demandsOf } from './reasons/demands.js';

const ROUNDINGS = 3;

/** The mixed-integer rounding of `Σ value·x ≥ least` by `divisor`, as the coefficients and the right-hand side. */
function rounded(values: readonly bigint[], least: bigint, divisor: bigint): [bigint[], bigint] {
  const units = ceilDiv(least, divisor);
  const rest = least - (units - 1n) * divisor;
  return [values.map((value) => (value / divisor) * rest + min(value % divisor, rest)), units * rest];
}

/** Rows that every envy-free answer satisfies. Each follows from the opening clauses about its own cells. */
export function* leastWorths(request: Request): Generator<Row> {
  const { problem, envyFree, leavesNoGood } = demandsOf(request);
  if (!envyFree || !leavesNoGood) return;
  const { counts, entitlements } = problem;
  for (const [agent, all] of problem.values.entries()) {
    const values = all.map((value, item) => (counts[item] > 0n ? value : 0n));
    const [favourite = 0n, ...others] = values.toSorted((left, right) => compareIntegers(right, left));
    if (favourite <= 0n || values.some((value) => value < 0n)) continue;
    const least = max(
      ceilDiv(dot(values, counts) * entitlements[agent], sum(entitlements)),
      ceilDiv(favourite * entitlements[agent], entitlements.reduce(max)),
    );
    if (least > FEW_COPIES * favourite) continue;
    const rowOf = ([coefficients, bound]: [bigint[], bigint]): Row =>
      atLeast(formOf(coefficients.map((coefficient, item) => [cellOf(problem, agent, item), coefficient])), bound);
    yield rowOf([values, least]);
    const divisors = [favourite, ...others]
      .filter((value) => value < least && least <= FEW_COPIES * value)
      .slice(0, ROUNDINGS);
    for (const divisor of new Set(divisors)) yield rowOf(rounded(values, least, divisor));
  }
}
