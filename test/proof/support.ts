import assert from 'node:assert/strict';
import { solve } from '../../src/api/solve.js';
import type { Certificate } from '../../src/proof/certificate.js';
import { verify } from '../../src/proof/verify.js';
import { batchLine, type Question } from '../support/brute-force.js';

export const HEAD = { format: 'evenhand-certificate', version: 1 };

/** The result, and its certificate as it comes back from a file. */
export async function certified(question: Question) {
  const { instance, fair, efficient, objective } = question;
  const result = await solve(instance, { fair, efficient, objective, alternative: false, certificate: true });
  assert.ok('certificate' in result, `no certificate for ${batchLine(question)}`);
  const certificate = JSON.parse(JSON.stringify(result.certificate));
  assert.deepEqual(certificate, result.certificate);
  return { result, certificate };
}

export function assertProved(instance: Question['instance'], certificate: Certificate | string) {
  const verification = verify(instance, certificate);
  assert.ok(verification.valid, `${verification.message}\n${batchLine({ instance })}`);
  return verification;
}

export function assertRefused(instance: Question['instance'], certificate: unknown, reason = /^Not proved/) {
  const verification = verify(instance, certificate);
  assert.ok(!verification.valid, verification.message);
  assert.equal(verification.fault, 'certificate');
  assert.match(verification.message, reason);
  return verification;
}
