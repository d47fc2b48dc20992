// Most improving trades are cycles: each agent pays the next, with a good or by taking over a chore, and the exchange
// rates multiply to more than 1. Those are found without any integer program.
import { abs, ceilDiv, logOf, productOf } from '../../numbers/integers.js';
import type { Allocation, Move, Trade } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';

/** `payer` loses and `payee` gains by every copy of `item` that passes between them. */
export interface Payment {
  readonly payer: number;
  readonly payee: number;
  readonly item: number;
  readonly holder: number;
  /** The logarithm of the payee's gain over the payer's loss. */
  readonly rate: number;
}

/** Rates come from floating point; whether a cycle really gains is settled exactly. */
export const RATE_TOLERANCE = 1e-12;
/** Up to here the amounts found are the least possible; after that they grow faster. */
const EXACT_ROUNDS = 100;

/** The payment made when `holder` hands `item` to `other`, if one of them gains and the other loses. */
function paymentOf({ values }: Problem, holder: number, other: number, item: number): Payment | null {
  const own = values[holder][item];
  if (other === holder || (own > 0n ? values[other][item] <= 0n : own === 0n || values[other][item] >= 0n)) return null;
  const [payer, payee] = own > 0n ? [holder, other] : [other, holder];
  return { payer, payee, item, holder, rate: logOf(values[payee][item]) - logOf(values[payer][item]) };
}

/** The payments that the holdings allow, between agents at most `reach` places apart. */
export function paymentsOpenTo(problem: Problem, holdings: Allocation, reach = Infinity): Payment[] {
  const payments: Payment[] = [];
  holdings.forEach((bundle, holder) => {
    const last = Math.min(holdings.length - 1, holder + reach);
    bundle.forEach((copies, item) => {
      for (let other = Math.max(0, holder - reach); copies > 0n && other <= last; other++) {
        const payment = paymentOf(problem, holder, other, item);
        if (payment) payments.push(payment);
      }
    });
  });
  return payments;
}

/**
 * The smallest improving trade along a cycle in which each payee is the next payer, using at most `available` copies
 * for each payment. If there is none, the payment that ran short, or `null` if the cycle does not gain.
 */
export function tradeAlong(
  { values }: Problem,
  cycle: readonly Payment[],
  available: (payment: Payment) => bigint,
): Trade | Payment | null {
  const losses = cycle.map(({ payer, item }) => abs(values[payer][item]));
  const gains = cycle.map(({ payee, item }) => abs(values[payee][item]));
  if (productOf(gains) <= productOf(losses)) return null;
  const amounts = cycle.map(() => 1n);
  for (let round = 0, settled = false; !settled; round++) {
    settled = true;
    for (let index = cycle.length - 1; index >= 0; index--) {
      const next = (index + 1) % cycle.length;
      const needed = ceilDiv(amounts[next] * losses[next], gains[index]);
      if (needed <= amounts[index]) continue;
      amounts[index] = needed;
      settled = false;
      if (needed > available(cycle[index])) return cycle[index];
    }
    if (!settled && round >= EXACT_ROUNDS) amounts[0] += amounts[0] / 4n;
  }
  const short = cycle.find((payment, index) => amounts[index] > available(payment));
  const moveOf = ({ payer, payee, holder, item }: Payment, index: number): Move => ({
    from: holder,
    to: holder === payer ? payee : payer,
    item,
    copies: amounts[index],
  });
  return short ?? cycle.map(moveOf);
}

/** A cycle whose rates add up to more than 0, by Bellman–Ford. */
export function gainingCycle(agentCount: number, payments: readonly Payment[]): Payment[] | null {
  const height = new Float64Array(agentCount);
  const arrival = new Array<Payment | null>(agentCount).fill(null);
  for (let round = 0; round <= agentCount; round++) {
    let raised = -1;
    for (const payment of payments) {
      const reached = height[payment.payer] + payment.rate;
      if (reached <= height[payment.payee] + RATE_TOLERANCE) continue;
      height[payment.payee] = reached;
      arrival[payment.payee] = payment;
      raised = payment.payee;
    }
    if (raised < 0) return null;
    const path: Payment[] = [];
    for (let payment = arrival[raised]; payment; payment = arrival[payment.payer]) {
      const start = path.indexOf(payment);
      if (start >= 0) return path.slice(start).reverse();
      path.push(payment);
    }
  }
  return null;
}
