import { type Random, randomInteger } from '../../numbers/random.js';
import { total } from '../statistics.js';
import { exponential, logNormal, normal, uniformReal } from './distributions.js';

export interface Shape {
  readonly agents: number;
  readonly counts: readonly bigint[];
}

/** Draws whole values, indexed `[agent][item]`. */
export type Values = (random: Random, shape: Shape) => number[][];

const POINTS = 1000;
const UNIQUE_ITEM_STEP = 100_000;
/** `exp(5.5)`. */
const MEDIAN_APPRAISAL = 244.69;

export const forEachAgent = <Row>({ agents }: Shape, row: () => Row): Row[] => Array.from({ length: agents }, row);
const drawPrices = (random: Random, { counts }: Shape): number[] =>
  counts.map(() => randomInteger(random, 500, 50_000));

export const uniformValues =
  (low: number, high: number): Values =>
  (random, shape) =>
    forEachAgent(shape, () => shape.counts.map(() => randomInteger(random, low, high)));

/** Each type has an intrinsic worth, around which the agents' values are normal, cut off at 0. */
export const correlatedValues: Values = (random, shape) => {
  const worths = shape.counts.map(() => uniformReal(random, 400, 600));
  const around = (worth: number): number => {
    const value = worth * (1 + 0.3 * normal(random));
    return value < 0 ? around(worth) : Math.round(value);
  };
  return forEachAgent(shape, () => worths.map(around));
};

/** Rounds the running total, so that the points add up exactly and a weight of 0 gets none. */
function spreadPoints(weights: readonly number[]): number[] {
  const whole = total(weights);
  let running = 0;
  return weights.map((weight) => {
    const before = Math.round((POINTS * running) / whole);
    running += weight;
    return Math.round((POINTS * running) / whole) - before;
  });
}

/** Everyone spreads 1000 points, as on Spliddit, and they roughly agree on what is valuable. */
export const pointValues: Values = (random, shape) => {
  const worths = shape.counts.map(() => exponential(random) + 0.05);
  const drawRow = (): number[] => {
    const weights = worths.map((worth) => (random() < 0.12 ? 0 : worth * logNormal(random, 0.6)));
    return total(weights) > 0 ? spreadPoints(weights) : drawRow();
  };
  return forEachAgent(shape, drawRow);
};

const nearPrices = (random: Random, prices: readonly number[]): number[] =>
  prices.map((price) => Math.round(price * uniformReal(random, 0.9, 1.1)));

export const pricedValues: Values = (random, shape) => {
  const prices = drawPrices(random, shape);
  return forEachAgent(shape, () => nearPrices(random, prices));
};

export const marketValues: Values = (random, shape) => {
  const prices = drawPrices(random, shape);
  return forEachAgent(shape, () => [...prices]);
};

/** Priced types, and then `unique` items that are each worth about one agent's share of those. */
export function houseValues(random: Random, shape: Shape, unique: number): number[][] {
  const prices = drawPrices(random, shape);
  const share = total(prices.map((price, item) => price * Number(shape.counts[item]))) / shape.agents;
  const worths = Array.from({ length: unique }, () => share * uniformReal(random, 0.3, 1.4));
  const appraise = (worth: number): number =>
    UNIQUE_ITEM_STEP * Math.max(1, Math.round((worth * uniformReal(random, 0.8, 1.2)) / UNIQUE_ITEM_STEP));
  return forEachAgent(shape, () => [...nearPrices(random, prices), ...worths.map(appraise)]);
}

/** All chores, or half the time a mix in which some agents disagree about what is a chore. */
export const choreValues: Values = (random, shape) => {
  const isMixed = random() < 0.5;
  const signs = shape.counts.map(() => (isMixed && random() < 0.5 ? 1 : -1));
  const ownSign = (sign: number): number => (isMixed && random() < 0.15 ? -sign : sign);
  return forEachAgent(shape, () => signs.map((sign) => ownSign(sign) * randomInteger(random, 1, 20)));
};

/** Each agent's value is a common appraisal times a log-normal whose σ is `spread`. */
export function appraisedValues(random: Random, shape: Shape, spread: number): number[][] {
  const prices = shape.counts.map(() => Math.max(5, Math.round(MEDIAN_APPRAISAL * logNormal(random, 1.3))));
  return forEachAgent(shape, () => prices.map((price) => Math.round(price * logNormal(random, spread))));
}

/** Shifts, which everyone dreads about alike. */
export const shiftValues: Values = (random, shape) => {
  const dreads = shape.counts.map(() => randomInteger(random, 1, 8));
  const own = (dread: number): number => -Math.min(10, Math.max(1, Math.round(dread + 2 * normal(random))));
  return forEachAgent(shape, () => dreads.map(own));
};

/** Reviewers' bids: yes, maybe, or none. */
export const bidValues: Values = (random, shape) => {
  const appeals = shape.counts.map(() => logNormal(random, 0.7));
  const bid = (appeal: number): number => {
    const chance = random() / appeal;
    if (chance < 0.02) return 4;
    return chance < 0.07 ? 2 : 1;
  };
  return forEachAgent(shape, () => appeals.map(bid));
};
