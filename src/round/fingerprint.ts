import * as v from 'valibot';
import { InputError } from '../problem/errors.js';
import { type List, listSchema, type Reply, replyFile } from './documents.js';

const hex = (bytes: Uint8Array): string => Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
const randomHex = (bytes: number): string => hex(crypto.getRandomValues(new Uint8Array(bytes)));

export const newRoundCode = (): string => randomHex(8);
/** Without it, whoever hears a fingerprint could try likely values until one fits. */
export const newSalt = (): string => randomHex(16);

async function sha256(content: string | Uint8Array): Promise<string> {
  if (!crypto.subtle)
    throw new InputError('This browser makes fingerprints only on a secure page. Open it at an https:// address.');
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
  return hex(new Uint8Array(await crypto.subtle.digest('SHA-256', bytes)));
}

export const listCode = async (list: List): Promise<string> =>
  (await sha256(JSON.stringify(v.parse(listSchema, list)))).slice(0, 16);

/** The first half of its SHA-256: short enough to read out, and two files that share it take 2^64 tries to find. */
export const fileFingerprint = async (file: string | Uint8Array): Promise<string> =>
  (await sha256(file)).slice(0, 32).replace(/.{4}(?=.)/g, '$& ');

export const fingerprintOf = (reply: Reply): Promise<string> => fileFingerprint(replyFile(reply));
