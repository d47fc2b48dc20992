// Local search finds most small optima by itself, which would hide a bound that cuts off too much. So the goals of
// nash and leximin are asked directly for allocations that are known to meet them.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { CandidateSearch } from '../../src/decide/candidates.js';
import { atLeast, atMost, satisfies, variableForm } from '../../src/linear/rows.js';
import { finish } from '../../src/linear/task.js';
import { toRequest } from '../../src/notions/request.js';
import { compareIntegers, productOf } from '../../src/numbers/integers.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { reachingLevels } from '../../src/optimise/leximin/levels.js';
import { divisibleOptimum } from '../../src/optimise/nash/divisible-optimum.js';
import { productCuts } from '../../src/optimise/nash/product-cuts.js';
import { withinShortfall } from '../../src/optimise/nash/shortfall.js';
import { optimise } from '../../src/optimise/optimise.js';
import { readInstance } from '../../src/problem/validate.js';
import { BruteForce, batchLine } from '../support/brute-force.js';
import { answer, loadCases } from '../support/cases.js';
import { listOf, pick, randomInstance } from '../support/random-questions.js';

/** Random requests without notions, each with some admissible allocation. A graph keeps like-minded agents unordered. */
function* settings(seed: number, rounds: number, onlyGoods: boolean) {
  const random = seededRandom(seed);
  for (let round = 0; round < rounds; round++) {
    const instance = randomInstance(random);
    if (onlyGoods) instance.values = instance.values.map((row) => row.map((value) => value.replace('-', '')));
    const question = { instance, fair: [], efficient: random() < 0.5 ? ['complete'] : [] };
    const { world } = new BruteForce(question);
    if (world.admissible.length === 0) continue;
    yield { random, world, request: toRequest(readInstance(instance), question), context: batchLine(question) };
  }
}

function meets(request, goal, allocation): boolean {
  const fixed = allocation
    .flat()
    .flatMap((copies, cell) => [[atMost(variableForm(cell), copies)], [atLeast(variableForm(cell), copies)]]);
  return finish(new CandidateSearch(request).find({ ...goal, clauses: [...goal.clauses, ...fixed] })) !== null;
}

test('an allocation reaches its own levels, and no higher one', () => {
  for (const { random, world, request, context } of settings(42, 200, false)) {
    const allocation = pick(random, world.admissible);
    const levels = world
      .own(allocation)
      .toSorted(compareIntegers)
      .slice(0, randomInteger(random, 1, allocation.length));
    const reaches = (wanted) => meets(request, finish(reachingLevels(request.problem, wanted)), allocation);
    assert.deepEqual([reaches(levels), reaches(levels.with(-1, levels.at(-1) + 1n))], [true, false], context);
  }
});

test('neither the shortfall nor a product cut excludes an allocation with the product asked for', () => {
  for (const { random, world, request, context } of settings(43, 200, true)) {
    const positive = (z) => world.own(z).filter((value) => value > 0n);
    const served = Math.max(...world.admissible.map((z) => positive(z).length));
    if (served === 0) continue;
    const rivals = world.admissible.filter((z) => positive(z).length === served);
    const best = rivals.reduce((most, z) => (productOf(positive(z)) > productOf(positive(most)) ? z : most));
    const { problem } = request;
    for (const allocation of [best, pick(random, rivals)]) {
      const least = productOf(positive(allocation));
      assert.ok(
        meets(request, withinShortfall(problem, finish(divisibleOptimum(problem, served)), least), allocation),
        context,
      );
      for (const candidate of listOf(5, () => pick(random, rivals))) {
        const cuts = productCuts(problem, candidate, least);
        const passes = (z) => cuts.every((clause) => satisfies(z.flat(), clause));
        assert.deepEqual(
          [passes(allocation), passes(candidate)],
          [true, productOf(positive(candidate)) >= least],
          context,
        );
      }
    }
  }
});

test('nash and leximin finish at counts of up to 61 digits, whatever the order of the agents', async () => {
  const goods = loadCases('huge').filter(({ instance }) => instance.values.flat().every((value) => Number(value) >= 0));
  for (const { id, instance } of goods.slice(0, 12)) {
    for (const objective of ['nash', 'leximin']) {
      const forwards = await answer({ instance, fair: [], objective });
      const backwards = await answer({
        instance: { ...instance, values: instance.values.toReversed() },
        fair: [],
        objective,
      });
      assert.deepEqual([forwards.status, forwards.objective], ['found', backwards.objective], id);
    }
  }
});

test('the allocations offered along the way are efficient, though the search does not ask for that', () => {
  const random = seededRandom(44);
  let offered = 0;
  for (let round = 0; round < 12; round++) {
    const instance = { values: listOf(3, () => listOf(6, () => randomInteger(random, 0, 30))) };
    const question = { instance, fair: [], objective: 'leximin' };
    const brute = new BruteForce(question);
    const request = toRequest(readInstance(instance), question);
    const start = brute.world.admissible.find((z) => brute.holds('pareto', z));
    const onImproved = (better) => {
      offered++;
      assert.ok(brute.holds('pareto', better), batchLine(question));
    };
    finish(optimise(new CandidateSearch(request), request, start, onImproved));
  }
  assert.ok(offered > 0);
});
