import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../src/api/solve.js';
import { seededRandom } from '../../src/numbers/random.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { loadCases } from '../support/cases.js';
import { randomQuestion } from '../support/random-questions.js';
import { assertProved, certified } from './support.js';

async function provedResult(question) {
  const { result, certificate } = await certified(question);
  const { claim } = assertProved(question.instance, certificate);
  const { status, fair, efficient, allocation, money } = result;
  const objective = status === 'found' &&
    question.objective && {
      name: question.objective,
      value: result.objective,
      optimal: true,
    };
  assert.deepEqual(claim, {
    status,
    fair,
    efficient,
    allocation,
    ...(money && { money }),
    ...(objective && { objective }),
  });
  return result;
}

for (const name of ['core', 'notions', 'extras', 'huge', 'limits', 'money'] as const) {
  test(`every ${name} case has a certificate that proves its known verdict`, async () => {
    for (const question of loadCases(name)) {
      const { status, objective } = await provedResult(question);
      assert.equal(status, question.expected.status, question.id);
      assert.deepEqual(objective, question.expected.objective, question.id);
    }
  });
}

test('random requests have certificates, and recording one does not change the answer', async () => {
  const random = seededRandom(1);
  for (let round = 0; round < 120; round++) {
    const question = randomQuestion(random, 200);
    const { instance, ...request } = question;
    const { certificate: _, ...result } = await provedResult(question);
    new BruteForce(question).assertRight(result);
    assert.deepEqual(result, await solve(instance, { ...request, alternative: false }), batchLine(question));
  }
});
