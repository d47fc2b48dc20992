import { Certifier } from '../certify/certifier.js';
import type { Groups } from '../problem/merged-types.js';
import type { Certificate, StoredDivision } from '../proof/certificate.js';
import type { Call } from './call.js';
import type { Verdict } from './deciding.js';
import { readGap } from './options.js';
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
  const isExact = readGap(call.options.gap).num === 0n;
  await call.run(
    'certifying',
    result.status === 'found' ? certifier.found(result, call.search) : certifier.offers(result, isExact),
  );
  return { ...result, ...(certifier.certificate && { certificate: certifier.certificate }) };
}

/** For a result that was certified with these types as one, and has been dealt back to them. */
export function withMerged(result: Found | NotFound, merged: Groups): Found | NotFound {
  const { certificate } = result;
  if (!certificate || merged.every((group) => group.length === 1)) return result;
  const dealt = <Part extends StoredDivision>(part: Part, allocation?: bigint[][] | null): Part => ({
    ...part,
    merged,
    allocation: (allocation ?? []).map((bundle) => bundle.map(String)),
  });
  if (certificate.status === 'found')
    return { ...result, certificate: { ...dealt(certificate, result.allocation), version: 2 } };
  const offers = (['alternative', 'withPayments'] as const).flatMap((name) => {
    const part = certificate[name];
    return part && result.status !== 'found' ? [[name, dealt(part, result[name]?.allocation)]] : [];
  });
  return { ...result, certificate: { ...certificate, ...Object.fromEntries(offers), merged, version: 2 } };
}
