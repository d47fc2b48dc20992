import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../src/api/check.js';
import { solve } from '../../src/api/solve.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { verify } from '../../src/proof/verify.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { MoneyBruteForce } from '../support/brute-force-money.js';
import {
  listOf,
  pick,
  randomInstance,
  randomMoneyQuestion,
  randomQuestion,
  shuffled,
  withLimits,
} from '../support/random-questions.js';

/** Deals the copies of the most plentiful type to two types with the same values and terms. */
function withTwinTypes(random, instance) {
  const { counts, values, atLeast, atMost, limits, money } = instance;
  const twin = counts.indexOf(Math.max(...counts));
  const sources = shuffled(random, [...counts.keys(), twin]);
  const part = randomInteger(random, Math.min(1, counts[twin]), Math.ceil(counts[twin] / 2));
  const spread = (row) => sources.map((item) => row[item]);
  const spreadLimit = ({ items, sizes, ...rest }) => {
    const kept = [...sources.keys()].filter((item) => items.includes(sources[item]));
    return { ...rest, items: kept, sizes: sizes && kept.map((item) => sizes[items.indexOf(sources[item])]) };
  };
  return {
    ...instance,
    counts: spread(counts.with(twin, counts[twin] - part)).with(sources.indexOf(twin), part),
    values: values.map(spread),
    atLeast: atLeast?.map(spread),
    atMost: atMost?.map(spread),
    limits: limits?.map(spreadLimit),
    money: money && { ...money, salePrices: spread(money.salePrices) },
  };
}

function twinQuestion(random) {
  const instance = randomInstance(random, 80);
  return randomQuestion(random, 0, withTwinTypes(random, random() < 0.3 ? withLimits(random, instance) : instance));
}

test('with identical types, answers and next bests agree with the brute force, and certificates verify', async () => {
  const random = seededRandom(51);
  let merged = 0;
  for (let round = 0; round < 250; round++) {
    const question = twinQuestion(random);
    const result = await solve(question.instance, { ...question, certificate: true, timeLimit: Infinity });
    new BruteForce(question).assertRight(result);
    assert.ok(verify(question.instance, result.certificate).valid, batchLine(question));
    if (result.certificate.merged) merged++;
    if (!result.alternative) continue;
    const { fair, efficient, allocation } = result.alternative;
    new BruteForce({ instance: question.instance, fair, efficient }).assertRight({ status: 'found', allocation });
  }
  assert.ok(merged > 150);
});

test('the same holds with money', async () => {
  const random = seededRandom(52);
  for (let round = 0; round < 80; round++) {
    const drawn = randomMoneyQuestion(random);
    const question = { ...drawn, instance: withTwinTypes(random, drawn.instance) };
    const options = { ...question, alternative: false, certificate: true, timeLimit: Infinity };
    const result = await solve(question.instance, options);
    new MoneyBruteForce(question).assertRight(result);
    assert.ok(verify(question.instance, result.certificate).valid, batchLine(question));
  }
});

function afterTrade(allocation, moves) {
  const rival = allocation.map((bundle) => [...bundle]);
  for (const { from, to, item, copies } of moves) {
    if (from !== null) rival[from][item] -= BigInt(copies);
    if (to !== null) rival[to][item] += BigInt(copies);
  }
  return rival;
}

test('a check agrees with the brute force, and its witnesses speak of the types as they were given', async () => {
  const random = seededRandom(53);
  const kinds = new Set();
  for (let round = 0; round < 600; round++) {
    const question = { ...twinQuestion(random), objective: undefined };
    const brute = new BruteForce(question);
    const { world } = brute;
    if (world.admissible.length === 0) continue;
    const allocation = pick(random, world.admissible);
    const context = batchLine({ ...question, allocation });
    for (const { notion, holds, witness } of (await check(question.instance, allocation, question)).checks) {
      assert.equal(holds, brute.holds(notion, allocation), `${notion}: ${context}`);
      const { without, part, envies, moves, rival } = witness ?? {};
      for (const [kind, given] of Object.entries({ without, part, moves, rival })) if (given) kinds.add(kind);
      if (without) assert.ok(allocation[without.holder][without.item] > 0n, context);
      for (const [item, copies] of part?.entries() ?? []) assert.ok(copies <= allocation[envies][item], context);
      for (const left of rival ? world.pile(rival.map((row) => row.map(BigInt))) : []) assert.ok(left >= 0n, context);
      if (!moves) continue;
      const traded = afterTrade(allocation, moves);
      assert.ok(world.isAdmissible(traded), context);
      if (notion === 'pareto-given') assert.deepEqual(world.pile(traded), world.pile(allocation), context);
    }
  }
  assert.equal(kinds.size, 4);
});

test('eighteen single chores of three kinds take the same work as three types of six', async () => {
  const kinds = [
    [-3, -5, -8],
    [-4, -5, -7],
    [-3, -6, -7],
    [-4, -4, -9],
    [-3, -5, -7],
  ];
  const options = { stats: true, alternative: false, timeLimit: Infinity };
  const counted = await solve({ values: kinds, counts: [6, 6, 6] }, options);
  const single = await solve({ values: kinds.map((row) => listOf(18, (item) => row[item % 3])) }, options);
  const outline = ({ status, stats }) => [status, stats.steps.map(({ work }) => work)];
  assert.deepEqual(outline(single), outline(counted));
});
