// Examples from other people's papers and libraries. They are not ours to copy, so they lie beside the repository.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertProved, certified } from '../proof/support.js';
import { BruteForce } from '../support/brute-force.js';
import { readCases } from '../support/cases.js';
import { assertPlainlyRight } from '../support/recheck.js';

for (const known of readCases(new URL('../../../shared/cases/published.jsonl', import.meta.url))) {
  test(`${known.id} has its published verdict`, async () => {
    const { result, certificate } = await certified(known);
    assert.equal(result.status, known.expected.status);
    assertProved(known.instance, certificate);
    if (result.allocation) assertPlainlyRight(known, result.allocation);
    if (known.expected.solutions === undefined) return;
    const brute = new BruteForce(known);
    assert.equal(brute.solutions.length, known.expected.solutions);
    brute.assertRight(result);
  });
}
