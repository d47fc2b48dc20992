// A proof can take longer than the verdict, so it is written only when asked for.

import { Call } from '../../src/api/call.js';
import { certified } from '../../src/api/certifying.js';
import { Clock } from '../../src/api/clock.js';
import type { SolveOptions } from '../../src/api/result.js';
import { solveInstance } from '../../src/api/solve.js';
import { toRequest } from '../../src/notions/request.js';
import type { Instance } from '../../src/problem/instance.js';
import type { Certificate } from '../../src/proof/certificate.js';
import type { Solved } from '../../src/report/offers.js';

/** `undefined` if time runs out. */
export async function certificateOf(
  instance: Instance,
  result: Solved,
  options: SolveOptions,
): Promise<Certificate | undefined> {
  const asked = { ...options, certificate: true, alternative: false };
  const call = new Call(toRequest(instance, asked), asked, new Clock(asked));
  // Only a refutation comes from solving again, which might find other divisions than those on show.
  if (result.status === 'found') return (await certified(call, result)).certificate;
  const again = await solveInstance(instance, asked);
  if (again.status !== 'none' || !again.certificate) return undefined;
  return (await certified(call, { ...result, certificate: again.certificate })).certificate;
}
