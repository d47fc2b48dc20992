import { certifyFound, certifyNone, certifyNoneAfresh } from '../certify/certify.js';
import type { Certificate } from '../proof/certificate.js';
import type { Call } from './call.js';
import type { Verdict } from './deciding.js';
import type { Found, NotFound } from './result.js';

/** Comes before the search for an alternative, which would use up the time. */
export async function noneCertificate(call: Call, { reason, isRecorded }: Verdict): Promise<Certificate | undefined> {
  const { request, search, options } = call;
  if (!options.certificate) return undefined;
  const refuting = isRecorded ? certifyNone(request, search) : certifyNoneAfresh(request, reason?.needs);
  return call.runBesideFallback('certifying', refuting);
}

/** The last step of a call: adds to the result's certificate all that it still lacks. */
export async function certified(call: Call, result: Found | NotFound): Promise<Found | NotFound> {
  if (!call.options.certificate || result.status !== 'found' || result.money) return result;
  const certificate = await call.run('certifying', certifyFound(call.request, result.allocation, call.search));
  return { ...result, ...(certificate && { certificate }) };
}
