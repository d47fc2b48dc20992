import assert from 'node:assert/strict';
import { test } from 'node:test';
import { refuteChallenge } from '../../src/decide/judge.js';
import { generateInstance } from '../../src/experiments/generators/generate.js';
import { finish } from '../../src/linear/task.js';
import { toRequest } from '../../src/notions/request.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { bundlePrices } from '../../src/prices/bundle-prices.js';
import { supportingWeights } from '../../src/prices/supporting-weights.js';
import { readInstance } from '../../src/problem/validate.js';
import { checkRefutation } from '../../src/proof/refutation-check.js';
import { assertProved, certified } from '../proof/support.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { listOf, pick } from '../support/random-questions.js';

test('bundle prices are found only for efficient allocations, often where no weights are, and make a proof', () => {
  const random = seededRandom(61);
  let beyondWeights = 0;
  for (let round = 0; round < 25; round++) {
    const counts = pick(random, [
      [1, 1, 1, 1, 1],
      [2, 1, 2, 0],
      [3, 2],
    ]);
    const highest = pick(random, [2, 6, 100]);
    const instance = { counts, values: listOf(3, () => counts.map(() => randomInteger(random, 0, highest))) };
    const question = { instance, fair: [], efficient: round % 3 ? ['complete', 'pareto'] : ['pareto'] };
    const { problem, efficient } = toRequest(readInstance(instance), question);
    const brute = new BruteForce(question);
    for (const allocation of brute.world.admissible) {
      if (!finish(bundlePrices(problem, allocation))) continue;
      assert.ok(brute.holds('pareto', allocation), batchLine({ ...question, allocation }));
      if (finish(supportingWeights(problem, allocation))) continue;
      const pareto = efficient.at(-1);
      const [challenge] = pareto.challenges(allocation);
      checkRefutation(challenge.model, finish(refuteChallenge(problem, pareto, challenge, allocation)));
      beyondWeights++;
    }
  }
  assert.ok(beyondWeights > 50, `${beyondWeights}`);
});

test('twenty people with three things each get a division, with proof', async () => {
  for (const index of [18, 23]) {
    const instance = generateInstance('crowded', 7, index);
    const { result, certificate } = await certified({ instance });
    assert.equal(result.status, 'found');
    assertProved(instance, certificate);
  }
});
