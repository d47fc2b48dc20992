import type { Instance } from '../problem/instance.js';
import type { Certificate, StoredDivision, StoredRefutation } from '../proof/certificate.js';

export type Content = Partial<StoredDivision & { alternative: unknown; withPayments: unknown }> &
  Pick<Certificate, 'fair'>;

const NEWER_NAMES = /^(feasible-|margin$|least-paid$)/;

const isPlainRefutation = (proof: object): proof is StoredRefutation => 'lemmas' in proof;

/** 1 wherever nothing newer is needed, so that older releases can read the certificate too. */
export function versionFor({ limits, money }: Instance, content: Content): Certificate['version'] {
  const { fair, proofs = {}, objective, alternative, withPayments } = content;
  const optimality = objective?.optimality ?? '';
  const newer = [
    limits.length > 0 || money,
    [...fair, objective?.name ?? ''].some((name) => NEWER_NAMES.test(name)),
    Object.values(proofs).some((proof) => 'multipliers' in proof),
    objective?.bound || (typeof optimality === 'object' && !isPlainRefutation(optimality)),
    alternative || withPayments,
  ];
  return newer.some(Boolean) ? 2 : 1;
}
