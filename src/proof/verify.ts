import type { Request } from '../notions/notion.js';
import { namesOf, toRequest } from '../notions/request.js';
import { InputError } from '../problem/errors.js';
import { type Fields, shown } from '../problem/fields.js';
import type { Instance, InstanceInput } from '../problem/instance.js';
import { readInstance } from '../problem/validate.js';
import { FORMAT, VERSION } from './certificate.js';
import { type Claim, checkNone, checkNotions, checkObjective, readAllocation } from './claims.js';
import { during, Rejection, reject } from './rejection.js';
import { inWords, type Statements } from './statements.js';
import { expected, readEach, readFields, readObject, readText } from './untrusted-json.js';

export type Verification =
  | ({ readonly valid: true; readonly claim: Claim } & Statements)
  /** `fault` says which of the two inputs was refused. */
  | { readonly valid: false; readonly fault: 'certificate' | 'instance'; readonly message: string };

const MEND =
  'The certificate may be damaged, or made for another instance. Solve this instance again to get a new one.';
const HEAD = ['format', 'version', 'status', 'fair', 'efficient'];

/** Checks a certificate, given as an object or as JSON text, against an instance. Bad input is never thrown. */
export function verify(input: InstanceInput, certificate: unknown): Verification {
  try {
    return verifyInstance(readInstance(input), certificate);
  } catch (error) {
    if (error instanceof InputError) return { valid: false, fault: 'instance', message: error.message };
    throw error;
  }
}

/** As `verify`, for an instance that has been read already. */
export function verifyInstance(instance: Instance, certificate: unknown): Verification {
  try {
    const stored = readHead(typeof certificate === 'string' ? parse(certificate) : certificate);
    const request = requestOf(instance, stored);
    const claim = stored.status === 'found' ? checkedFound(request, stored) : checkedNone(request, stored);
    return { valid: true, claim, ...inWords(request, claim) };
  } catch (error) {
    // The instance is sound, so an InputError here is about the certificate's request.
    if (!(error instanceof Rejection || error instanceof InputError)) throw error;
    const reason = error.message.replace(/\p{C}/gu, '?').replace(/\.$/, '');
    const message = `Not proved: ${reason}.\n${MEND}`;
    return { valid: false, fault: 'certificate', message };
  }
}

function parse(text: string): unknown {
  try {
    return JSON.parse(text.trim());
  } catch {
    return reject('the certificate is not JSON');
  }
}

function readHead(certificate: unknown): Fields {
  const stored = during('certificate', () => readObject(certificate));
  const { format, version, status } = stored;
  if (format !== FORMAT) reject(`this is not a certificate, which has "format": "${FORMAT}"`);
  if (version !== VERSION) reject(`this release reads certificates of version ${VERSION}, not ${shown(version)}`);
  if (status === 'found') return readFields(stored, [...HEAD, 'allocation', 'proofs', 'objective']);
  if (status === 'none') return readFields(stored, [...HEAD, 'refutation']);
  return expected('the status "found" or "none"', status);
}

const requestOf = (instance: Instance, { fair, efficient, objective }: Fields): Request =>
  toRequest(instance, {
    fair: readEach('fairness notion', fair, readText),
    efficient: readEach('efficiency notion', efficient, readText),
    ...(objective !== undefined && { objective: readText(readObject(objective).name) }),
  });

function checkedNone(request: Request, stored: Fields): Claim {
  during('refutation', () => checkNone(request, stored.refutation));
  return { status: 'none', ...namesOf(request), allocation: null };
}

function checkedFound(request: Request, stored: Fields): Claim {
  const allocation = during('allocation', () => readAllocation(request.problem, stored.allocation));
  checkNotions(request, allocation, stored.proofs);
  const claim: Claim = { status: 'found', ...namesOf(request), allocation };
  const { objective } = request;
  if (!objective) return claim;
  return {
    ...claim,
    objective: during('objective', () => checkObjective(request, objective, allocation, stored.objective)),
  };
}
