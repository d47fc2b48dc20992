import assert from 'node:assert/strict';
import { test } from 'node:test';
import { solve } from '../../src/index.js';
import { assertReads, assertRefused, ESTATE } from './support.js';

const withKeys = (keys: object): string => JSON.stringify({ ...ESTATE, ...keys });

test("keys of the writer's own are passed over, with a warning", async () => {
  for (const keys of [{ seed: 3 }, { family: 'estate' }, { meta: { year: 2024 } }, { tags: ['a'] }, { version: '1' }]) {
    await assertReads(withKeys(keys), ESTATE, /is not known, and is passed over/);
    assert.equal((await solve({ ...ESTATE, ...keys })).status, 'found');
  }
});

test('keys that may have been meant to count are refused', async () => {
  await assertRefused(withKeys({ at_most: null }), /Did you mean "atMost"/);
  for (const keys of [{ weights: { Ann: 2 } }, { stock: [1, '5'] }, { sees: [['Ann', 'Ben']] }, { item_capacities: 2 }])
    await assertRefused(withKeys(keys), /Unknown key/);
  await assertRefused(withKeys({ fair: ['ef1'] }), /belongs to the request/);
});

test('other documents are told from an instance', async () => {
  await assertRefused(JSON.stringify({ id: 1, instance: ESTATE }), /batch request/);
  const result = await solve(ESTATE, { certificate: true });
  assert.ok(result.status === 'found');
  await assertRefused(JSON.stringify(result.certificate), /a certificate, not an instance/);
});
