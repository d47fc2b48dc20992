// The terms that count copies: how many there are, and how many each agent must and may take.
import { min } from '../../numbers/integers.js';
import type { Instance } from '../instance.js';
import type { TermsWriter } from './writer.js';

export function writeBounds(terms: TermsWriter, { counts, atLeast, atMost }: Instance): void {
  for (let agent = 0; agent < terms.agentCount; agent++) {
    for (let item = 0, cell = agent * terms.itemCount; item < counts.length; item++, cell++) {
      const most = atMost[agent][item];
      terms.lower[cell] = terms.least[cell] = atLeast[agent][item];
      terms.most[cell] = most;
      terms.upper[cell] = most === null ? counts[item] : min(most, counts[item]);
    }
  }
}

/** A copy that can be sold need not be handed out. */
export function writeCounts(terms: TermsWriter, { agents, counts, money }: Instance, complete: boolean): void {
  const everyone = [...agents.keys()];
  counts.forEach((count, item) => {
    const handedOut = terms.formOf(everyone, { items: [item], sizes: [1n] });
    terms.handsOut[item] = complete && !money?.salePrices[item];
    terms.atMost({ rule: 'count', item }, handedOut, count);
    if (terms.handsOut[item]) terms.atLeast({ rule: 'complete', item }, handedOut, count);
  });
}

export function writeCapacities(terms: TermsWriter, { counts, capacities }: Instance): void {
  const [items, sizes] = [[...counts.keys()], counts.map(() => 1n)];
  capacities.forEach((most, agent) => {
    if (most !== null) terms.limitLoad({ rule: 'capacity', agent }, [agent], { items, sizes, most });
  });
}
