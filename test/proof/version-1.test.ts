// Users keep certificates, so the samples must never be regenerated. If a change to a key, a clause or a challenge
// breaks one, that change needs a new version of the format. A new notion only adds a line.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readCases } from '../support/cases.js';
import { assertProved } from './support.js';

const samples = ['found', 'none'].flatMap((status) => readCases(new URL(`version-1/${status}.jsonl`, import.meta.url)));

test('stored certificates of version 1 still verify', () => {
  for (const { instance, certificate } of samples) assertProved(instance, certificate);
});

test("the manual's example verifies", () => {
  const manual = readFileSync(new URL('../../docs/certificates.md', import.meta.url), 'utf8');
  const [instance, certificate] = [...manual.matchAll(/```json\n([^`]+)```/g)].map(([, text]) => JSON.parse(text));
  assert.equal(assertProved(instance, certificate).claim.status, 'none');
});
