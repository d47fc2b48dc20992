import { rational, ZERO } from '../numbers/rational.js';
import type { Instance } from './instance.js';

/** The same instance, but that anybody can pay anything. If it had no money, it gets no cash and a unit of 0.01. */
export function withAnyPayments(instance: Instance): Instance {
  const money = instance.money ?? { cash: ZERO, unit: rational(1n, 100n), salePrices: instance.items.map(() => null) };
  return { ...instance, money: { ...money, canPay: instance.agents.map(() => null) } };
}
