import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateInstance } from '../../src/experiments/generators/generate.js';
import { check, resultToJson, solve, verify } from '../../src/index.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { total } from '../support/brute-force-world.js';
import { listOf } from '../support/random-questions.js';

const small = {
  counts: [1, 2],
  values: [
    [5, 1],
    [1, 3],
  ],
};

/** Three like-minded agents and 120 values of 40 digits, with a total that divides by 3: subset sum at its hardest. */
function hardInstance() {
  const random = seededRandom(12);
  const row = listOf(120, () => BigInt(listOf(40, () => randomInteger(random, 1, 9)).join('')));
  row[0] -= total(row) % 3n;
  return { values: [row, row, row] };
}

async function assertAlternativeHolds(instance, { alternative }) {
  const { fair, efficient, allocation } = alternative;
  assert.equal((await check(instance, allocation, { fair, efficient })).holds, true);
}

test('a result has bigint counts, and JSON with strings', async () => {
  const result = await solve(small, { objective: 'welfare' });
  const names = { fair: ['ef'], efficient: ['complete', 'pareto'] };
  assert.deepEqual(result, {
    status: 'found',
    allocation: [
      [1n, 0n],
      [0n, 2n],
    ],
    objective: ['11'],
    ...names,
  });
  assert.deepEqual(resultToJson(result).allocation, [
    ['1', '0'],
    ['0', '2'],
  ]);
  const none = JSON.parse(JSON.stringify(resultToJson(await solve({ values: [[1], [2]] }))));
  assert.deepEqual([none.allocation, none.alternative.allocation], [null, [['0'], ['1']]]);
});

test('a certificate verifies, whichever way the verdict was reached', async () => {
  const cases = [
    [small, {}],
    [{ values: [[1], [2]] }, {}],
    [{ ...small, capacities: [1, 1] }, {}],
    [{ values: [[1], [2]] }, { method: 'pilp' }],
    [small, { method: 'pilp' }],
  ];
  for (const [instance, options] of cases) {
    const { status, certificate } = await solve(instance, { ...options, certificate: true });
    assert.equal(verify(instance, certificate).claim?.status, status);
  }
});

test('bad input is an error result that says what is wrong', async () => {
  const cases = [
    [null, {}, /instance/i],
    [small, null, /options must be an object/],
    [small, { timeLimit: -1 }, /timeLimit/],
    [small, { timeLimit: '5' }, /timeLimit/],
    [small, { timelimit: 5 }, /Did you mean "timeLimit"/],
    [small, { fairness: ['ef1'] }, /Did you mean "fair"/],
    [small, { fair: 'ef' }, /list of names/],
    [small, { signal: {} }, /AbortSignal/],
    [small, { onProgress: 1 }, /onProgress/],
    [small, { alternative: 'no' }, /true or false/],
    [small, { method: 'fast' }, /"auto" or "pilp"/],
    [small, { method: 'pilp', objective: 'nash' }, /cannot optimise/],
  ];
  for (const [instance, options, message] of cases) {
    const result = await solve(instance, options);
    assert.deepEqual([result.status, result.allocation], ['error', null]);
    assert.match(result.message, message);
  }
});

test('out of time is unknown, with an alternative that is what it says', async () => {
  const instance = hardInstance();
  const result = await solve(instance, { timeLimit: 0.3 });
  assert.deepEqual([result.status, result.allocation], ['unknown', null]);
  await assertAlternativeHolds(instance, result);
});

test('progress is reported, timers run meanwhile, and a signal ends the search', async () => {
  const instance = hardInstance();
  const controller = new AbortController();
  const reports = [];
  const onProgress = (progress) => reports.push(progress) === 2 && setTimeout(() => controller.abort());
  const result = await solve(instance, { timeLimit: Infinity, signal: controller.signal, onProgress });
  assert.equal(result.status, 'unknown');
  assert.ok(reports.every(({ phase }) => phase === 'searching') && reports[0].seconds < reports[1].seconds);
  await assertAlternativeHolds(instance, result);
});

test('a call that was cancelled beforehand is unknown', async () => {
  assert.equal((await solve(small, { signal: AbortSignal.abort() })).status, 'unknown');
});

test('an objective that is cut short offers the best so far', async () => {
  const instance = hardInstance();
  const controller = new AbortController();
  const onProgress = ({ phase }) => phase === 'optimising' && controller.abort();
  const result = await solve(instance, { fair: [], objective: 'leximin', signal: controller.signal, onProgress });
  assert.equal(result.status, 'unknown');
  assert.deepEqual([result.alternative.optimised.name, result.alternative.optimised.optimal], ['leximin', false]);
  await assertAlternativeHolds(instance, result);
});

test('the answer does not depend on the time limit or on other calls running beside it', async () => {
  const instances = ['household', 'few-copies', 'chores'].flatMap((family) =>
    listOf(4, (index) => generateInstance(family, 13, index)),
  );
  const alone = [];
  for (const instance of instances) alone.push(await solve(instance, { timeLimit: 1000 }));
  assert.deepEqual(await Promise.all(instances.map((instance) => solve(instance, { timeLimit: Infinity }))), alone);
  assert.ok(alone.some(({ alternative }) => alternative));
});
