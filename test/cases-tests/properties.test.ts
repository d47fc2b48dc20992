import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseRational } from '../../src/numbers/parse.js';
import { seededRandom } from '../../src/numbers/random.js';
import { formatRational, multiply } from '../../src/numbers/rational.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { answer } from '../support/cases.js';
import { listOf, pick, randomNames, randomQuestion, shuffled } from '../support/random-questions.js';

/** These add or compare the values of different agents. */
const ACROSS_AGENTS = /^(margin|group-|maximin|welfare|min-welfare|nash|leximin|min-envy)/;

async function assertSameVerdict(question, changed) {
  const [before, after] = [await answer(question), await answer(changed)];
  assert.notEqual(before.status, 'error', batchLine(question));
  assert.deepEqual([after.status, after.objective], [before.status, before.objective], batchLine(changed));
}

function reordered(random, { values, counts, graph, entitlements, capacities, atLeast, atMost }) {
  const agents = shuffled(random, [...values.keys()]);
  const items = shuffled(random, [...counts.keys()]);
  const byAgent = (list) => list && agents.map((agent) => list[agent]);
  const byCell = (matrix) => byAgent(matrix)?.map((row) => items.map((item) => row[item]));
  const nameOf = (agent) => `heir ${9 - agent}`;
  return {
    agents: agents.map(nameOf),
    items: items.map((item) => `lot ${item}`),
    counts: items.map((item) => counts[item]),
    values: byCell(values),
    graph: graph.map((arc) => arc.map(nameOf)),
    entitlements: byAgent(entitlements),
    capacities: byAgent(capacities),
    atLeast: byCell(atLeast),
    atMost: byCell(atMost),
  };
}

test('random combinations of notions, objectives, entitlements and bounds agree with the brute force', async () => {
  const random = seededRandom(31);
  const statuses = [];
  for (let round = 0; round < 400; round++) {
    const question = randomQuestion(random);
    const result = await answer(question);
    new BruteForce(question).assertRight(result);
    statuses.push(result.status);
  }
  assert.deepEqual(new Set(statuses), new Set(['found', 'none']));
});

test('every objective that suits a random request reaches the optimum of the brute force', async () => {
  const random = seededRandom(32);
  for (let round = 0; round < 50; round++) {
    const request = randomQuestion(random);
    for (const objective of randomNames(random, request.instance).objectives) {
      const question = { ...request, objective };
      new BruteForce(question).assertRight(await answer(question));
    }
  }
});

test('renaming and reordering the agents and items changes neither verdict nor optimum', async () => {
  const random = seededRandom(33);
  for (let round = 0; round < 150; round++) {
    const question = randomQuestion(random, 20_000);
    await assertSameVerdict(question, { ...question, instance: reordered(random, question.instance) });
  }
});

test("scaling each agent's values changes no verdict, unless the request compares agents' values", async () => {
  const random = seededRandom(34);
  const questions = listOf(300, () => randomQuestion(random, 20_000)).filter(
    ({ fair, efficient, objective = '' }) =>
      ![...fair, ...efficient, objective].some((name) => ACROSS_AGENTS.test(name)),
  );
  assert.ok(questions.length > 50);
  for (const question of questions) {
    const values = question.instance.values.map((row) => {
      const factor = parseRational(pick(random, ['1', '7', '2/3', '0.001', '1000000000000000000001']));
      return row.map((value) => formatRational(multiply(factor, parseRational(value))));
    });
    await assertSameVerdict(question, { ...question, instance: { ...question.instance, values } });
  }
});
