// Seeded questions that are small enough for the brute force, and lean towards the corners: ties, zeros, agents who
// think alike, values that differ in their last digit only, and bounds that clash.
import { type Random, randomInteger } from '../../src/numbers/random.js';
import type { InstanceInput } from '../../src/problem/instance.js';
import type { Question } from './brute-force.js';

export const pick = <Choice>(random: Random, choices: readonly Choice[]) =>
  choices[randomInteger(random, 0, choices.length - 1)];

export const listOf = <Entry>(length: number, entry: (index: number) => Entry) =>
  Array.from({ length }, (_, index) => entry(index));

export const shuffled = <Entry>(random: Random, entries: readonly Entry[]) =>
  entries
    .map((entry) => ({ entry, rank: random() }))
    .sort((x, y) => x.rank - y.rank)
    .map(({ entry }) => entry);

/** Shrinks the counts until there are at most `limit` allocations. */
function randomCounts(random: Random, agents: number, limit: number): number[] {
  const ways = (count: number) => listOf(agents, (index) => (count + index + 1) / (index + 1)).reduce((x, y) => x * y);
  const counts = listOf(randomInteger(random, 1, 5), () => pick(random, [0, 1, 1, 1, 1, 2, 2, 3, 4, 6, 11]));
  while (counts.reduce((product, count) => product * ways(count), 1) > limit) {
    const item = counts.indexOf(Math.max(...counts));
    if (counts[item] > 1) counts[item]--;
    else counts.pop();
  }
  return counts;
}

function randomValues(random: Random, agents: number, items: number) {
  const [low, high] = pick(random, [
    [0, 2],
    [0, 5],
    [0, 9],
    [1, 40],
    [0, 100],
    [-9, 0],
    [-20, -1],
    [-3, 3],
    [-4, 9],
    [-4, 9],
  ]);
  const write = pick(random, [
    ...listOf(7, () => (value: number) => `${value}`),
    (value: number) => `${value}/${randomInteger(random, 1, 4)}`,
    (value: number) => `${BigInt(value) * 10n ** 20n + BigInt(Math.sign(value) * randomInteger(random, 0, 1))}`,
  ]);
  const randomRow = () => listOf(items, () => write(randomInteger(random, low, high)));
  const common = random() < 0.03 ? listOf(items, () => '0') : randomRow();
  const alike = pick(random, [0, 0, 0, 0.5, 1]);
  return listOf(agents, () => (random() < alike ? common : randomRow()));
}

/** Always has a graph. `limit` caps the number of allocations, complete or not. */
export function randomInstance(random: Random, limit = 600): InstanceInput {
  const agents = pick(random, [1, 2, 2, 2, 2, 3, 3, 3, 3, 3, 4, 4]);
  const counts = randomCounts(random, agents, limit);
  const sometimes = (chance: number, low: number, high: number) =>
    random() < chance ? randomInteger(random, low, high) : null;
  const bounds = (chance: number, low: number, high: number) =>
    listOf(agents, () => counts.map(() => sometimes(chance, low, high)));
  const arcs = listOf(agents, (from) => listOf(agents, (to) => [from, to])).flat();
  return {
    counts,
    values: randomValues(random, agents, counts.length),
    graph: arcs.filter(([from, to]) => from !== to && random() < 0.5),
    ...(random() < 0.25 && { entitlements: listOf(agents, () => pick(random, [1, 1, 2, 3, '1/2'])) }),
    ...(random() < 0.2 && { capacities: listOf(agents, () => sometimes(0.6, 0, 5)) }),
    ...(random() < 0.15 && { atLeast: bounds(0.15, 0, 2) }),
    ...(random() < 0.2 && { atMost: bounds(0.25, 0, 2) }),
  };
}

/** Every notion and objective that suits the instance, with random parameters. */
export function randomNames(random: Random, { values, entitlements }: InstanceInput) {
  const onlyGoods = values.flat().every((value) => !`${value}`.startsWith('-'));
  const size = () => randomInteger(random, 1, values.length);
  const alpha = () => pick(random, ['1/2', '2/3', '0.9', '1']);
  const groups = ['group-ef', 'group-ef1', 'group-efx'].map((stem) => `${stem}:${size()}:${size()}`);
  return {
    fair: [
      ...['ef', 'ef1', 'efx', 'efx0', 'graph-ef', 'graph-ef1', 'graph-efx', 'prop', 'prop1'],
      ...(onlyGoods ? [`ef:${alpha()}`, 'feasible-ef', 'feasible-ef1'] : []),
      ...(entitlements ? [] : [...groups, 'mms', 'maximin']),
      ...(onlyGoods && !entitlements ? [`mms:${alpha()}`] : []),
    ],
    efficient: [
      'pareto',
      `pareto:${randomInteger(random, 1, 4)}`,
      'pareto-given',
      'graph-pareto',
      `group-pareto:${size()}`,
    ],
    objectives: [
      'welfare',
      'min-welfare',
      'leximin',
      'min-envy',
      'fewest-left',
      ...(values.length > 1 ? ['margin'] : []),
      ...(onlyGoods ? ['nash', 'envy-ratio'] : []),
    ],
  };
}

/** With one to three limits of every shape. */
export function withLimits(random: Random, instance: InstanceInput): InstanceInput {
  const some = (length: number) =>
    shuffled(
      random,
      listOf(length, (index) => index),
    ).slice(0, randomInteger(random, 1, length));
  const limits = listOf(randomInteger(random, 1, 3), () => {
    const items = some(instance.values[0].length);
    const kind = random();
    return {
      items,
      ...(random() < 0.4 && { sizes: items.map(() => pick(random, [0, 1, 2, 3, '3/2'])) }),
      ...(random() < 0.5 && { agents: some(instance.values.length) }),
      ...(random() < 0.25 && { together: true }),
      ...(kind < 0.85 && { atMost: pick(random, [0, 1, 1, 2, 2, 3, 4, 6, '5/2']) }),
      ...(kind > 0.7 && { atLeast: pick(random, [0, 1, 1, 2, '1/2']) }),
    };
  });
  return { ...instance, limits };
}

/** Small in every number, so that all the amounts can be listed. */
export function randomMoneyQuestion(random: Random): Question {
  const agents = pick(random, [1, 2, 2, 2, 3, 3]);
  const counts = listOf(randomInteger(random, 1, agents < 3 ? 3 : 2), () => pick(random, [0, 1, 1, 1, 1, 2]));
  const [low, high] = pick(random, [
    [0, 2],
    [0, 6],
    [0, 6],
    [-3, 4],
  ]);
  const halves = random() < 0.2 ? '/2' : '';
  const budget = () => pick(random, [0, 0, 1, 2, 4, ...(agents < 3 ? [null] : [])]);
  const instance = {
    counts,
    values: listOf(agents, () => counts.map(() => `${randomInteger(random, low, high)}${halves}`)),
    graph: listOf(agents, (from) => [from, randomInteger(random, 0, agents - 1)]),
    ...(random() < 0.3 && { entitlements: listOf(agents, () => pick(random, [1, 2, 3])) }),
    ...(random() < 0.2 && { capacities: listOf(agents, () => pick(random, [1, 1, 2])) }),
    ...(random() < 0.1 && { atLeast: listOf(agents, () => counts.map(() => Number(random() < 0.2))) }),
    money: {
      unit: 1,
      cash: pick(random, [0, 0, 1, 3, 7, -2, -5]),
      canPay: listOf(agents, budget),
      salePrices: counts.map(() => (random() < 0.35 ? randomInteger(random, 0, 4) : null)),
    },
  };
  const objective = pick(random, ['welfare', 'leximin', 'min-envy', 'least-paid', ...(agents > 1 ? ['margin'] : [])]);
  return {
    instance: random() < 0.2 ? withLimits(random, instance) : instance,
    fair: pick(random, [['ef'], ['ef'], ['ef'], ['prop'], ['graph-ef'], ['ef', 'prop'], []]),
    efficient: pick(random, [['complete', 'pareto'], ['complete', 'pareto'], ['pareto'], ['complete'], []]),
    ...(random() < 0.6 && { objective }),
  };
}

export function randomQuestion(
  random: Random,
  limit?: number,
  instance = randomInstance(random, limit),
): Question & { fair: string[]; efficient: string[] } {
  const { fair, efficient, objectives } = randomNames(random, instance);
  const some = (names: string[]) => shuffled(random, names).slice(0, pick(random, [0, 1, 1, 1, 2]));
  return {
    instance,
    fair: some(fair),
    efficient: [...(random() < 0.5 ? ['complete'] : []), ...some(efficient)],
    ...(random() < 0.5 && { objective: pick(random, objectives) }),
  };
}
