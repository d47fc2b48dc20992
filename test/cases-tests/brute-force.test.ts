import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BruteForce } from '../support/brute-force.js';
import { loadCases } from '../support/cases.js';

for (const name of ['core', 'notions', 'extras'] as const) {
  test(`the brute force reproduces the counts of solutions and the optima of ${name}.jsonl`, () => {
    for (const known of loadCases(name)) {
      const brute = new BruteForce(known);
      assert.equal(brute.solutions.length, known.expected.solutions, known.id);
      if (known.objective && known.expected.status === 'found') {
        assert.deepEqual(brute.optimum(known.objective), known.expected.objective, known.id);
      }
    }
  });
}
