import assert from 'node:assert/strict';
import { readInstance } from '../../src/problem/validate.js';
import { toVipr } from '../../src/vipr/export.js';
import { checkVipr } from './checker.js';

/** The texts by their names, once the certificate has verified and the checker has accepted each proof. */
export function acceptedVipr(instance, certificate) {
  const { verification, files } = toVipr(readInstance(instance), certificate);
  assert.ok(verification.valid, `${verification.message}\n${JSON.stringify(instance)}`);
  const { 'index.txt': index, ...proofs } = Object.fromEntries(
    Array.from(files, ({ name, lines }) => [name, `${lines.join('\n')}\n`]),
  );
  assert.ok(Object.keys(proofs).length > 0);
  for (const [name, text] of Object.entries(proofs)) {
    assert.equal(checkVipr(text).refused, undefined, `${name} of ${JSON.stringify(instance)}`);
    assert.ok(index.includes(`\n${name}\n`));
  }
  return { claim: verification.claim, index, proofs };
}
