import assert from 'node:assert/strict';
import { test } from 'node:test';
import { checkInstance } from '../../src/api/check.js';
import { solve } from '../../src/api/solve.js';
import { reduce } from '../../src/decide/pilp-method/sentence.js';
import { finish } from '../../src/linear/task.js';
import { toRequest } from '../../src/notions/request.js';
import { seededRandom } from '../../src/numbers/random.js';
import { sentenceOf } from '../../src/pilp/claim.js';
import { sentenceToJson } from '../../src/pilp/json.js';
import { readInstance } from '../../src/problem/validate.js';
import { BruteForce } from '../support/brute-force.js';
import { MoneyBruteForce } from '../support/brute-force-money.js';
import { loadCases } from '../support/cases.js';
import {
  listOf,
  pick,
  randomInstance,
  randomMoneyQuestion,
  randomNames,
  withLimits,
} from '../support/random-questions.js';
import { hasSentence, isLinear } from '../support/sentences.js';

const byPilp = ({ instance, fair, efficient, objective }) =>
  solve(instance, { fair, efficient, objective, method: 'pilp', alternative: false, timeLimit: Infinity });

test('the sentence has the rows of the paper', () => {
  const request = toRequest(readInstance({ counts: [5], values: [['1/2'], [3]] }), { efficient: ['pareto'] });
  const { A, integers, Q } = JSON.parse(sentenceToJson(finish(sentenceOf(finish(reduce(request))))));
  assert.deepEqual(A, [
    [1, 1],
    [-1, 0],
    [0, -1],
    [-1, 0],
    [0, -6],
    [-1, -6],
  ]);
  assert.equal(integers, 2);
  const rows = Q.matrix.map((line, row) => [...line, Q.rhs[row]]);
  assert.deepEqual(rows[10], [0, 0, 0, 0, 0, 1, 1, 6, -1], '(11), with the 1 that (4) needs');
  assert.deepEqual(
    rows.slice(12).map((row) => row.slice(6)),
    [
      [1, 1, 5],
      [-1, 0, 0],
      [0, -1, 0],
      [-1, 1, 0],
      [6, -6, 0],
    ],
  );
});

test('all the core cases, and the linear ones among the other small cases', async () => {
  for (const known of [
    ...loadCases('core'),
    ...['notions', 'extras', 'limits'].flatMap(loadCases).filter(hasSentence),
  ]) {
    const { status, allocation } = await byPilp(known);
    assert.equal(status, known.expected.status, known.id);
    if (allocation) new BruteForce(known).assertRight({ status, allocation });
  }
});

test('the cases with huge counts', async () => {
  for (const { id, instance, fair, efficient, expected } of loadCases('huge')) {
    const { status, allocation } = await byPilp({ instance, fair, efficient });
    assert.equal(status, expected.status, id);
    if (!allocation) continue;
    const checked = await checkInstance(readInstance(instance), allocation, { fair, efficient, timeLimit: Infinity });
    assert.equal(checked.holds, true, id);
  }
});

test('every linear notion, with entitlements, bounds and limits, agrees with brute force', async () => {
  for (let seed = 0; seed < 400; seed++) {
    const random = seededRandom(seed);
    const plain = randomInstance(random, 300);
    const instance = seed % 3 === 0 ? withLimits(random, plain) : plain;
    const names = randomNames(random, instance);
    const rivals = pick(random, [
      [],
      ['pareto', pick(random, names.efficient)],
      ...names.efficient.map((name) => [name]),
    ]);
    const question = {
      instance,
      fair: listOf(pick(random, [0, 1, 1, 1, 2]), () => pick(random, names.fair.filter(isLinear))),
      efficient: [...(random() < 0.5 ? ['complete'] : []), ...rivals],
    };
    new BruteForce(question).assertRight(await byPilp(question));
  }
});

test('requests with money agree with their known verdicts and with brute force', async () => {
  for (const known of loadCases('money').filter(hasSentence))
    assert.equal((await byPilp(known)).status, known.expected.status, known.id);
  const random = seededRandom(1);
  for (let round = 0; round < 60; round++) {
    const question = { ...randomMoneyQuestion(random), objective: undefined };
    new MoneyBruteForce(question).assertRight(await byPilp(question));
  }
});

test('envy of what one could take is decided at any count', async () => {
  const many = 10n ** 20n;
  const instance = {
    counts: [3n * many, 2n * many],
    values: [
      [3, 1],
      [2, 5],
    ],
    limits: [{ agents: [0], sizes: [1, 1], atMost: many }],
  };
  const request = { fair: ['feasible-ef'], efficient: ['complete', 'pareto'] };
  const { allocation } = await byPilp({ instance, ...request });
  assert.equal((await checkInstance(readInstance(instance), allocation, request)).holds, true);
  assert.equal((await byPilp({ instance, ...request, fair: ['ef'] })).status, 'none');
});

test('what has no sentence is refused, with a way out', async () => {
  const instance = { values: listOf(24, (agent) => [agent + 1, 2]) };
  const refusals = [
    [{ fair: ['mms'] }, /"mms" cannot be listed/],
    [{ fair: ['ef', 'maximin'] }, /"maximin" cannot be listed/],
    [{ fair: ['group-ef1:2:2'] }, /"group-ef1:2:2" cannot be listed/],
    [{ objective: 'nash' }, /cannot optimise "nash"/],
    [{ efficient: ['pareto:2', 'pareto-given'] }, /cannot combine "pareto:2" with "pareto-given"/],
    [{ efficient: ['group-pareto:12'] }, /"group-pareto:12" has more than 2,000,000 terms/],
  ];
  for (const [request, cause] of refusals) {
    const { status, message } = await byPilp({ instance, ...request });
    assert.equal(status, 'error');
    assert.match(message, cause);
    assert.match(message, /method auto/);
  }
});
