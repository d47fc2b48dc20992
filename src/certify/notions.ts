import { refuteChallenge } from '../decide/judge.js';
import { suitsPrices } from '../decide/judge-under-limits.js';
import type { Task } from '../linear/task.js';
import type { Notion, Request } from '../notions/notion.js';
import type { Support } from '../notions/weights.js';
import { findSupport } from '../prices/support.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { NotionProof, StoredRefutation } from '../proof/certificate.js';
import { refuteRivals } from './by-prices/refute.js';
import { storeInteger, storeRefutation, storeTerms } from './store-refutation.js';

function storeSupport({ weights, multipliers }: Support): NotionProof {
  const charged = multipliers.filter(([, multiplier]) => multiplier !== 0n);
  return { weights: weights.map(storeInteger), ...(charged.length > 0 && { multipliers: storeTerms(charged) }) };
}

/** `null` where the notion's plain definition settles the matter. */
function* proofOf(problem: Problem, notion: Notion, allocation: Allocation): Task<NotionProof | null> {
  const support = notion.trades && (yield* findSupport(problem, allocation));
  if (support && notion.trades.acceptsWeights(support.weights)) return storeSupport(support);
  const refutations: StoredRefutation[] = [];
  for (const challenge of notion.challenges?.(allocation) ?? []) {
    if (typeof challenge === 'number') {
      yield challenge;
      continue;
    }
    const priced = suitsPrices(problem, notion) ? yield* refuteRivals(problem, challenge.model, allocation) : null;
    const refutation = priced ?? (yield* refuteChallenge(problem, notion, challenge, allocation));
    if (!refutation) throw new Error(`The allocation to certify lacks ${notion.name}`);
    const numbers = new Map(challenge.model.clauses.map((clause, index) => [clause, index]));
    refutations.push(
      yield* storeRefutation(refutation, (clause) => {
        const number = numbers.get(clause);
        if (number === undefined) throw new Error('A refutation rests on a clause from outside its challenge');
        return ['challenge', number];
      }),
    );
  }
  return refutations.length > 0 ? { refutations } : null;
}

/** The allocation must have the request's notions. */
export function* proveNotions(
  { problem, fair, efficient }: Request,
  allocation: Allocation,
): Task<Record<string, NotionProof>> {
  const proofs: Record<string, NotionProof> = {};
  for (const notion of [...fair, ...efficient]) {
    const proof = yield* proofOf(problem, notion, allocation);
    if (proof) proofs[notion.name] = proof;
  }
  return proofs;
}
