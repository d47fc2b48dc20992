import { Certifier } from '../certify/certifier.js';
import type { Certificate } from '../proof/certificate.js';
import type { Call } from './call.js';
import type { Verdict } from './deciding.js';
import type { Found, NotFound } from './result.js';

/** Comes before the search for an alternative, which would use up the time. */
export async function noneCertificate(call: Call, { reason, isRecorded }: Verdict): Promise<Certificate | undefined> {
  if (!call.options.certificate) return undefined;
  const certifier = new Certifier(call.request);
  const refuting = isRecorded ? certifier.none(call.search) : certifier.noneAfresh(reason?.needs);
  return call.runBesideFallback('certifying', refuting);
}

/** The last step of a call: adds to the result's certificate all that it still lacks, as far as time allows. */
export async function certified(call: Call, result: Found | NotFound): Promise<Found | NotFound> {
  if (!call.options.certificate) return result;
  const certifier = new Certifier(call.request, result.certificate);
  const isExact = call.options.gap == null;
  await call.run(
    'certifying',
    result.status === 'found' ? certifier.found(result, call.search) : certifier.offers(result, isExact),
  );
  return { ...result, ...(certifier.certificate && { certificate: certifier.certificate }) };
}
