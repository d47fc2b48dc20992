import { commonDenominator, type Rational, scaleToIntegers } from '../../numbers/rational.js';
import type { Instance } from '../instance.js';
import type { TermsWriter } from './writer.js';

/** Limit by limit and agent by agent: the upper bound, then the lower. */
export function writeLimits(terms: TermsWriter, { limits }: Instance): void {
  limits.forEach((limit, index) => {
    const { atLeast, atMost, together } = limit;
    const scale = commonDenominator([...limit.sizes, ...[atLeast, atMost].filter((bound) => bound !== null)]);
    const scaled = (amount: Rational): bigint => scaleToIntegers([amount], scale)[0];
    const places = [...limit.items.keys()].filter((place) => limit.sizes[place].num > 0n);
    places.sort((left, right) => limit.items[left] - limit.items[right]);
    const measure = {
      items: places.map((place) => limit.items[place]),
      sizes: places.map((place) => scaled(limit.sizes[place])),
    };
    const load = atMost && { ...measure, most: scaled(atMost) };
    const bound = limit.agents.toSorted((left, right) => left - right);
    for (const agents of together ? [bound] : bound.map((agent) => [agent])) {
      const origin = { rule: 'limit', index, agent: together ? undefined : agents[0], scale } as const;
      if (load) terms.limitLoad(origin, agents, load);
      if (atLeast) terms.atLeast({ ...origin, scale: -scale }, terms.formOf(agents, measure), scaled(atLeast));
    }
  });
}
