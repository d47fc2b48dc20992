import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../src/api/solve.js';
import { generateRequest } from '../../src/experiments/generators/generate.js';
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

test('the proof of nash among many copies takes about as much work as the search', async () => {
  const work = { certifying: 0, solving: 0 };
  for (let index = 0; index < 4; index++) {
    const { instance } = generateRequest('portfolio', 1, index);
    const options = { fair: [], objective: 'nash', certificate: true, stats: true, timeLimit: Infinity };
    const { certificate, stats } = await solve(instance, options);
    assert.ok(assertProved(instance, certificate).claim.objective.optimal);
    for (const step of stats.steps) work[step.step === 'certifying' ? step.step : 'solving'] += step.work;
  }
  assert.ok(work.certifying < 5 * work.solving, JSON.stringify(work));
});
