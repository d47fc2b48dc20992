// Rechecks answers where there are too many allocations to list.
import assert from 'node:assert/strict';
import type { Allocation } from '../../src/problem/allocation.js';
import { BruteForce, batchLine, type Question } from './brute-force.js';
import { total } from './brute-force-world.js';

const NEEDS_RIVALS = /^(mms|maximin|feasible)|pareto/;

/** Without bounds, a trade that improves one copy from each holding would improve the whole allocation. */
function isSampleEfficient({ instance, efficient }: Question, allocation: Allocation): boolean {
  const sample = allocation.map((bundle) => bundle.map((copies) => (copies > 0n ? 1n : 0n)));
  const counts = sample[0].map((_, item) => total(sample.map((bundle) => bundle[item])));
  return new BruteForce({ instance: { values: instance.values, counts }, efficient }).holds('pareto', sample);
}

/** Admissibility and every notion that speaks of no rival or part of a bundle in full, and Pareto efficiency against small trades. */
export function assertPlainlyRight(question: Question, allocation: Allocation): void {
  const brute = new BruteForce(question);
  const context = batchLine(question);
  assert.ok(brute.world.isAdmissible(allocation), `not admissible: ${context}`);
  for (const notion of brute.notions.filter((name) => !NEEDS_RIVALS.test(name))) {
    assert.ok(brute.holds(notion, allocation), `not ${notion}: ${context}`);
  }
  const { capacities, atLeast, atMost, limits } = question.instance;
  if (brute.notions.includes('pareto') && !capacities && !atLeast && !atMost && !limits) {
    assert.ok(isSampleEfficient(question, allocation), `not pareto: ${context}`);
  }
}
