import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../src/api/check.js';
import { solve } from '../../src/api/solve.js';
import { CandidateSearch } from '../../src/decide/candidates.js';
import { generateInstance } from '../../src/experiments/generators/generate.js';
import { toRequest } from '../../src/notions/request.js';
import { abs } from '../../src/numbers/integers.js';
import { parseRational } from '../../src/numbers/parse.js';
import { seededRandom } from '../../src/numbers/random.js';
import { add, compare, formatRational, multiply, ONE, subtract } from '../../src/numbers/rational.js';
import { Bound } from '../../src/optimise/bound.js';
import { optimise } from '../../src/optimise/optimise.js';
import { withAmounts } from '../../src/problem/division.js';
import { readInstance } from '../../src/problem/validate.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { MoneyBruteForce } from '../support/brute-force-money.js';
import {
  pick,
  randomInstance,
  randomMoneyQuestion,
  randomNames,
  randomQuestion,
  withLimits,
} from '../support/random-questions.js';

const SMALLEST_IS_BEST = ['min-welfare', 'min-envy', 'fewest-left', 'least-paid'];
const size = ({ num, den }) => ({ num: abs(num), den });

function assertBounds(objective, bound, optimum, context) {
  const order = bound.reduce(
    (sign, entry, rank) => sign || compare(parseRational(entry), parseRational(optimum[rank])),
    0,
  );
  assert.equal(bound.length, objective === 'nash' ? 2 : 1, context);
  assert.ok((SMALLEST_IS_BEST.includes(objective) ? -order : order) >= 0, `${bound} against ${optimum}: ${context}`);
}

/** The manual's table of promises. */
function assertWithinGap(objective, gap, result, context) {
  const [bound, value, part] = [
    result.bound.map(parseRational),
    result.objective.map(parseRational),
    parseRational(gap),
  ];
  if (objective !== 'nash') {
    return assert.ok(compare(size(subtract(bound[0], value[0])), multiply(part, size(value[0]))) <= 0, context);
  }
  const [{ num, den }, agents] = [add(ONE, part), value[0].num];
  assert.deepEqual(bound[0], value[0], context);
  assert.ok(compare(bound[1], multiply(value[1], { num: num ** agents, den: den ** agents })) <= 0, context);
}

/** Requests with an objective that have an answer: its optimum, any answer to start from, and a check of an answer. */
function* answerable(seed, rounds) {
  const random = seededRandom(seed);
  for (let round = 0; round < rounds; round++) {
    if (round % 4 === 0) {
      const question = { objective: 'leximin', ...randomMoneyQuestion(random) };
      const brute = new MoneyBruteForce(question, 12n);
      if (brute.solutions.length === 0 || question.instance.money.canPay.includes(null)) continue;
      const { z, p } = pick(random, brute.solutions);
      const start = withAmounts(
        readInstance(question.instance),
        z,
        p.map((num) => ({ num, den: 1n })),
      );
      const checkedValue = (result) =>
        brute.value(question.objective, brute.assertQualifies(result)).map(formatRational);
      yield { random, question, start, optimum: brute.best(question.objective, brute.solutions), checkedValue };
      continue;
    }
    const instance = round % 4 === 1 ? withLimits(random, randomInstance(random)) : randomInstance(random);
    const objective = pick(random, randomNames(random, instance).objectives);
    const question = { ...randomQuestion(random, undefined, instance), objective };
    const brute = new BruteForce(question);
    if (brute.solutions.length === 0) continue;
    const checkedValue = ({ allocation }) => {
      assert.ok(
        brute.solutions.some((z) => `${z}` === `${allocation}`),
        batchLine(question),
      );
      return brute.value(objective, allocation);
    };
    yield { random, question, start: pick(random, brute.solutions), optimum: brute.optimum(objective), checkedValue };
  }
}

test('the bound is true wherever the search is stopped, and ends at the optimum', () => {
  for (const { random, question, start, optimum } of answerable(61, 300)) {
    const request = toRequest(readInstance(question.instance), question);
    const bound = new Bound(request, parseRational(pick(random, ['0', '0', '0.1', '2'])));
    const seen = new Set([bound.value]);
    for (const _ of optimise(new CandidateSearch(request), request, start, () => {}, bound)) seen.add(bound.value);
    for (const value of seen) assertBounds(question.objective, value.map(formatRational), optimum, batchLine(question));
    if (bound.isOptimal) assert.deepEqual(bound.value.map(formatRational), optimum.slice(0, bound.value.length));
  }
});

test('with a gap, an answer qualifies, keeps the promise, and is called optimal only if it is', async () => {
  for (const { random, question, optimum, checkedValue } of answerable(62, 200)) {
    const gap = pick(random, ['0.001', '0.1', '1/2', '3']);
    const result = await solve(question.instance, { ...question, gap, alternative: false, timeLimit: Infinity });
    const context = batchLine({ ...question, gap });
    assert.deepEqual(result.objective, checkedValue(result), context);
    assertBounds(question.objective, result.bound, optimum, context);
    assertWithinGap(question.objective, gap, result, context);
    if (result.optimal) assert.deepEqual(result.objective, optimum, context);
  }
});

test('a gap is kept at large counts, where the search stops short of the optimum', async () => {
  const instance = generateInstance('food-bank', 64, 0, { agents: [12, 12], items: [12, 12] });
  for (const objective of ['nash', 'leximin']) {
    const within = (gap) => solve(instance, { fair: [], objective, gap, timeLimit: Infinity });
    const [rough, fine] = [await within('5%'), await within('0.05%')];
    assertWithinGap(objective, '0.05', rough, objective);
    assertWithinGap(objective, '0.0005', fine, objective);
    assertBounds(objective, rough.bound, fine.objective, objective);
    assert.deepEqual([rough.optimal, (await check(instance, rough, { fair: [] })).holds], [false, true]);
  }
});

test('a gap of 0 is the same as none', async () => {
  const instance = {
    values: [
      [3, 1, 4],
      [1, 5, 9],
    ],
  };
  const request = { fair: [], objective: 'nash' };
  assert.deepEqual(await solve(instance, { ...request, gap: '0%' }), await solve(instance, request));
});

test('an optimisation that is cancelled leaves the best so far, with a bound', async () => {
  const random = seededRandom(63);
  const values = Array.from({ length: 30 }, () => Array.from({ length: 30 }, () => 1000 + Math.floor(9000 * random())));
  const instance = { values, counts: values.map(() => 10_000) };
  const stop = new AbortController();
  const onProgress = ({ phase }) => phase === 'optimising' && stop.abort();
  const result = await solve(instance, { fair: [], objective: 'leximin', signal: stop.signal, onProgress });
  const { value, bound, optimal } = result.alternative.optimised;
  assert.deepEqual([result.status, optimal], ['unknown', false]);
  assert.ok(BigInt(value[0]) < BigInt(bound[0]) && BigInt(bound[0]) < 2n * BigInt(value[0]));
});
