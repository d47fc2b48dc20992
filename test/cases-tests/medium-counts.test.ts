// No certificate covers the optimum of nash or leximin, and their bounds round only once the counts are in the tens.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../src/api/solve.js';
import { type Random, randomInteger, seededRandom } from '../../src/numbers/random.js';
import { BruteForce } from '../support/brute-force.js';
import { listOf, pick } from '../support/random-questions.js';

/** The agents, and the most copies of each type: some thousands of allocations in all. */
const SIZES: [number, number[]][] = [
  [2, [300, 20]],
  [2, [60, 60, 1]],
  [2, [18, 18, 18]],
  [3, [40, 3]],
  [3, [12, 10]],
];

function mediumInstance(random: Random, withChores: boolean) {
  const [agents, most] = pick(random, SIZES);
  const counts = most.map((count) => randomInteger(random, Math.ceil(count / 2), count));
  const top = pick(random, [9, 100, 10 ** 6]);
  const unit = pick(random, [1n, 1n, 10n ** 20n]);
  const randomValue = () => BigInt(randomInteger(random, withChores ? -top : 0, top)) * unit + (unit > 1n ? 1n : 0n);
  const common = counts.map(randomValue);
  const someLimit = (count: number) => (random() < 0.15 ? randomInteger(random, 0, count) : null);
  return {
    counts,
    values: listOf(agents, () => (random() < 0.3 ? common : counts.map(randomValue))),
    capacities: listOf(agents, () => someLimit(counts[0])),
    atMost: listOf(agents, () => counts.map(someLimit)),
  };
}

for (const objective of ['nash', 'leximin']) {
  test(`${objective} agrees with the brute force at tens and hundreds of copies`, async () => {
    const random = seededRandom(3);
    for (let round = 0; round < 60; round++) {
      const instance = mediumInstance(random, objective === 'leximin' && round % 3 === 0);
      const question = {
        instance,
        fair: pick(random, [[], [], ['ef1'], ['prop']]),
        efficient: ['complete'],
        objective,
      };
      new BruteForce(question).assertRight(await solve(instance, { ...question, alternative: false }));
    }
  });
}

test('a split does not crawl where the relaxed point lies just below its lower limit', async () => {
  const row = [702120, 969227, 62999, 51325740];
  const instance = {
    counts: [5, 7, 7, 1],
    values: [row.map((value) => 3 * value), row, row],
    entitlements: [2, 3, 3],
    capacities: [null, 1, null],
  };
  const { objective } = await solve(instance, { fair: ['ef1'], objective: 'nash' });
  assert.deepEqual(objective, ['3', '4399316804187453780000']);
});
