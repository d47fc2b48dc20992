import assert from 'node:assert/strict';
import { test } from 'node:test';
import { check } from '../../src/api/check.js';
import { solve } from '../../src/api/solve.js';
import { CandidateSearch } from '../../src/decide/candidates.js';
import { generateInstance } from '../../src/experiments/generators/generate.js';
import { exchangeToEf1 } from '../../src/fallback/exchanges.js';
import { Fallback } from '../../src/fallback/fallback.js';
import { leastEnvy } from '../../src/fallback/few-goods.js';
import { pickInTurns } from '../../src/fallback/picking.js';
import { finish } from '../../src/linear/task.js';
import { minEnvy } from '../../src/notions/definitions/objectives/margin.js';
import { toRequest } from '../../src/notions/request.js';
import { seededRandom } from '../../src/numbers/random.js';
import { formatRational } from '../../src/numbers/rational.js';
import { hasOnlyGoods, toProblem } from '../../src/problem/problem.js';
import { readInstance } from '../../src/problem/validate.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { listOf, pick, randomInstance, randomQuestion } from '../support/random-questions.js';

const exists = (instance, fair, efficient) => new BruteForce({ instance, fair, efficient }).solutions.length > 0;

function assertTrue(question, { fair, efficient, allocation, optimised }) {
  const claimed = new BruteForce({ instance: question.instance, fair, efficient });
  const context = batchLine(question);
  assert.ok(claimed.world.isAdmissible(allocation), context);
  for (const notion of claimed.notions) assert.ok(claimed.holds(notion, allocation), `not ${notion}: ${context}`);
  if (optimised) assert.deepEqual(optimised.value, claimed.value(optimised.name, allocation), context);
  if (optimised?.optimal) assert.deepEqual(optimised.value, claimed.optimum(optimised.name), context);
}

function assertStrongest(question, { fair, efficient, optimised }) {
  const { instance } = question;
  const context = batchLine(question);
  const complete = question.efficient.includes('complete') && exists(instance, [], ['complete']) ? ['complete'] : [];
  assert.equal(efficient.includes('complete'), complete.length > 0, context);
  const hasChores = !hasOnlyGoods(toProblem(readInstance(instance), false));
  if (hasChores && question.efficient.includes('complete') && complete.length === 0) {
    assert.ok(optimised?.name === 'fewest-left' && optimised.optimal, context);
    assert.equal(fair.includes('ef1'), exists(instance, ['ef1'], []), context);
    return 'most chores';
  }
  const strongest = ['efx', 'ef1'].find((notion) => exists(instance, [notion], [...complete, 'pareto']));
  if (strongest) assert.ok(fair.includes(strongest) && efficient.includes('pareto'), context);
  else if (!fair.includes('ef1') && !fair.includes('feasible-ef1'))
    assert.ok(optimised?.name === 'min-envy' && optimised.optimal, context);
  return strongest ?? 'least envy';
}

test('the alternative is true, and is EFX, else EF1, with Pareto wherever that exists', async () => {
  const random = seededRandom(5);
  const seen = new Set();
  for (let round = 0; round < 500; round++) {
    const drawn = randomQuestion(random, 300);
    const question = { ...drawn, fair: [...drawn.fair, pick(random, ['ef', 'ef', 'prop', 'efx0'])] };
    const { status, alternative } = await solve(question.instance, question);
    if (status === 'found') continue;
    assert.equal(status, 'none', batchLine(question));
    assert.equal(Boolean(alternative), exists(question.instance, [], []), batchLine(question));
    if (!alternative) continue;
    assertTrue(question, alternative);
    seen.add(assertStrongest(question, alternative));
  }
  assert.deepEqual([...seen].sort(), ['ef1', 'efx', 'least envy', 'most chores']);
});

test('for a few goods the least envy is found and proved, with any entitlements, zeros and copies', async () => {
  const random = seededRandom(11);
  let proved = 0;
  for (let round = 0; round < 250; round++) {
    const agents = pick(random, [2, 3, 3, 4]);
    const counts = listOf(pick(random, [2, 3, 4]), () => pick(random, agents > 3 ? [0, 1, 1, 1] : [0, 1, 1, 1, 2]));
    const values = listOf(agents, () => counts.map(() => pick(random, [0, 0, 1, 2, 3, 5, 8, '7/2', 20])));
    const entitlements = round % 3 ? undefined : listOf(agents, () => pick(random, [1, 2, 3]));
    const question = { instance: { counts, values, entitlements }, efficient: round % 4 ? undefined : ['pareto'] };
    const { alternative } = await solve(question.instance, question);
    if (!alternative) continue;
    assertTrue(question, alternative);
    assertStrongest({ ...question, efficient: question.efficient ?? ['complete'] }, alternative);
    assert.equal(alternative.optimised.optimal, true, batchLine(question));
    proved++;
  }
  assert.ok(proved > 100);
});

test('the search for few goods agrees with the integer program on households', async () => {
  for (let index = 0; index < 12; index++) {
    const instance = generateInstance('household', 14, index, { agents: [3, 5] });
    const problem = toProblem(readInstance(instance), true);
    for (const upTo of ['efx', 'ef1'] as const) {
      const { allocation, proved } = leastEnvy(problem, upTo);
      const { objective } = await solve(instance, { fair: [upTo], objective: 'min-envy', timeLimit: Infinity });
      assert.ok(proved);
      assert.deepEqual(allocation ? minEnvy(problem).value(allocation).map(formatRational) : undefined, objective);
      if (allocation) assert.ok((await check(instance, allocation, { fair: [upTo] })).holds);
    }
  }
});

test('with no time at all there is still a true alternative wherever the bounds can be met', async () => {
  const random = seededRandom(6);
  for (let round = 0; round < 300; round++) {
    const question = randomQuestion(random, 200);
    const result = await solve(question.instance, { ...question, timeLimit: 0 });
    if (result.status === 'found') new BruteForce(question).assertRight(result);
    else if (result.alternative) assertTrue(question, result.alternative);
    else assert.ok(!exists(question.instance, [], []), batchLine(question));
  }
});

test('the least envy is chosen among the EFX allocations', async () => {
  const { alternative } = await solve({
    counts: [1, 10n ** 18n],
    values: [
      [10n ** 19n, 1],
      [10n ** 20n, 1],
    ],
  });
  assert.deepEqual(alternative.allocation, [
    [0n, 10n ** 18n],
    [1n, 0n],
  ]);
  assert.deepEqual(alternative.optimised, { name: 'min-envy', value: [`${9n * 10n ** 18n}`], optimal: true });
  assert.ok(alternative.fair.includes('efx'));
});

test('capacities too small for every copy give none, and an alternative that leaves some over', async () => {
  const result = await solve({
    counts: [3, 3],
    values: [
      [2, 1],
      [1, 2],
    ],
    capacities: [2, 2],
  });
  assert.equal(result.status, 'none');
  assert.equal(result.reason.kind, 'bounds');
  assert.deepEqual(result.alternative.allocation, [
    [2n, 0n],
    [0n, 2n],
  ]);
  assert.deepEqual(result.alternative.efficient, ['pareto']);
});

test('no alternative is given when it is turned off', async () => {
  const result = await solve({ values: [[1], [1]] }, { alternative: false });
  assert.equal(result.status, 'none');
  assert.ok(!('alternative' in result));
});

test('picking in turns finds an admissible allocation exactly when there is one', () => {
  const random = seededRandom(7);
  for (let round = 0; round < 1500; round++) {
    const question = { instance: randomInstance(random, 150), efficient: round % 3 ? ['complete'] : [] };
    const { world } = new BruteForce(question);
    const picked = finish(pickInTurns(toProblem(world.instance, world.complete)));
    assert.ok(picked ? world.isAdmissible(picked) : world.admissible.length === 0, batchLine(question));
  }
});

test('exchanges keep the bounds, and what they return is EF1', () => {
  const random = seededRandom(16);
  let mended = 0;
  for (let round = 0; round < 600; round++) {
    const question = { instance: randomInstance(random, 150), efficient: round % 3 ? ['complete'] : [] };
    const bruteForce = new BruteForce(question);
    const { world } = bruteForce;
    if (world.admissible.length === 0) continue;
    const start = pick(random, world.admissible);
    const result = finish(exchangeToEf1(toProblem(world.instance, world.complete), start));
    if (!result) continue;
    assert.ok(world.isAdmissible(result) && bruteForce.holds('ef1', result), batchLine(question));
    if (!bruteForce.holds('ef1', start)) mended++;
  }
  assert.ok(mended > 30);
});

test('seats on courses are shared out EF1 without any search', () => {
  for (let index = 0; index < 6; index++) {
    const { values } = generateInstance('estate', 2, index, { agents: [100, 100], items: [30, 30] });
    const atMost = values.map((row) => row.map(() => 1));
    const instance = { values, counts: listOf(30, () => 10), capacities: values.map(() => 4), atMost };
    const fallback = new Fallback(new CandidateSearch(toRequest(readInstance(instance))));
    for (const _ of fallback.securing) if (fallback.alternative?.fair.includes('ef1')) break;
    assert.ok(new BruteForce({ instance }).holds('ef1', fallback.alternative.allocation));
  }
});

test('picking in turns is EF1 for goods, for chores and for both, at any count', () => {
  const random = seededRandom(8);
  for (let round = 0; round < 400; round++) {
    const { values } = generateInstance('household', 8, round);
    const counts = listOf(values[0].length, () => pick(random, [1n, 2n, 7n, 10n ** 18n + 3n]));
    const signs = pick(random, [[1], [-1], [1, -1], [1, -1, -1, -1, -1]]);
    const instance = { counts, values: values.map((row) => row.map((value) => value * pick(random, signs))) };
    const picked = finish(pickInTurns(toProblem(readInstance(instance), true)));
    assert.ok(new BruteForce({ instance }).holds('ef1', picked), batchLine({ instance }));
  }
});

test('where there is no room for all the chores, the next best does as many as there is room for', async () => {
  const instance = {
    counts: [4, 3],
    values: [
      [-1, -3],
      [-2, -1],
    ],
    capacities: [3, 3],
  };
  const { status, alternative } = await solve(instance, { fair: ['ef1'] });
  assert.deepEqual([status, alternative.optimised.value], ['none', ['1']]);
  assert.ok(alternative.efficient.includes('pareto-given'));
  assertTrue({ instance }, alternative);
});
