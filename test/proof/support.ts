import assert from 'node:assert/strict';
import { solve } from '../../src/api/solve.js';
import { Certifier } from '../../src/certify/certifier.js';
import { CandidateSearch } from '../../src/decide/candidates.js';
import { finish } from '../../src/linear/task.js';
import { toRequest } from '../../src/notions/request.js';
import { compare } from '../../src/numbers/rational.js';
import { readInstance } from '../../src/problem/validate.js';
import type { Certificate } from '../../src/proof/certificate.js';
import { readRational } from '../../src/proof/untrusted-json.js';
import { verify } from '../../src/proof/verify.js';
import { BruteForce, batchLine, type Question } from '../support/brute-force.js';
import { MoneyBruteForce } from '../support/brute-force-money.js';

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

/** Of the answer to the question, with a bound in place of optimality. A search under a gap may well need none. */
export async function certifiedUpTo(question: Question, bound: string[]) {
  const { result } = await certified(question);
  const request = toRequest(readInstance(question.instance), question);
  const certifier = new Certifier(request);
  finish(certifier.found({ ...result, optimal: false, bound }, new CandidateSearch(request, { record: true })));
  return certifier.certificate;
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

/** Whether what a certificate claims is so, by brute force. Amounts of money must be in units of 1. */
export function isTrue(instance, { status, fair, efficient, allocation, money, objective }) {
  const truth = new (instance.money ? MoneyBruteForce : BruteForce)({ instance, fair, efficient });
  if (status === 'none') return truth.solutions.length === 0;
  const z = allocation.map((bundle) => bundle.map(BigInt));
  const held = money ? { z, p: money.map(BigInt) } : z;
  if (!(money ? truth : truth.world).isAdmissible(held)) return false;
  if (![...fair, ...efficient].every((notion) => truth.holds(notion, held))) return false;
  if (!objective) return true;
  const { name, value, bound, optimality } = objective;
  if (`${value}` !== `${money ? truth.best(name, [held]) : truth.value(name, held)}`) return false;
  if (optimality === 'not certified') return true;
  const optimum = money ? truth.best(name, truth.solutions) : truth.optimum(name);
  return bound ? !passes(name, optimum, bound) : `${value}` === `${optimum}`;
}

function passes(objective, value, bound) {
  const order = bound.map((entry, place) => compare(readRational(value[place]), readRational(entry))).find(Boolean);
  return /^(min-|fewest-|least-)/.test(objective) ? order < 0 : order > 0;
}

/** Every copy of `value` in which one part is `junk`. */
export function* withJunk(value, junk) {
  yield junk;
  if (typeof value !== 'object' || value === null) return;
  for (const [name, part] of Object.entries(value)) {
    for (const spoiled of withJunk(part, junk))
      yield Object.assign(Array.isArray(value) ? [...value] : { ...value }, { [name]: spoiled });
  }
}

export const refutationsIn = ({ refutation, proofs = {}, objective }) =>
  [
    refutation,
    ...Object.values(proofs).flatMap((proof) => proof.refutations),
    objective?.optimality,
    ...(objective?.optimality.refutations ?? []),
  ].filter((part) => part?.lemmas);
