// Other people's examples and data. They are not ours to copy, so they lie beside the repository.
import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { check, solve } from '../../src/index.js';
import { assertProved, certified } from '../proof/support.js';
import { BruteForce } from '../support/brute-force.js';
import { readCases } from '../support/cases.js';
import { assertPlainlyRight } from '../support/recheck.js';

/** Far more than any case needs, so that a slow machine changes no verdict and a lost one still ends. */
const SECONDS = 120;

function casesIn(name) {
  const file = new URL(`../../../shared/cases/${name}.jsonl`, import.meta.url);
  return existsSync(file) ? readCases(file) : [];
}

const [published, real] = ['published', 'real'].map(casesIn);
assert.ok(published.length + real.length > 0, 'There are no cases in ../shared/cases.');

for (const known of published) {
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

for (const { id, instance, fair, efficient, objective, expected } of real) {
  test(`${id} has its known verdict, and its division has what was asked for`, async () => {
    const asked = { fair, efficient, timeLimit: SECONDS };
    const result = await solve(instance, { ...asked, objective, alternative: false });
    assert.deepEqual([result.status, result.objective], [expected.status, expected.objective]);
    if (!result.allocation) return;
    const checked = await check(instance, result, asked);
    assert.equal(checked.holds, true, JSON.stringify(checked));
  });
}
