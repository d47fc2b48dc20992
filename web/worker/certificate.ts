// A proof can take longer than the verdict, so it is written only when asked for.

import { Clock } from '../../src/api/clock.js';
import type { SolveOptions } from '../../src/api/result.js';
import { solveInstance } from '../../src/api/solve.js';
import { certifyFound } from '../../src/certify/certify.js';
import { CandidateSearch } from '../../src/decide/candidates.js';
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
  if (result.status === 'found') {
    // Solving again might prove another allocation than the one on show.
    const request = toRequest(instance, options);
    const search = new CandidateSearch(request, { record: true });
    return new Clock(options).run('certifying', certifyFound(request, result.allocation, search));
  }
  const again = await solveInstance(instance, { ...options, certificate: true, alternative: false });
  return again.status === 'error' ? undefined : again.certificate;
}
