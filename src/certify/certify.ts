// Writes down why a verdict holds, in the form that src/proof checks.

import { CandidateSearch } from '../decide/candidates.js';
import { refuteChallenge } from '../decide/judge.js';
import type { Row } from '../linear/model.js';
import type { Task } from '../linear/task.js';
import type { Notion, Objective, Premise, Request } from '../notions/notion.js';
import { namesOf } from '../notions/request.js';
import { formatRational } from '../numbers/rational.js';
import { supportingWeights } from '../prices/supporting-weights.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import {
  type Certificate,
  FORMAT,
  NOT_CERTIFIED,
  type NotionProof,
  type ObjectiveClaim,
  type StoredPremise,
  type StoredRefutation,
  VERSION,
} from '../proof/certificate.js';
import { refuteByNeeds } from './needs.js';
import { storeInteger, storeRefutation } from './store-refutation.js';

const provingNone = (request: Request, refutation: StoredRefutation): Certificate => ({
  format: FORMAT,
  version: VERSION,
  status: 'none',
  ...namesOf(request),
  refutation,
});

/** `search` must record, and must just have found that no allocation meets the request. */
export function* certifyNone(request: Request, search: CandidateSearch): Task<Certificate> {
  return provingNone(request, yield* lastRefutation(search));
}

/** For a `none` that no search has recorded. `needs` are the rows, if any, that a simple reason found to clash. */
export function* certifyNoneAfresh(request: Request, needs: readonly Row[] = []): Task<Certificate> {
  const refutation = needs.length > 0 ? yield* refuteByNeeds(request, needs) : null;
  if (refutation) return provingNone(request, yield* storeRefutation(refutation, storePremise));
  const search = new CandidateSearch(request, { record: true });
  if (yield* search.find()) throw new Error('The search found what was proved not to exist');
  return yield* certifyNone(request, search);
}

/** The allocation must meet the request, objective included. `search` must record. */
export function* certifyFound(request: Request, allocation: Allocation, search: CandidateSearch): Task<Certificate> {
  const { problem, fair, efficient, objective } = request;
  const proofs: Record<string, NotionProof> = {};
  for (const notion of [...fair, ...efficient]) {
    const proof = yield* proofOf(problem, notion, allocation);
    if (proof) proofs[notion.name] = proof;
  }
  return {
    format: FORMAT,
    version: VERSION,
    status: 'found',
    ...namesOf(request),
    allocation: allocation.map((bundle) => bundle.map(String)),
    proofs,
    ...(objective && { objective: yield* claimAbout(objective, allocation, search) }),
  };
}

/** `null` where the notion's plain definition settles the matter. */
function* proofOf(problem: Problem, notion: Notion, allocation: Allocation): Task<NotionProof | null> {
  const weights = notion.trades && (yield* supportingWeights(problem, allocation));
  if (weights && notion.trades.acceptsWeights(weights)) return { weights: weights.map(storeInteger) };
  const refutations: StoredRefutation[] = [];
  for (const challenge of notion.challenges?.(allocation) ?? []) {
    const refutation = yield* refuteChallenge(problem, notion, challenge);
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

function* claimAbout(objective: Objective, allocation: Allocation, search: CandidateSearch): Task<ObjectiveClaim> {
  const exact = objective.value(allocation);
  const claim = { name: objective.name, value: exact.map(formatRational) };
  if (!objective.betterThan) return { ...claim, optimality: NOT_CERTIFIED };
  if (yield* search.find({ clauses: objective.betterThan(exact) }))
    throw new Error('The allocation to certify is not optimal');
  return { ...claim, optimality: yield* lastRefutation(search) };
}

function* lastRefutation(search: CandidateSearch): Task<StoredRefutation> {
  return yield* storeRefutation(yield* search.refutation(), storePremise);
}

function storePremise(premise: Premise): StoredPremise {
  if ('notion' in premise) return [premise.notion, ...premise.key.map(storeInteger)];
  return 'goal' in premise ? ['better', premise.goal] : ['admissible', premise.admissible];
}
