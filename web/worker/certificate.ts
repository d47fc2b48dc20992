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
  // Solving again might prove another division than the one on show.
  const again = await (result.status === 'found'
    ? certified(new Call(toRequest(instance, asked), asked, new Clock(asked)), result)
    : solveInstance(instance, asked));
  return again.status === 'error' ? undefined : again.certificate;
}
