import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BruteForce } from '../support/brute-force.js';
import { answer, loadCases } from '../support/cases.js';
import { assertPlainlyRight } from '../support/recheck.js';

for (const name of ['core', 'notions', 'extras', 'limits'] as const) {
  test(`the brute force reproduces the known answers of ${name}.jsonl, and accepts those of solve`, async () => {
    for (const known of loadCases(name)) {
      const brute = new BruteForce(known);
      assert.equal(brute.solutions.length, known.expected.solutions, known.id);
      const result = await answer(known);
      assert.deepEqual([result.status, result.objective], [known.expected.status, known.expected.objective], known.id);
      brute.assertRight(result);
    }
  });
}

test('the verdicts of huge.jsonl are right, and their allocations pass the plain definitions', async () => {
  for (const known of loadCases('huge')) {
    const { status, allocation } = await answer(known);
    assert.equal(status, known.expected.status, known.id);
    if (allocation) assertPlainlyRight(known, allocation);
  }
});
