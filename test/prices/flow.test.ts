import assert from 'node:assert/strict';
import { test } from 'node:test';
import { generateRequest } from '../../src/experiments/generators/generate.js';
import { finish } from '../../src/linear/task.js';
import { inadmissibility } from '../../src/notions/admissible.js';
import { weightsProve } from '../../src/notions/weights.js';
import { dot } from '../../src/numbers/integers.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { maximiseWeighted } from '../../src/prices/flow/weighted-flow.js';
import { toProblem } from '../../src/problem/problem.js';
import { readInstance } from '../../src/problem/validate.js';
import { batchLine } from '../support/brute-force.js';
import { most, World } from '../support/brute-force-world.js';
import { listOf, pick, randomInstance, withLimits } from '../support/random-questions.js';

test('the flow has the largest weighted sum, and its multipliers prove it', () => {
  const random = seededRandom(151);
  const seen = { optimum: 0, nothing: 0, noFlow: 0 };
  for (let round = 0; round < 800; round++) {
    const bare = randomInstance(random, 300);
    const input = round % 3 === 0 ? bare : withLimits(random, bare);
    const world = new World(readInstance(input), random() < 0.5);
    const problem = toProblem(world.instance, world.complete);
    const scale = pick(random, [1n, 1n, 10n ** 18n, 10n ** 400n]);
    const weights = listOf(
      problem.agentCount,
      () => scale * BigInt(randomInteger(random, 1, 3)) + BigInt(random() < 0.5),
    );
    const context = `${batchLine({ instance: input })} ${world.complete} ${weights}`;
    const optimum = finish(maximiseWeighted(problem, weights));
    seen[optimum ? 'optimum' : optimum === null ? 'nothing' : 'noFlow']++;
    if (optimum === undefined) assert.ok(input.limits, context);
    if (optimum === null) assert.equal(world.admissible.length, 0, context);
    if (!optimum) continue;
    const sumOf = (allocation) => dot(weights, world.own(allocation));
    assert.ok(world.isAdmissible(optimum.allocation), context);
    assert.equal(sumOf(optimum.allocation), most(world.admissible.map(sumOf)), context);
    if (optimum.multipliers.some(([row]) => problem.terms.rows[row].coefficients[0] ** 2n !== 1n)) continue;
    assert.ok(weightsProve(problem, optimum.allocation, weights, optimum.multipliers), context);
  }
  assert.ok(seen.optimum > 400 && seen.nothing > 50 && seen.noFlow > 5, JSON.stringify(seen));
});

test('capacities, barred cells and time slots form a flow', () => {
  for (const family of ['trucks', 'agencies', 'roster', 'courses', 'reviewers', 'timetable']) {
    const { instance } = generateRequest(family, 151, 0);
    const problem = toProblem(readInstance(instance), family !== 'timetable');
    const weights = listOf(problem.agentCount, (agent) => BigInt(10 + (agent % 7)));
    const { allocation, multipliers } = finish(maximiseWeighted(problem, weights));
    assert.equal(inadmissibility(problem, allocation), null, family);
    assert.ok(weightsProve(problem, allocation, weights, multipliers), family);
  }
});

test('the work of a flow does not grow with the counts', () => {
  const { instance } = generateRequest('trucks', 151, 1);
  const workAt = (factor) => {
    const times = (amounts) => amounts.map((amount) => BigInt(amount) * factor);
    const input = { ...instance, counts: times(instance.counts), capacities: times(instance.capacities) };
    const problem = toProblem(readInstance(input), true);
    return [...maximiseWeighted(problem, problem.entitlements)].reduce((total, work) => total + work);
  };
  assert.ok(workAt(10n ** 60n) < 1.5 * workAt(1n));
});
