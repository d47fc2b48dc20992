// Users keep certificates, so the samples must never be regenerated. If a change to a key, a clause or a challenge
// breaks one, that change needs a new version of the format. A new notion only adds a line.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { verify } from '../../src/proof/index.js';
import { readCases } from '../support/cases.js';
import { assertProved, certified } from './support.js';

for (const version of [1, 2]) {
  test(`stored certificates of version ${version} still verify`, () => {
    for (const status of ['found', 'none']) {
      for (const { instance, certificate } of readCases(
        new URL(`version-${version}/${status}.jsonl`, import.meta.url),
      )) {
        assert.equal(certificate.version, version);
        assert.equal(assertProved(instance, certificate).claim.status, status);
        assert.ok(verify(JSON.stringify(instance), JSON.stringify(certificate)).valid);
      }
    }
  });
}

test("the manual's example verifies", () => {
  const manual = readFileSync(new URL('../../docs/certificates.md', import.meta.url), 'utf8');
  const [instance, certificate] = [...manual.matchAll(/```json\n([^`]+)```/g)].map(([, text]) => JSON.parse(text));
  assert.equal(assertProved(instance, certificate).claim.status, 'none');
});

test('weights that hold only because of a bound or a capacity are not written as version 1', async () => {
  const versionUnder = async (terms) => {
    const { certificate } = await certified({
      instance: {
        values: [
          [2, 0],
          [0, 1],
        ],
        ...terms,
      },
      fair: [],
    });
    assert.ok(certificate.proofs.pareto.weights);
    return certificate.version;
  };
  assert.equal(await versionUnder({ capacities: [2, 2] }), 1);
  assert.equal(await versionUnder({ capacities: [0, 2] }), 2);
  assert.equal(
    await versionUnder({
      atLeast: [
        [0, 1],
        [0, 0],
      ],
    }),
    2,
  );
});
