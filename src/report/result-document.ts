import type { WithPayments } from '../api/result.js';
import { resultToJson } from '../api/result-json.js';
import { formatRational } from '../numbers/rational.js';
import type { Instance } from '../problem/instance.js';
import { fromExact } from './numbers.js';
import { offersOf, type Solved } from './offers.js';
import type { Particulars } from './report.js';
import { settle, unheldCopies } from './settlement.js';

/** What follows from the amounts, and would take a program some work to find. */
function moneyKeys(instance: Instance, { allocation, money }: Partial<WithPayments>): object {
  if (!instance.money || !allocation || !money) return {};
  const { salePrices } = instance.money;
  const unheld = unheldCopies(instance, allocation);
  const { transfers } = settle(instance, instance.money, unheld, money.map(fromExact));
  return {
    sold: unheld.map((copies, item) => `${salePrices[item] ? copies : 0n}`),
    transfers: transfers.map(({ from, to, amount }) => ({ from, to, amount: formatRational(amount) })),
  };
}

/** The result, with the names that its rows and columns stand for. The certificate has a file of its own. */
export function resultDocument(
  instance: Instance,
  solved: Solved,
  { title, currency, fingerprints }: Particulars = {},
): object {
  const { certificate, objectiveName, ...result } = solved;
  const document: Record<string, unknown> = { ...resultToJson(result) };
  // Any currency spares the guess at what the values are, which only orders the offers.
  for (const offer of offersOf(instance, solved, '¤')) {
    const keys = moneyKeys(offer.instance, offer);
    if (offer.kind === 'answer') Object.assign(document, keys);
    else {
      const key = offer.kind === 'with-payments' ? 'withPayments' : 'alternative';
      document[key] = { ...(document[key] as object), ...keys };
    }
  }
  return { ...document, agents: instance.agents, items: instance.items, title, currency, fingerprints };
}
