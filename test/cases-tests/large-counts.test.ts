// Every notion and objective at counts of 10^18, on instances whose answers can be worked out on paper.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../src/api/check.js';
import { EFFICIENCY, FAIRNESS, OBJECTIVES } from '../../src/notions/table.js';
import { assertProved, certified } from '../proof/support.js';
import { BruteForce } from '../support/brute-force.js';
import { assertPlainlyRight } from '../support/recheck.js';

const N = 10n ** 18n;
const graph = [
  [0, 1],
  [1, 0],
];

/** Two agents, and an odd number of coins of which the first agent must get exactly `first`. */
const coins = (first: bigint) => ({
  counts: [2n * N + 1n],
  values: [[1], [1]],
  atLeast: [[0], [2n * N + 1n - first]],
  atMost: [[null], [2n * N + 1n - first]],
  graph,
});

/** By form: a name, and the fewest coins with which the first agent is treated fairly, if any number will do. */
const FEWEST_COINS = {
  ef: ['ef', null],
  'ef:α': ['ef:1/2', (2n * N + 1n) / 3n],
  ef1: ['ef1', N],
  efx: ['efx', N],
  efx0: ['efx0', N],
  'feasible-ef': ['feasible-ef', null],
  'feasible-ef1': ['feasible-ef1', N],
  'graph-ef': ['graph-ef', null],
  'graph-ef1': ['graph-ef1', N],
  'graph-efx': ['graph-efx', N],
  'group-ef:k:h': ['group-ef:1:2', null],
  'group-ef1:k:h': ['group-ef1:1:2', N],
  'group-efx:k:h': ['group-efx:1:2', N],
  prop: ['prop', null],
  prop1: ['prop1', N],
  mms: ['mms', N],
  'mms:α': ['mms:3/4', (3n * N) / 4n],
  maximin: ['maximin', undefined],
};

const estate = {
  counts: [N, N + 1n, 3n * N + 2n, 1],
  values: [
    [5, 2, 1, 40],
    [3, 7, 2, 10],
    [1, 3, 4, 25],
  ],
  graph: [...graph, [1, 2], [2, 0]],
};

async function provedAnswer(question) {
  const { result, certificate } = await certified(question);
  assertProved(question.instance, certificate);
  if (result.allocation) assertPlainlyRight(question, result.allocation);
  return result;
}

for (const { form } of FAIRNESS) {
  test(`${form} is decided to the last copy`, async () => {
    const [name, fewest] = FEWEST_COINS[form];
    const statusOf = async (instance) => (await provedAnswer({ instance, fair: [name] })).status;
    assert.equal(await statusOf(estate), 'found');
    const free = await provedAnswer({
      instance: { ...coins(0n), atLeast: undefined, atMost: undefined },
      fair: [name],
    });
    assert.equal(free.status, fewest === null ? 'none' : 'found');
    if (name === 'maximin') assert.deepEqual(new Set(free.allocation.flat()), new Set([N, N + 1n]));
    if (!fewest) return;
    assert.equal(await statusOf(coins(fewest)), 'found');
    assert.equal(await statusOf(coins(fewest - 1n)), 'none');
  });
}

const EFFICIENT_NAMES = { 'pareto:K': 'pareto:2', 'group-pareto:k': 'group-pareto:2' };

for (const { form } of EFFICIENCY) {
  test(`${form} is lost by one misplaced copy of each type`, async () => {
    const efficient = [EFFICIENT_NAMES[form] ?? form];
    const values = [
      [2, 1],
      [1, 2],
    ];
    const instance = { counts: [N, N], values, graph };
    const holds = async (allocation) => (await check(instance, allocation, { fair: [], efficient })).holds;
    const astray = form === 'complete' ? 0n : 1n;
    assert.equal(
      await holds([
        [N, 0n],
        [0n, N],
      ]),
      true,
    );
    assert.equal(
      await holds([
        [N - 1n, astray],
        [astray, N - 1n],
      ]),
      false,
    );
    assert.equal((await provedAnswer({ instance: estate, fair: ['ef1'], efficient })).status, 'found');
  });
}

/** The second type is worth 1 to both agents, and the first 3 and 2: in an efficient allocation, one type is shared. */
const twoTypes = {
  counts: [N, N],
  values: [
    [3, 1],
    [2, 1],
  ],
};
const oddCoins = { counts: [2n * N + 1n], values: [[3], [5]] };

const OPTIMA = {
  // With x of the first type and nothing else, the first agent has 3x and the second 3N − 2x. Envy-free: 2N/3 ≤ x ≤ 3N/4.
  welfare: [{ instance: twoTypes }, [3n * N + (3n * N) / 4n]],
  'min-welfare': [{ instance: twoTypes }, [3n * N + (2n * N + 1n) / 3n]],
  nash: [{ instance: twoTypes, fair: [] }, [2, (27n * N * N) / 8n]],
  leximin: [{ instance: twoTypes, fair: [] }, [(9n * N) / 5n, (9n * N) / 5n]],
  'min-envy': [{ instance: oddCoins, fair: [] }, [3]],
  'envy-ratio': [{ instance: oddCoins, fair: [] }, [`${N}/${N + 1n}`]],
  margin: [{ instance: oddCoins, fair: [] }, [-3]],
  'fewest-left': [{ instance: oddCoins, efficient: [] }, [1]],
};

test('least-paid reaches its exact optimum', async () => {
  // The first agent takes all, and the second is content with half of what that is worth to them.
  const instance = { counts: [N], values: [[3], [1]], money: { canPay: 'any', unit: 1 } };
  const { result, certificate } = await certified({ instance, objective: 'least-paid' });
  assertProved(instance, certificate);
  assert.deepEqual(result.objective, [`${N / 2n}`]);
});

for (const { form: objective } of OBJECTIVES.filter(({ form }) => form !== 'least-paid')) {
  test(`${objective} reaches its exact optimum`, async () => {
    const [request, optimum] = OPTIMA[objective];
    const result = await provedAnswer({ ...request, objective });
    assert.deepEqual(result.objective, optimum.map(String));
    assert.deepEqual(new BruteForce(request).value(objective, result.allocation), result.objective);
  });
}
