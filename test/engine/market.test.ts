import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateInstance } from '../../src/experiments/generators/generate.js';
import { finish } from '../../src/linear/task.js';
import { seededRandom } from '../../src/numbers/random.js';
import { solveDefinite } from '../../src/prices/market/definite-system.js';
import { marketPoint } from '../../src/prices/market/equilibrium.js';
import { supportingWeights } from '../../src/prices/supporting-weights.js';
import { toProblem } from '../../src/problem/problem.js';
import { readInstance } from '../../src/problem/validate.js';
import { repairToEf1 } from '../../src/propose/ef1-repair/repair.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { most } from '../support/brute-force-world.js';
import { listOf, pick, randomInstance } from '../support/random-questions.js';

const GOODS_FAMILIES = [
  'household',
  'estate',
  'few-copies',
  'portfolio',
  'astronomic',
  'market-price',
  'house-and-shares',
  'food-bank',
  'ratings',
];

const problemOf = (instance, complete = true) => toProblem(readInstance(instance), complete);

/** Written apart from the product's own check. */
function assertSupported(problem, { weights, allocation }, context) {
  assert.ok(
    weights.every((weight) => weight > 0n),
    context,
  );
  problem.counts.forEach((count, item) => {
    const bids = weights.map((weight, agent) => weight * problem.values[agent][item]);
    const price = most(problem.complete ? bids : [...bids, 0n]);
    const held = allocation.map((bundle) => bundle[item]);
    const left = held.reduce((rest, copies) => rest - copies, count);
    assert.ok(left === 0n || (left > 0n && !problem.complete && price === 0n), context);
    assert.ok(
      held.every((copies, agent) => copies === 0n || (copies > 0n && bids[agent] === price)),
      context,
    );
  });
}

function assertRepaired(instance) {
  const problem = problemOf(instance);
  const context = batchLine({ instance });
  const repaired = finish(repairToEf1(problem, finish(marketPoint(problem))));
  assert.ok(repaired, context);
  assertSupported(problem, repaired, context);
  assert.ok(new BruteForce({ instance }).holds('ef1', repaired.allocation), context);
}

/** Up to 7 agents, with many ties and zeros, and counts of very different sizes. */
function awkwardInstance(random, signs) {
  const agents = pick(random, [1, 2, 3, 4, 5, 7]);
  const sizes = pick(random, [
    [0n, 1n],
    [0n, 0n, 1n, 2n, 3n],
    [1n, 2n, 3n, 5n, 7n, 11n],
    [0n, 1n, 1000n, 10n ** 30n, 10n ** 30n + 1n],
  ]);
  const copies = pick(random, [[1n], [0n, 1n, 2n, 5n], [1n, 97n, 1000n], [1n, 3n, 10n ** 18n + 1n, 10n ** 60n + 7n]]);
  const counts = listOf(pick(random, [1, 2, 3, 5, 9]), () => pick(random, copies));
  const row = () => counts.map(() => pick(random, sizes) * pick(random, signs));
  const [common, alike] = [row(), pick(random, [0, 0, 0.5, 1])];
  return {
    counts,
    values: listOf(agents, () => (random() < alike ? common : row())),
    ...(random() < 0.4 && { entitlements: listOf(agents, () => pick(random, [1, 2, 3, '1/7', 1000, 10n ** 12n])) }),
  };
}

test('the market point is supported by its weights, for goods, chores and both', () => {
  const random = seededRandom(1);
  for (let round = 0; round < 900; round++) {
    const instance = awkwardInstance(random, [[1n], [-1n], [1n, -1n]][round % 3]);
    const problem = problemOf(instance, random() < 0.7);
    const point = finish(marketPoint(problem));
    assertSupported(problem, point, batchLine({ instance }));
    const repaired = finish(repairToEf1(problem, point));
    if (!repaired) continue;
    assertSupported(problem, repaired, batchLine({ instance }));
    assert.ok(new BruteForce({ instance }).holds('ef1', repaired.allocation), batchLine({ instance }));
  }
});

test('goods are always repaired to EF1, whatever the ties, counts and entitlements', () => {
  const random = seededRandom(2);
  for (let round = 0; round < 600; round++) assertRepaired(awkwardInstance(random, [1n]));
});

test('goods and chores together are nearly always repaired to EF1, and never wrongly', () => {
  const outcomes = listOf(60, (index) => {
    const { counts, values } = generateInstance(index % 2 ? 'estate' : 'few-copies', 15, index);
    const instance = { counts, values: values.map((row) => row.map((value, item) => (item % 2 ? value : -value - 1))) };
    const problem = problemOf(instance);
    const repaired = finish(repairToEf1(problem, finish(marketPoint(problem))));
    if (!repaired) return false;
    assertSupported(problem, repaired, batchLine({ instance }));
    assert.ok(new BruteForce({ instance }).holds('ef1', repaired.allocation), batchLine({ instance }));
    return true;
  });
  assert.ok(outcomes.filter(Boolean).length >= 55);
});

test('every family of goods is repaired to EF1, also at 10^60 times the counts', () => {
  for (const family of GOODS_FAMILIES) {
    for (let index = 0; index < 3; index++) {
      const { counts, values } = generateInstance(family, 31, index);
      assertRepaired({ counts, values });
      assertRepaired({ counts: counts.map((count, item) => BigInt(count) * 10n ** 60n + BigInt(item)), values });
    }
  }
});

test('the work of the market follows the digits of the counts, not their size', () => {
  const { counts, values } = generateInstance('portfolio', 5, 0);
  const workAt = (factor) => {
    const problem = problemOf({ counts: counts.map((count) => BigInt(count) * factor), values });
    return [...marketPoint(problem)].reduce((total, work) => total + work);
  };
  assert.ok(workAt(10n ** 60n) < 3 * workAt(1n));
});

test('supporting weights are found only for efficient allocations, and then support them', () => {
  const random = seededRandom(3);
  let supported = 0;
  for (let round = 0; round < 150; round++) {
    const { counts, values } = randomInstance(random, 100);
    const question = { instance: { counts, values }, efficient: round % 2 ? ['complete'] : [] };
    const problem = problemOf(question.instance, round % 2 === 1);
    const bruteForce = new BruteForce(question);
    for (const allocation of bruteForce.world.admissible) {
      const weights = finish(supportingWeights(problem, allocation));
      if (!weights) continue;
      supported++;
      assertSupported(problem, { weights, allocation }, batchLine(question));
      assert.ok(bruteForce.holds('pareto', allocation), batchLine(question));
    }
    assert.ok(finish(supportingWeights(problem, finish(marketPoint(problem)).allocation)), batchLine(question));
  }
  assert.ok(supported > 300);
});

test('with many copies, the market point is envy-free although some agents have no margin', () => {
  for (const family of ['portfolio', 'astronomic', 'food-bank']) {
    for (let index = 0; index < 8; index++) {
      const instance = generateInstance(family, 32, index, { copies: [10n ** 9n, 10n ** 10n] });
      const problem = problemOf(instance);
      const point = finish(marketPoint(problem));
      assertSupported(problem, point, `${family} ${index}`);
      assert.ok(new BruteForce({ instance }).holds('ef', point.allocation), `${family} ${index}`);
    }
  }
});

test('the system of a Newton step is solved, whether it is small enough to factor or not', () => {
  const random = seededRandom(9);
  for (const size of [3, 40, 200]) {
    const terms = listOf(size, () => {
      const vector = Float64Array.from({ length: size }, () => (random() < 0.2 ? random() : 0));
      return { factor: random(), vector, places: [...vector.keys()].filter((place) => vector[place] > 0) };
    });
    const diagonal = Float64Array.from({ length: size }, () => 1 + random());
    const wanted = listOf(size, () => random() - 0.5);
    const rightSide = wanted.map((entry, place) => entry * diagonal[place]);
    for (const { factor, vector, places } of terms) {
      const along = places.reduce((all, place) => all + vector[place] * wanted[place], 0);
      for (const place of places) rightSide[place] += factor * along * vector[place];
    }
    const solution = finish(solveDefinite({ diagonal, terms }, rightSide));
    for (const [place, entry] of wanted.entries()) assert.ok(Math.abs(solution[place] - entry) < 0.02, `size ${size}`);
  }
});
