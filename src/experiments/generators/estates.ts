// Estates and rents: things that are one of a kind, and money.
import { type Random, randomInteger } from '../../numbers/random.js';
import { total } from '../statistics.js';
import { pick, uniformReal } from './distributions.js';
import { type Model, ONE_COPY, valuedBy } from './model.js';
import { appraisedValues, forEachAgent, houseValues, type Shape } from './values.js';

const CENTS = 100;
const BUDGETS = [0, 20_000, 100_000, 400_000, 800_000];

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

export const HOUSE_AND_SHARES: Model = {
  agents: [3, 5],
  items: (_, random) => {
    const unique = randomInteger(random, 1, 3);
    return [5 + unique, 12 + unique];
  },
  copies: [[100n, 5000n]],
  draw: drawHouseAndShares,
};

export const WILL: Model = {
  ...HOUSE_AND_SHARES,
  draw: (random, shape, copies) => {
    const { counts, values } = drawHouseAndShares(random, shape, copies);
    return {
      counts,
      values: values.map((row, agent) => (agent === 1 ? values[0] : row)),
      entitlements: forEachAgent(shape, () => pick(random, [1, 1, 2, 3])),
    };
  },
};

const thingsBesideOne = (random: Random, { agents, counts }: Shape): number[][] =>
  appraisedValues(random, { agents, counts: counts.slice(1) }, 0.3);

/** The house is the first type. */
export const BUYOUT: Model = {
  agents: [2, 6],
  items: () => [11, 61],
  copies: ONE_COPY,
  draw: (random, shape) => {
    const thousands = randomInteger(random, 150, 900);
    const house = (): number => 1000 * Math.round(thousands * uniformReal(random, 0.9, 1.1));
    const values = thingsBesideOne(random, shape).map((row) => [house(), ...row]);
    const cash = randomInteger(random, 0, 500 * thousands);
    const canPay = forEachAgent(shape, () => pick(random, BUDGETS));
    const salePrices = shape.counts.map((_, item) => (item === 0 ? 850 * thousands : null));
    return {
      counts: shape.counts,
      values,
      money: { cash, canPay, ...(random() < 0.5 && { salePrices }) },
      ...(random() < 0.4 && { entitlements: forEachAgent(shape, () => randomInteger(random, 1, 2)) }),
    };
  },
};

export const RENT: Model = {
  agents: (random) => {
    const tenants = pick(random, [2, 3, 3, 3, 4, 4, 4, 5, 6, 8, 12, 30]);
    return [tenants, tenants];
  },
  items: (agents) => [agents, agents],
  copies: ONE_COPY,
  asks: { objective: 'leximin' },
  draw: (random, shape) => {
    const perHead = randomInteger(random, 400, 1500);
    const rent = perHead * shape.agents;
    const rooms = shape.counts.map(() => uniformReal(random, 0.7, 1.3));
    const values = forEachAgent(shape, () => {
      const sizes = rooms.map((size) => size * uniformReal(random, 0.85, 1.15));
      const perSize = rent / total(sizes);
      return sizes.map((size) => Math.round(size * perSize));
    });
    const canPay = forEachAgent(shape, () => Math.round(perHead * uniformReal(random, 1.05, 1.5)));
    const money = { cash: -rent, ...(random() < 0.5 && { canPay }) };
    return { counts: shape.counts, values, capacities: forEachAgent(shape, () => 1), money };
  },
};

export const WHOLE_HOUSE: Model = {
  agents: [3, 6],
  items: () => [80, 400],
  copies: ONE_COPY,
  draw: valuedBy((random, shape) => appraisedValues(random, shape, pick(random, [0.03, 0.1, 0.3]))),
};

export const APPRAISED: Model = {
  agents: [3, 5],
  items: () => [25, 60],
  copies: ONE_COPY,
  draw: valuedBy((random, shape) => {
    const values = appraisedValues(random, shape, 0);
    const prices = [...values[0]];
    for (let keepsakes = randomInteger(random, 0, 4); keepsakes > 0; keepsakes--) {
      const item = randomInteger(random, 0, prices.length - 1);
      pick(random, values)[item] = 2 * prices[item];
    }
    return values;
  }),
};

/** The last type is the account's cents. */
export const BANK_ACCOUNT: Model = {
  agents: [3, 8],
  items: () => [9, 41],
  copies: ONE_COPY,
  draw: (random, shape) => {
    const things = thingsBesideOne(random, shape).map((row) => row.map((value) => CENTS * value));
    const counts = shape.counts.slice(1);
    const worth = total(things[0].map((value, item) => value * Number(counts[item])));
    const cents = BigInt(Math.round(worth * uniformReal(random, 0.05, 0.4)));
    return { counts: [...counts, cents], values: things.map((row) => [...row, 1]) };
  },
};
