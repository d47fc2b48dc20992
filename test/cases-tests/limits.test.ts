import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../src/api/check.js';
import { solve } from '../../src/api/solve.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { verify } from '../../src/proof/verify.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { answer } from '../support/cases.js';
import { listOf, pick, randomInstance, randomQuestion, withLimits } from '../support/random-questions.js';

const limited = (random, most) => randomQuestion(random, most, withLimits(random, randomInstance(random, most)));

test('under limits, every notion and objective agrees with the brute force, and the certificate verifies', async () => {
  const random = seededRandom(41);
  for (let round = 0; round < 400; round++) {
    const { instance, ...request } = limited(random, 600);
    const result = await solve(instance, { ...request, alternative: false, certificate: true, timeLimit: Infinity });
    new BruteForce({ instance, ...request }).assertRight(result);
    assert.ok(verify(instance, result.certificate).valid, batchLine({ instance, ...request }));
  }
});

test("the paper's method gives the same verdicts under limits", async () => {
  const random = seededRandom(42);
  for (let round = 0; round < 40; round++) {
    const question = {
      instance: withLimits(random, randomInstance(random, 60)),
      fair: [pick(random, ['ef', 'ef1'])],
      efficient: ['pareto'],
    };
    const options = { ...question, method: 'pilp', alternative: false, timeLimit: Infinity };
    new BruteForce(question).assertRight(await solve(question.instance, options));
  }
});

test('feasible envy is judged rightly where the best part takes an integer program', async () => {
  const random = seededRandom(43);
  const verdicts = new Set();
  for (let round = 0; round < 60; round++) {
    const sizes = () => listOf(3, () => randomInteger(random, 1, 7));
    const instance = {
      counts: [12, 12, 12],
      values: listOf(2, () => listOf(3, () => randomInteger(random, 1, 9))),
      limits: listOf(2, () => ({ agents: [0], sizes: sizes(), atMost: randomInteger(random, 40, 60) })),
    };
    const allocation = [listOf(3, () => BigInt(randomInteger(random, 1, 2))), [10n, 10n, 10n]];
    instance.entitlements = [1, randomInteger(random, 2, 4)];
    for (const notion of ['feasible-ef', 'feasible-ef1']) {
      const request = { fair: [notion], efficient: [] };
      const { holds } = await check(instance, allocation, request);
      assert.equal(
        holds,
        new BruteForce({ instance, ...request }).holds(notion, allocation),
        batchLine({ instance, allocation }),
      );
      verdicts.add(holds);
    }
  }
  assert.deepEqual(verdicts, new Set([true, false]));
});

test('feasible envy is decided at any size of count', async () => {
  const big = 10n ** 30n;
  const instance = {
    counts: [3n * big, 4n * big],
    values: [
      [5, 2],
      [3, 3],
    ],
    capacities: [big, 6n * big],
  };
  for (const fair of ['feasible-ef', 'feasible-ef1']) {
    const { allocation } = await answer({ instance, fair: [fair] });
    assert.ok(allocation[0][0] >= big - 1n && allocation[0][0] + allocation[0][1] === big);
  }
  assert.equal((await answer({ instance, fair: ['ef1'] })).status, 'none');
});
