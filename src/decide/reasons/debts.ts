import { dot, sum } from '../../numbers/integers.js';
import type { Problem } from '../../problem/problem.js';
import { amount } from './words.js';

/** Why the debt cannot be paid, or `null` if selling everything and emptying every pocket would do. */
export function unpayableDebt({ money, counts, scale }: Problem): string | null {
  if (!money || money.canPay.includes(null)) return null;
  const sales = dot(
    money.salePrices.map((price) => price ?? 0n),
    counts,
  );
  const budgets = sum(money.canPay.map((budget) => budget ?? 0n));
  const lacking = -counts[money.item] - sales - budgets;
  if (lacking <= 0n) return null;
  const [debt, paid, sold, rest] = [-counts[money.item], budgets, sales, lacking].map((units) =>
    amount(units * money.unitValue, scale),
  );
  const selling = sales > 0n ? `, and selling everything brings in only ${sold}` : '';
  return `${debt} must be paid, but all together can pay ${budgets > 0n ? `only ${paid}` : 'nothing'}${selling}. That leaves ${rest} unpaid.`;
}
