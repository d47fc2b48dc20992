import { type Certificate, NOT_CERTIFIED, type StoredDivision } from '../proof/certificate.js';

interface Offers {
  readonly alternative?: { readonly optimised?: { readonly optimal: boolean } };
  readonly withPayments?: object;
}

const isUnproved = ({ objective }: StoredDivision): boolean => objective?.optimality === NOT_CERTIFIED;

/** In words, what a result says and its certificate leaves unproved, because the time or the work allowed ran out. */
export function omissionsOf(certificate: Certificate, { alternative, withPayments }: Offers): string[] {
  if (certificate.status === 'found') return isUnproved(certificate) ? ['how good its objective value is'] : [];
  const omissions = {
    'the next best': alternative && !certificate.alternative,
    'that the next best is optimal':
      alternative?.optimised?.optimal && certificate.alternative && isUnproved(certificate.alternative),
    'the division with payments': withPayments && !certificate.withPayments,
  };
  return Object.entries(omissions).flatMap(([words, isOmitted]) => (isOmitted ? [words] : []));
}
