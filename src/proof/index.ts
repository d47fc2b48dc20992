import type { InstanceInput } from '../problem/instance.js';
import { type Verification, verifyLoaded } from './examine.js';
import { parseExactly, readPlainInstance } from './read-instance.js';

export type { Certificate } from './certificate.js';
export type { Verification };

/** Checks a certificate against an instance, each as an object or as JSON text. Bad input is never thrown. */
export const verify = (instance: InstanceInput | string, certificate: unknown): Verification =>
  verifyLoaded(() => readPlainInstance(typeof instance === 'string' ? parseExactly(instance) : instance), certificate);
