import assert from 'node:assert/strict';
import { createHash } from 'node:crypto';
import { test } from 'node:test';
import { casesOf } from '../../bench/cases.js';
import { exponential, logNormal, normal, uniformBigInt } from '../../src/experiments/generators/distributions.js';
import { FIELD_FAMILIES } from '../../src/experiments/generators/field.js';
import { generateInstance } from '../../src/experiments/generators/generate.js';
import { FAMILIES, MODELS } from '../../src/experiments/generators/models.js';
import { mean, total } from '../../src/experiments/statistics.js';
import { dot } from '../../src/numbers/integers.js';
import { seededRandom } from '../../src/numbers/random.js';
import { readInstance } from '../../src/problem/validate.js';
import { evenhand } from '../support/command.js';
import { parseLines } from './support.js';

const sample = (model, count, sizes = {}) =>
  Array.from({ length: count }, (_, index) => generateInstance(model, 1, index, sizes));
const extent = (numbers) =>
  [-1, 1].map((sign) => numbers.reduce((best, next) => (Number(next - best) * sign > 0 ? next : best)));
const assertNear = (actual, expected, tolerance, what = '') =>
  assert.ok(Math.abs(actual - expected) <= tolerance, `${what}: ${actual} is not near ${expected}`);

const SIZES = {
  household: { agents: [2, 8], items: [3, 10], copies: [1n, 1n] },
  estate: { agents: [5, 15], items: [10, 30], copies: [1n, 1n] },
  'few-copies': { agents: [3, 8], items: [4, 10], copies: [1n, 8n] },
  portfolio: { agents: [3, 8], items: [30, 30], copies: [100n, 10_000n] },
  astronomic: { agents: [3, 8], items: [4, 10], copies: [10n ** 9n, 10n ** 31n] },
  'market-price': { agents: [2, 5], items: [4, 12], copies: [100n, 10_000n] },
  'house-and-shares': { agents: [3, 5], items: [6, 15], copies: [1n, 5000n] },
  'food-bank': { agents: [15, 40], items: [15, 40], copies: [200n, 20_000n] },
  chores: { agents: [3, 6], items: [4, 8], copies: [1n, 1000n] },
  ratings: { agents: [4, 10], items: [2, 5], copies: [5n, 1_000_000n] },
};

/** Free of the instance's size and units, so that ten instances are enough to compare. */
function character(instances) {
  const disagreement = (column) => {
    const centre = mean(column);
    return Math.sqrt(mean(column.map((value) => (value - centre) ** 2))) / (mean(column.map(Math.abs)) || 1);
  };
  const columns = instances.flatMap(({ counts, values }) => counts.map((_, item) => values.map((row) => row[item])));
  return {
    zeros: mean(columns.flat().map((value) => Number(value === 0))),
    chores: mean(columns.flat().map((value) => Number(value < 0))),
    disagreement: mean(columns.map(disagreement)),
  };
}

for (const family of Object.keys(FAMILIES))
  test(`${family} has its documented sizes, and values like those of the stored benchmark`, () => {
    const instances = sample(family, 400);
    const { agents, items, copies } = SIZES[family];
    assert.deepEqual(extent(instances.map(({ values }) => values.length)), agents);
    assert.deepEqual(extent(instances.map(({ counts }) => counts.length)), items);
    const [fewest, most] = extent(instances.flatMap(({ counts }) => counts.map(BigInt)));
    assert.ok(copies[0] <= fewest && fewest <= 2n * copies[0] && copies[1] <= 2n * most && most <= copies[1]);
    const stored = character(casesOf(family, { instances: 10 }).map(({ instance }) => instance));
    for (const [key, value] of Object.entries(character(instances)))
      assertNear(value, stored[key], 0.2 * stored[key], key);
  });

test('the capacities of the field families hold their stock, with the documented room to spare', () => {
  const ROOM = {
    trucks: [1.02, 1.1],
    agencies: [1.1, 1.3],
    'part-time': [1.05, 1.4],
    roster: [1, 1.4],
    courses: [1, 2],
    reviewers: [1, 1.17],
  };
  for (const [family, [least, most]] of Object.entries(ROOM))
    for (const { counts, capacities } of sample(family, 10)) {
      const room = total(capacities) / total(counts);
      assert.ok(least <= room && room <= 1.02 * most, `${family}: ${room}`);
    }
});

test("each tenant's values add up to the rent, but for rounding", () => {
  for (const { values, money } of sample('rent', 30))
    for (const row of values) assertNear(total(row), -money.cash, row.length / 2);
});

test('points add up to 1000, and uniform values fill 0 to 1000', () => {
  for (const { values } of sample('household', 200)) for (const row of values) assert.equal(total(row), 1000);
  assert.deepEqual(extent(sample('uniform', 400).flatMap(({ values }) => values.flat())), [0, 1000]);
});

test('three market-price instances in four are nudged, and some of the rest divide by chance', () => {
  const divides = ({ counts, values }) => Number(dot(counts.map(BigInt), values[0].map(BigInt)) % 5n === 0n);
  assertNear(mean(sample('market-price', 1000, { agents: [5, 5] }).map(divides)), 0.75 + 0.25 / 5, 0.04);
});

test('the variates have the right means and variances', () => {
  const random = seededRandom(1);
  const assertMoments = (draw, centre, variance) => {
    const drawn = Array.from({ length: 50_000 }, draw);
    assertNear(mean(drawn), centre, 0.02);
    assertNear(mean(drawn.map((value) => (value - centre) ** 2)), variance, 0.05 * variance);
  };
  assertMoments(() => exponential(random), 1, 1);
  assertMoments(() => normal(random), 0, 1);
  assertMoments(() => Math.log(logNormal(random, 0.6)), 0, 0.36);
  assertMoments(() => Number(uniformBigInt(random, [0n, 10n ** 40n])) / 1e40, 0.5, 1 / 12);
});

test('every model gives a valid instance at any size asked for', () => {
  for (const model of Object.keys(MODELS))
    for (const [agents, items, copies] of [
      [1, 1, 0n],
      [12, 2, 1n],
      [2, 20, 10n ** 100n],
    ]) {
      const instance = readInstance(
        generateInstance(model, 5, 0, { agents: [agents, agents], items: [items, items], copies: [copies, copies] }),
      );
      assert.deepEqual([instance.agents.length, instance.items.length], [agents, items], model);
    }
});

test('other copies leave the values as they are', () => {
  const values = (copies) => sample('correlated', 5, { copies }).map((instance) => instance.values);
  assert.deepEqual(values([1n, 1n]), values([10n ** 18n, 10n ** 19n]));
});

test('a seed gives the same instances on every machine and in every release', () => {
  const digest = (models, count) =>
    createHash('sha256')
      .update(JSON.stringify(models.map((model) => sample(model, count))))
      .digest('hex')
      .slice(0, 16);
  assert.equal(digest(['uniform', 'correlated', ...Object.keys(FAMILIES)], 5), '29095a57f9b5ddca');
  assert.equal(digest(Object.keys(FIELD_FAMILIES), 2), '2850827c21704683');
  assert.notDeepEqual(generateInstance('uniform', 1, 1), generateInstance('uniform', 2, 0));
});

test('generate prints requests, with one copy of each type unless told otherwise', async () => {
  const sizes = ['generate', 'uniform', '--agents', '3', '--items', '2', '--seed', '7'];
  const plain = parseLines((await evenhand([...sizes, '--instances', '2'])).stdout);
  assert.deepEqual(
    plain.map(({ id, instance }) => [id, instance.counts]),
    [
      ['uniform-7-0', [1, 1]],
      ['uniform-7-1', [1, 1]],
    ],
  );
  const flags = ['--fair', 'ef1,prop1', '--method', 'pilp', '--time-limit', '2'];
  const { stdout } = await evenhand([...sizes, '--copies', '1e18', ...flags]);
  const instance = { counts: Array(2).fill(`${10n ** 18n}`), values: plain[0].instance.values };
  assert.deepEqual(parseLines(stdout), [
    { id: 'uniform-7-0', instance, fair: ['ef1', 'prop1'], method: 'pilp', timeLimit: 2 },
  ]);
});

test('generate gives a field family its own request, which flags replace', async () => {
  const askedBy = async (...args) => {
    const [{ id, instance, ...asked }] = parseLines(
      (await evenhand(['generate', 'timetable', '--agents', '2', ...args])).stdout,
    );
    return asked;
  };
  assert.deepEqual(await askedBy(), { fair: ['feasible-ef1'], efficient: ['pareto'] });
  assert.deepEqual(await askedBy('--fair', 'ef', '--polish'), { fair: ['ef'], efficient: ['pareto'], polish: true });
});

test('generate refuses what would give no valid request', async () => {
  for (const [args, message] of [
    [['unifrom'], /Did you mean "uniform"/],
    [['uniform', '--copies', '8-1'], /smaller end first/],
    [['uniform', '--agents', '1000', '--items', '5000'], /limit is 2,000,000/],
    [['uniform', '--fair', 'graph-ef'], /graph/],
    [['uniform', '--fair', 'mms', '--method', 'pilp'], /no pilp sentence/],
  ]) {
    const { code, stdout, stderr } = await evenhand(['generate', ...args]);
    assert.deepEqual([code, stdout], [2, '']);
    assert.match(stderr, message);
  }
});
