import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../src/api/solve.js';
import { generateRequest } from '../../src/experiments/generators/generate.js';
import { BruteForce } from '../support/brute-force.js';
import { loadCases } from '../support/cases.js';

const ask = ({ instance, fair, efficient }, options = {}) =>
  solve(instance, { fair, efficient, timeLimit: Infinity, ...options });

test('asked for EF1 where envy must remain, the default has the least envy in nine cases of ten', async () => {
  const tally = { cases: 0, polished: 0, plain: 0 };
  for (const { instance, efficient, expected } of loadCases('core')) {
    const question = { instance, fair: ['ef1'], efficient };
    const brute = new BruteForce(question);
    if (expected.status !== 'none' || brute.solutions.length < 2) continue;
    const least = `${brute.optimum('min-envy')}`;
    const [polished, plain] = [await ask(question), await ask(question, { polish: false })];
    brute.assertRight(polished);
    tally.cases++;
    if (`${brute.value('min-envy', polished.allocation)}` === least) tally.polished++;
    if (`${brute.value('min-envy', plain.allocation)}` === least) tally.plain++;
  }
  assert.ok(tally.cases > 50 && tally.polished >= 0.9 * tally.cases, JSON.stringify(tally));
  assert.ok(tally.plain < 0.9 * tally.cases, 'it can be switched off');
});

test('under limits and other notions, a polished answer qualifies, has no more envy, and comes again', async () => {
  const cases = [...loadCases('limits'), ...loadCases('extras'), ...loadCases('notions')];
  let improved = 0;
  for (const question of cases.filter(
    ({ objective, expected }, at) => !objective && expected.status === 'found' && at % 7 === 0,
  )) {
    const brute = new BruteForce(question);
    const [polished, plain] = [await ask(question), await ask(question, { polish: false })];
    brute.assertRight(polished);
    assert.deepEqual(await ask(question), polished);
    if (question.fair?.some((name) => name.startsWith('feasible'))) continue;
    const order = brute.compare('min-envy', polished.allocation, plain.allocation);
    assert.ok(order >= 0, question.id);
    improved += order > 0 ? 1 : 0;
  }
  assert.ok(improved > 5, `${improved}`);
});

test('among divisions without envy, the worst off gets the most', async () => {
  const values = [
    [10, 8, 1, 1],
    [30, 30, 30, 90],
  ];
  const { allocation } = await solve({ values });
  assert.deepEqual(allocation, [
    [1n, 1n, 1n, 0n],
    [0n, 0n, 0n, 1n],
  ]);
});

test('whoever gets a house that is worth more than the rest gets nothing else, in the next best too', async () => {
  for (let index = 0; index < 6; index++) {
    const { values } = generateRequest('buyout', 1, index, { agents: [3, 4], items: [12, 25] }).instance;
    for (const { allocation } of [await solve({ values }, { fair: ['ef1'] }), (await solve({ values })).alternative]) {
      const bundle = allocation.find(([house]) => house === 1n);
      assert.equal(bundle.filter(Boolean).length, 1, `${index}`);
    }
  }
});
