import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Certifier } from '../../src/certify/certifier.js';
import { atLeast, variableForm } from '../../src/linear/rows.js';
import { finish } from '../../src/linear/task.js';
import { toRequest } from '../../src/notions/request.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { readInstance } from '../../src/problem/validate.js';
import { listOf, pick } from '../support/random-questions.js';
import { assertProved, certified } from './support.js';

const AGENTS = 16;
const random = seededRandom(1);
const fewLarge = (sign) =>
  listOf(AGENTS, () => [
    ...listOf(AGENTS - 1, () => sign * randomInteger(random, 1000, 1500)),
    ...listOf(AGENTS, () => sign * randomInteger(random, 1, 20)),
  ]);
const prices = [1, ...listOf(AGENTS, () => AGENTS * randomInteger(random, 1, 500))];

const QUESTIONS = {
  'too few goods to end envy': { instance: { values: fewLarge(1) } },
  'too few goods, which need not all be handed out': { instance: { values: fewLarge(1) }, efficient: ['pareto'] },
  'too few goods for proportional shares': { instance: { values: fewLarge(1) }, fair: ['prop'] },
  'too few chores to go round': { instance: { values: fewLarge(-1) } },
  'a total that does not divide': {
    instance: { counts: prices.map((price) => price ** 2), values: listOf(AGENTS, () => prices) },
  },
};

for (const [name, question] of Object.entries(QUESTIONS)) {
  test(`${name}: the proof has a few lemmas for each agent`, async () => {
    const { result, certificate } = await certified(question);
    assert.ok(result.reason);
    assert.equal(assertProved(question.instance, certificate).claim.status, 'none');
    assert.ok(certificate.refutation.lemmas.length <= 5 * AGENTS, `${certificate.refutation.lemmas.length} lemmas`);
  });
}

test('the proofs that are written without a search hold under chores, entitlements, bounds and missing types', async () => {
  const reasons = new Set();
  for (let round = 0; round < 300; round++) {
    const agents = randomInteger(random, 2, 5);
    const counts = listOf(randomInteger(random, 1, 7), () => pick(random, [0, 1, 1, 1, 1, 2]));
    const low = pick(random, [0, 0, -3]);
    const row = () => counts.map(() => randomInteger(random, low, pick(random, [4, 40])));
    const [common, isAlike] = [row(), random() < 0.25];
    const instance = {
      counts,
      values: listOf(agents, (agent) => (isAlike ? common.map((value) => value * (agent + 1)) : row())),
      ...(random() < 0.4 && { entitlements: listOf(agents, () => randomInteger(random, 1, 3)) }),
      ...(random() < 0.2 && { atMost: listOf(agents, () => counts.map(() => pick(random, [0, 1, null, null]))) }),
    };
    const efficient = pick(random, [['complete'], ['pareto'], ['complete', 'pareto']]);
    const { result, certificate } = await certified({ instance, efficient });
    assertProved(instance, certificate);
    reasons.add(result.reason?.kind ?? result.status);
  }
  for (const reason of ['scarce-goods', 'like-minded', 'none']) assert.ok(reasons.has(reason), reason);
});

test('needs are not taken on trust', () => {
  const bothNeedTheFirst = [0, 2].map((cell) => ({ row: atLeast(variableForm(cell), 1n) }));
  const certify = (instance, needs) => finish(new Certifier(toRequest(readInstance(instance))).noneAfresh(needs));
  const house = {
    values: [
      [9, 1],
      [8, 2],
    ],
  };
  assertProved(house, certify(house, bothNeedTheFirst.slice(1)));
  assert.throws(
    () =>
      certify(
        {
          values: [
            [9, 1],
            [2, 8],
          ],
        },
        bothNeedTheFirst,
      ),
    /search found/,
  );
});
