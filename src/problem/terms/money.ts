// Money is one more type, counted in units and valued alike by all, of which an agent can hold less than nothing.
// The amounts and the sale prices of the copies handed out add up to what selling everything would leave.
import { abs, ceilDiv, dot, max, sum } from '../../numbers/integers.js';
import type { Problem, Purse } from '../problem.js';
import type { TermsWriter } from './writer.js';

type Priced = Pick<Problem, 'values' | 'counts' | 'entitlements'>;

/** In units: no two bundles of things differ by more, in anybody's eyes, nor do the proceeds of two sales. */
export const largestWorth = ({ values, counts }: Priced, { item, unitValue }: Purse): bigint =>
  values.map((row) => ceilDiv(dot(row.slice(0, item).map(abs), counts), unitValue)).reduce(max);

/**
 * No answer needs anyone to pay more. If someone did, the amounts per entitlement would have a gap below every budget
 * and another above zero, each wider than any bundle's worth. Moving money from those above the one to those below the
 * other keeps every notion that goes with money, and worsens no objective.
 */
function mostNeeded(problem: Priced, purse: Purse): bigint {
  const [agents, whole] = [BigInt(problem.values.length), sum(problem.entitlements)];
  const worth = largestWorth(problem, purse) + 1n;
  const funds = abs(problem.counts[purse.item]) + worth + sum(purse.canPay.map((budget) => budget ?? 0n));
  return funds + agents * whole * (funds + 2n * worth + 2n * (agents + 1n) * (whole + worth));
}

export function writeMoney(terms: TermsWriter, problem: Priced, purse: Purse): void {
  const prices = [...purse.salePrices.map((price) => price ?? 0n), 1n];
  const total = dot(prices, problem.counts);
  const unlimited = mostNeeded(problem, purse);
  const budgets = purse.canPay.map((budget) => budget ?? unlimited);
  const available = total + sum(budgets);
  purse.canPay.forEach((budget, agent) => {
    const cell = agent * terms.itemCount + purse.item;
    terms.least[cell] = budget === null ? null : -budget;
    terms.lower[cell] = -budgets[agent];
    terms.upper[cell] = available - budgets[agent];
  });
  const items = [...prices.keys()].filter((item) => prices[item] > 0n);
  const form = terms.formOf([...budgets.keys()], { items, sizes: items.map((item) => prices[item]) });
  terms.atMost({ rule: 'money-total', sign: 1n }, form, total);
  terms.atLeast({ rule: 'money-total', sign: -1n }, form, total);
}
