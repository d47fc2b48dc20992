// The library's `verify`, which reads every instance that `solve` does. That reader is no part of `evenhand/verify`.
import type { FairpyxInput } from '../problem/fairpyx.js';
import type { InstanceInput } from '../problem/instance.js';
import { readInstance } from '../problem/validate.js';
import { type Verification, verifyLoaded } from './examine.js';

export { verifyInstance } from './examine.js';
export type { Verification };

/** Checks a certificate, given as an object or as JSON text, against an instance. Bad input is never thrown. */
export const verify = (input: InstanceInput | FairpyxInput, certificate: unknown): Verification =>
  verifyLoaded(() => readInstance(input), certificate);
