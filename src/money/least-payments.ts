import type { Point } from '../linear/model.js';
import { atLeast, atMost } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { sumForm } from '../notions/forms.js';
import { max, sum } from '../numbers/integers.js';
import type { Amounts, Demand } from './amounts.js';

/**
 * Lessens what the agents pay in beyond what each is allowed (`null` for anything), as far as it goes.
 * Returns the demand that keeps it there.
 */
export function* lessenPayments(
  amounts: Amounts,
  best: { point: Point },
  allowed: readonly (bigint | null)[],
): Task<Demand> {
  const payers = allowed.flatMap((budget, agent) => (budget === null ? [] : [{ agent, budget }]));
  const excesses = payers.map((_, place) => amounts.surplus + 1 + place);
  const total = sumForm(excesses);
  const within = (most: bigint): Demand => ({
    extra: { lower: payers.map(() => 0n), upper: payers.map(() => most) },
    clauses: [
      [atMost(total, most)],
      ...payers.map(({ agent, budget }, place) => [atLeast(sumForm([agent, excesses[place]]), -budget)]),
    ],
  });
  for (;;) {
    const paid = sum(payers.map(({ agent, budget }) => max(0n, -budget - best.point[agent])));
    const less = paid > 0n ? yield* amounts.find({ ...within(paid - 1n), guide: total }) : null;
    if (!less) return within(paid);
    best.point = less;
  }
}
