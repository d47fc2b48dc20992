// Users keep certificates, so the samples must never be regenerated. If a change to a key, a clause or a challenge
// breaks one, that change needs a new version of the format. A new notion only adds a line.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { EFFICIENCY, FAIRNESS, OBJECTIVES } from '../../src/notions/table.js';
import { readCases } from '../support/cases.js';
import { assertProved } from './support.js';

const samples = ['found', 'none'].flatMap((status) => readCases(new URL(`version-1/${status}.jsonl`, import.meta.url)));

test('stored certificates of version 1 still verify', () => {
  for (const { instance, certificate } of samples) assertProved(instance, certificate);
});

test('they cover every notion and objective', () => {
  const shapeOf = (name) => name.replace(/:[^:]+/g, ':');
  const names = samples.flatMap(({ certificate: { fair, efficient, objective } }) => [
    ...fair,
    ...efficient,
    ...(objective ? [objective.name] : []),
  ]);
  const covered = new Set(names.map(shapeOf));
  for (const { form } of [...FAIRNESS, ...EFFICIENCY, ...OBJECTIVES])
    assert.ok(covered.has(shapeOf(form)), `no sample has ${form}`);
});

test("the manual's example verifies", () => {
  const manual = readFileSync(new URL('../../docs/certificates.md', import.meta.url), 'utf8');
  const [instance, certificate] = [...manual.matchAll(/```json\n([^`]+)```/g)].map(([, text]) => JSON.parse(text));
  assert.equal(assertProved(instance, certificate).claim.status, 'none');
});
