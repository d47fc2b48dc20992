import { dot } from '../../numbers/integers.js';
import { type Random, randomInteger } from '../../numbers/random.js';
import type { Range } from './distributions.js';
import {
  choreValues,
  correlatedValues,
  houseValues,
  marketValues,
  pointValues,
  pricedValues,
  type Shape,
  uniformValues,
  type Values,
} from './values.js';

export interface Drawn {
  readonly counts: readonly bigint[];
  readonly values: number[][];
}

/** A kind of random instance. Its sizes apply unless the user gives others. */
export interface Model {
  readonly agents: Range;
  readonly items: (agents: number, random: Random) => Range;
  /** One of these ranges is picked for the whole instance. */
  readonly copies: readonly Range<bigint>[];
  readonly draw: (random: Random, shape: Shape, copies: Range<bigint>) => Drawn;
}

const ONE_COPY: Range<bigint>[] = [[1n, 1n]];

const valuedBy =
  (values: Values): Model['draw'] =>
  (random, shape) => ({ counts: shape.counts, values: values(random, shape) });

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

const drawHouseAndShares: Model['draw'] = (random, { agents, counts }) => {
  // Where the number of types allows, 5 to 12 of them are left as shares.
  const most = Math.min(3, Math.max(1, counts.length - 5));
  const unique = randomInteger(random, Math.min(most, Math.max(1, counts.length - 12)), most);
  const shares = counts.slice(unique);
  return {
    counts: [...shares, ...Array<bigint>(unique).fill(1n)],
    values: houseValues(random, { agents, counts: shares }, unique),
  };
};

/** The kinds of instance in the benchmark. */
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
  'house-and-shares': {
    agents: [3, 5],
    items: (_, random) => {
      const unique = randomInteger(random, 1, 3);
      return [5 + unique, 12 + unique];
    },
    copies: [[100n, 5000n]],
    draw: drawHouseAndShares,
  },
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
};
