import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../src/api/check.js';
import { seededRandom } from '../../src/numbers/random.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { listOf, pick, randomQuestion } from '../support/random-questions.js';

const instance = {
  counts: [1, 2],
  values: [
    [5, 1],
    [1, 3],
  ],
};
const entryOf = (result, name) => result.checks.find(({ notion }) => notion === name);

test('every verdict agrees with the brute force, and every failure has a witness', async () => {
  const random = seededRandom(9);
  for (let round = 0; round < 600; round++) {
    const drawn = randomQuestion(random, 200);
    const question = round % 3 ? { ...drawn, objective: undefined } : { instance: drawn.instance };
    const bruteForce = new BruteForce(question);
    if (bruteForce.world.admissible.length === 0) continue;
    const allocation = pick(
      random,
      random() < 0.5 && bruteForce.solutions.length > 0 ? bruteForce.solutions : bruteForce.world.admissible,
    );
    const context = batchLine({ ...question, allocation });
    const result = await check(question.instance, allocation, question);
    for (const { notion, holds, witness } of result.checks) {
      assert.equal(holds, bruteForce.holds(notion, allocation), `${notion}: ${context}`);
      assert.equal(witness === undefined, holds, `${notion}: ${context}`);
    }
    assert.equal(result.holds, bruteForce.solutions.includes(allocation), context);
  }
});

test('an allocation that is not admissible never passes', async () => {
  const random = seededRandom(10);
  for (let round = 0; round < 400; round++) {
    const question = { ...randomQuestion(random, 100), objective: undefined };
    const { world } = new BruteForce(question);
    const allocation = world.agents.map(() => world.items.map(() => pick(random, [0n, 0n, 1n, 2n])));
    if (world.isAdmissible(allocation)) continue;
    const { holds, checks } = await check(question.instance, allocation, question);
    assert.equal(holds, false, batchLine({ ...question, allocation }));
    assert.ok(checks.some(({ witness }) => ['bound', 'left-over'].includes(witness?.kind)));
  }
});

test('envy is named with its amount, and an improving trade is shown', async () => {
  const result = await check(
    instance,
    [
      [0, 2],
      [1, 0],
    ],
    { fair: ['ef'] },
  );
  assert.deepEqual(entryOf(result, 'ef').witness, { kind: 'envy', agent: 1, envies: 0, amount: '5' });
  const { kind, gains } = entryOf(result, 'pareto').witness;
  assert.equal(kind, 'trade');
  assert.ok(gains.every((gain) => BigInt(gain) >= 0n) && gains.some((gain) => BigInt(gain) > 0n));
});

test('without notions there is a scorecard, of which only the default notions count', async () => {
  const result = await check(
    {
      values: [
        [10, 9],
        [1, 1],
      ],
      counts: [1, 3],
    },
    [
      [1, 1],
      [0, 2],
    ],
  );
  assert.deepEqual(
    result.checks.filter(({ extra }) => !extra).map(({ notion }) => notion),
    ['ef', 'complete', 'pareto'],
  );
  assert.deepEqual(
    result.checks.filter(({ extra }) => extra).map(({ notion }) => notion),
    ['efx', 'ef1', 'prop', 'prop1', 'mms', 'maximin'],
  );
  assert.equal(entryOf(result, 'maximin').holds, false);
  assert.equal(result.holds, true);
});

test('copies left over fail complete, and the other notions are still judged', async () => {
  const result = await check(instance, [
    [1, 0],
    [0, 1],
  ]);
  assert.deepEqual(entryOf(result, 'complete').witness, { kind: 'left-over', item: 1, copies: '1' });
  assert.deepEqual(
    ['ef', 'pareto'].map((name) => entryOf(result, name).holds),
    [true, false],
  );
});

test('more copies than exist is reported first', async () => {
  const { checks } = await check(instance, [
    [1, 1],
    [0, 2],
  ]);
  const witness = { kind: 'bound', rule: 'count', item: 1, actual: '3', limit: '2' };
  assert.deepEqual(checks[0], { notion: 'admissible', holds: false, witness });
});

test('out of time is undecided', async () => {
  const { holds, checks } = await check(
    instance,
    [
      [1, 0],
      [0, 2],
    ],
    { fair: ['ef'], timeLimit: 0 },
  );
  assert.deepEqual([holds, ...checks.map((entry) => entry.holds)], [null, null, null, null]);
});

test('a slow notion does not starve the others', async () => {
  const random = seededRandom(11);
  const row = listOf(60, () => `${Math.floor(random() * 1e15)}${Math.floor(random() * 1e15)}`);
  const allocation = listOf(2, (agent) => row.map((_, item) => (item % 2 === agent ? 1 : 0)));
  const controller = new AbortController();
  let reports = 0;
  const onProgress = () => ++reports === 3 && controller.abort();
  const options = { fair: ['maximin', 'mms', 'ef'], efficient: ['complete'], signal: controller.signal, onProgress };
  const result = await check({ values: [row, row] }, allocation, options);
  assert.deepEqual(
    ['ef', 'complete'].map((name) => entryOf(result, name).holds),
    [false, true],
  );
});

test('bad input is an error result', async () => {
  for (const [allocation, options] of [
    [[[1, 0]], {}],
    [
      [
        [1, -1],
        [0, 0],
      ],
      {},
    ],
    [null, {}],
    [
      [
        [1, 0],
        [0, 2],
      ],
      { fair: ['fe'] },
    ],
  ]) {
    assert.equal((await check(instance, allocation, options)).status, 'error');
  }
});
