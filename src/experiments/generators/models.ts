import { dot } from '../../numbers/integers.js';
import { randomInteger } from '../../numbers/random.js';
import { HOUSE_AND_SHARES } from './estates.js';
import { FIELD_FAMILIES } from './field.js';
import { type Model, ONE_COPY, valuedBy } from './model.js';
import { choreValues, correlatedValues, marketValues, pointValues, pricedValues, uniformValues } from './values.js';

/** Equal values leave an envy-free division only if the total is a multiple of the number of agents. */
const drawMarketPrice: Model['draw'] = (random, shape, [low, high]) => {
  const values = marketValues(random, shape);
  const prices = values[0].map(BigInt);
  const counts = [...shape.counts];
  // Bounded, since a narrow range of copies may hold no such total.
  let nudges = random() < 0.75 ? 100 * shape.agents : 0;
  while (nudges-- > 0 && dot(prices, counts) % BigInt(shape.agents) !== 0n) {
    const item = randomInteger(random, 0, counts.length - 1);
    counts[item] = counts[item] < high ? counts[item] + 1n : low;
  }
  return { counts, values };
};

/** The benchmark's kinds of instance that have neither limits nor money. */
export const FAMILIES: Readonly<Record<string, Model>> = {
  household: {
    agents: [2, 8],
    items: (agents) => [Math.min(Math.max(3, agents), 10), 10],
    copies: ONE_COPY,
    draw: valuedBy(pointValues),
  },
  estate: {
    agents: [5, 15],
    items: (agents) => [Math.min(2 * agents, 28), 30],
    copies: ONE_COPY,
    draw: valuedBy(pointValues),
  },
  'few-copies': { agents: [3, 8], items: () => [4, 10], copies: [[1n, 8n]], draw: valuedBy(pointValues) },
  portfolio: { agents: [3, 8], items: () => [30, 30], copies: [[100n, 10_000n]], draw: valuedBy(pricedValues) },
  astronomic: {
    agents: [3, 8],
    items: () => [4, 10],
    copies: [9n, 12n, 18n, 30n].map((digits) => [10n ** digits, 10n ** (digits + 1n)]),
    draw: valuedBy(pointValues),
  },
  'market-price': { agents: [2, 5], items: () => [4, 12], copies: [[100n, 10_000n]], draw: drawMarketPrice },
  'house-and-shares': HOUSE_AND_SHARES,
  'food-bank': { agents: [15, 40], items: () => [15, 40], copies: [[200n, 20_000n]], draw: valuedBy(pointValues) },
  chores: {
    agents: [3, 6],
    items: () => [4, 8],
    copies: [4n, 30n, 1000n].map((most) => [1n, most]),
    draw: valuedBy(choreValues),
  },
  ratings: {
    agents: [4, 10],
    items: () => [2, 5],
    copies: [20n, 1000n, 1_000_000n].map((most) => [most / 4n, most]),
    draw: valuedBy(uniformValues(1, 5)),
  },
};

/** The first two are after Dickerson, Goldman, Karp, Procaccia and Sandholm (AAAI 2014). */
export const MODELS: Readonly<Record<string, Model>> = {
  uniform: { agents: [4, 4], items: () => [10, 10], copies: ONE_COPY, draw: valuedBy(uniformValues(0, 1000)) },
  correlated: { agents: [4, 4], items: () => [10, 10], copies: ONE_COPY, draw: valuedBy(correlatedValues) },
  ...FAMILIES,
  ...FIELD_FAMILIES,
};
