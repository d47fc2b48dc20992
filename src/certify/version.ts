import { max } from '../numbers/integers.js';
import { leftOver } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { Certificate, NotionProof, StoredDivision, StoredRefutation } from '../proof/certificate.js';

export type Content = Partial<StoredDivision & { alternative: unknown; withPayments: unknown }> &
  Pick<Certificate, 'fair'>;

const NEWER_NAMES = /^(feasible-|margin$|least-paid$)/;

const isPlainRefutation = (proof: object): proof is StoredRefutation => 'lemmas' in proof;

/** In version 1, weights know nothing of the terms: every copy lies with a highest bidder, and the pile may bid 0. */
function leansOnTerms(problem: Problem, stored: StoredDivision['allocation'], proof: NotionProof): boolean {
  if (!('weights' in proof) || !problem.isRestricted) return false;
  const [weights, allocation] = [proof.weights.map(BigInt), stored.map((bundle) => bundle.map(BigInt))];
  return problem.counts.some((_, item) => {
    const bids = problem.values.map((row, agent) => weights[agent] * row[item]);
    const highest = bids.reduce(max, problem.complete ? bids[0] : 0n);
    const isOutbid = allocation.some((bundle, agent) => bundle[item] > 0n && bids[agent] < highest);
    return isOutbid || (highest > 0n && leftOver(problem, allocation, item) > 0n);
  });
}

/** 1 wherever nothing newer is needed, so that older releases can read the certificate too. */
export function versionFor(problem: Problem, content: Content): Certificate['version'] {
  if (problem.instance.limits.length > 0 || problem.money) return 2;
  const { fair, allocation = [], proofs = {}, objective, alternative, withPayments } = content;
  const optimality = objective?.optimality ?? '';
  const newer = [
    [...fair, objective?.name ?? ''].some((name) => NEWER_NAMES.test(name)),
    Object.values(proofs).some((proof) => 'multipliers' in proof || leansOnTerms(problem, allocation, proof)),
    objective?.bound || (typeof optimality === 'object' && !isPlainRefutation(optimality)),
    alternative || withPayments,
  ];
  return newer.some(Boolean) ? 2 : 1;
}
