// Jobs under capacities and limits: lorries, rosters, courses and reviews.
import { type Random, randomInteger } from '../../numbers/random.js';
import { total } from '../statistics.js';
import { pick, type Range, uniformReal } from './distributions.js';
import { type Model, wholeToJson } from './model.js';
import { bidValues, forEachAgent, pointValues, type Shape, shiftValues } from './values.js';

const COURSES_EACH = 5;
const FOOD_BANK: Omit<Model, 'draw'> = { agents: [10, 30], items: () => [10, 30], copies: [[200n, 20_000n]] };

const stockOf = ({ counts }: Shape): bigint => counts.reduce((sum, count) => sum + count, 0n);

/** One of `parts` equal parts of the stock times `room`, rounded up. */
function partOf(shape: Shape, parts: number, room = 1): bigint {
  const divisor = 1000n * BigInt(parts);
  return (stockOf(shape) * BigInt(Math.round(1000 * room)) + divisor - 1n) / divisor;
}

function capacitiesBy(ratios: readonly number[], shape: Shape, room: number): (number | string)[] {
  const part = partOf(shape, total(ratios), room);
  return ratios.map((ratio) => wholeToJson(BigInt(ratio) * part));
}

const evenRatios = (shape: Shape): number[] => forEachAgent(shape, () => 1);
const oneOfEach = (shape: Shape): number[][] => forEachAgent(shape, () => shape.counts.map(() => 1));

/** Bars cells, each with its agent's `chance`. They are then worth nothing; the others get the bound `open`. */
function barred(random: Random, values: number[][], chance: (agent: number) => number, open: number | null) {
  const atMost = values.map((row, agent) => row.map(() => (random() < chance(agent) ? 0 : open)));
  return {
    values: values.map((row, agent) => row.map((value, item) => (atMost[agent][item] === 0 ? 0 : value))),
    atMost,
  };
}

const seatsFor =
  (coursesEach: number) =>
  (agents: number, items: number): Range<bigint> => {
    const seats = (factor: number): bigint => BigInt(Math.max(1, Math.floor((factor * coursesEach * agents) / items)));
    return [seats(0.4), seats(1.4)];
  };

export const TRUCKS: Model = {
  ...FOOD_BANK,
  draw: (random, shape) => ({
    counts: shape.counts,
    values: pointValues(random, shape),
    capacities: capacitiesBy(evenRatios(shape), shape, uniformReal(random, 1.02, 1.1)),
  }),
};

export const AGENCIES: Model = {
  ...FOOD_BANK,
  draw: (random, shape) => {
    const { values, atMost } = barred(random, pointValues(random, shape), (agent) => (agent < 4 ? 0 : 0.1), null);
    const entitlements = forEachAgent(shape, () => randomInteger(random, 1, 8));
    const capacities = capacitiesBy(entitlements, shape, uniformReal(random, 1.1, 1.3));
    return { counts: shape.counts, values, entitlements, capacities, atMost };
  },
};

export const ROSTER: Model = {
  agents: [8, 25],
  items: () => [5, 12],
  copies: (_agents, _items, random) => {
    const shifts = BigInt(pick(random, [12, 26, 52, 104, 260]) * randomInteger(random, 1, 3));
    return [shifts, shifts];
  },
  asks: { fair: ['ef1'] },
  draw: (random, shape) => {
    const values = shiftValues(random, shape);
    const capacity = wholeToJson(partOf(shape, shape.agents) + BigInt(randomInteger(random, 0, 2)));
    return { counts: shape.counts, values, capacities: forEachAgent(shape, () => capacity) };
  },
};

export const COURSES: Model = {
  agents: [100, 400],
  items: () => [20, 40],
  copies: seatsFor(COURSES_EACH),
  asks: { fair: ['ef1'] },
  draw: (random, shape) => {
    const [seats, demand] = [stockOf(shape), BigInt(COURSES_EACH * shape.agents)];
    return {
      counts: shape.counts.map((count) => (seats > demand ? (count * demand) / seats : count)),
      values: pointValues(random, shape),
      capacities: forEachAgent(shape, () => COURSES_EACH),
      atMost: oneOfEach(shape),
    };
  },
};

export const REVIEWERS: Model = {
  agents: [40, 120],
  items: (agents) => [2 * agents, 3 * agents],
  copies: [[3n, 3n]],
  asks: { fair: ['ef1'] },
  draw: (random, shape) => {
    const { values, atMost } = barred(random, bidValues(random, shape), () => 0.02, 1);
    return { counts: shape.counts, values, capacities: capacitiesBy(evenRatios(shape), shape, 1), atMost };
  },
};

export const PART_TIME: Model = {
  agents: [6, 16],
  items: () => [8, 20],
  copies: [[20n, 2000n]],
  asks: { fair: ['feasible-ef1'] },
  draw: (random, shape) => {
    const values = pointValues(random, shape);
    const ratios = forEachAgent(shape, () => pick(random, [1, 2, 4, 10]));
    return { counts: shape.counts, values, capacities: capacitiesBy(ratios, shape, uniformReal(random, 1.05, 1.4)) };
  },
};

export const TIMETABLE: Model = {
  agents: [60, 200],
  items: () => [20, 40],
  copies: seatsFor(4),
  asks: { fair: ['feasible-ef1'], efficient: ['pareto'] },
  draw: (random, shape) => {
    const values = pointValues(random, shape);
    const capacities = forEachAgent(shape, () => randomInteger(random, 3, 5));
    const slots = Array.from({ length: Math.max(1, Math.floor(shape.counts.length / 3)) }, (): number[] => []);
    for (const item of shape.counts.keys()) pick(random, slots).push(item);
    const limits = slots.filter((items) => items.length > 1).map((items) => ({ items, atMost: 1 }));
    return { counts: shape.counts, values, capacities, atMost: oneOfEach(shape), limits };
  },
};
