// What each verdict obliges a certificate to show. Every model is rebuilt here from the instance and the request.
import type { Clause } from '../linear/model.js';
import { admissibleModel, inadmissibility } from '../notions/admissible.js';
import type { Notion, Objective, Request } from '../notions/notion.js';
import { weightsProve } from '../notions/weights.js';
import { formatRational } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import { NOT_CERTIFIED } from './certificate.js';
import { numbered, readRefutation } from './read-refutation.js';
import { checkRefutation } from './refutation-check.js';
import { during, reject } from './rejection.js';
import { readEach, readFields, readInteger, readList, readObject } from './untrusted-json.js';

interface ObjectiveValue {
  readonly name: string;
  readonly value: string[];
  /** Whether it is proved that no allocation with the same properties has a better value. */
  readonly optimal: boolean;
}

export interface Claim {
  readonly status: 'found' | 'none';
  readonly fair: string[];
  readonly efficient: string[];
  readonly allocation: bigint[][] | null;
  readonly objective?: ObjectiveValue;
}

/** No admissible allocation has all the request's notions, and is `better` if that is given. */
export function checkNone(
  { problem, fair, efficient }: Request,
  refutation: unknown,
  better: readonly Clause[] = [],
): void {
  const admissible = admissibleModel(problem);
  const sources = new Map([
    ['admissible', numbered(admissible.clauses)],
    ['better', numbered(better)],
  ]);
  for (const notion of [...fair, ...efficient]) sources.set(notion.name, (key) => notion.clause(key));
  checkRefutation(admissible, readRefutation(refutation, sources));
}

/** The stored matrix, if it is an admissible allocation. */
export function readAllocation(problem: Problem, stored: unknown): bigint[][] {
  const allocation = readEach('bundle', readList(stored, problem.agentCount), (bundle) =>
    Array.from(readList(bundle, problem.itemCount), readInteger),
  );
  const fault = inadmissibility(problem, allocation);
  if (fault?.kind === 'left-over') reject('it leaves copies over');
  return fault ? reject('it breaks a count, a capacity or a bound') : allocation;
}

/** An admissible allocation has all the request's notions. */
export function checkNotions({ problem, fair, efficient }: Request, allocation: Allocation, stored: unknown): void {
  const notions = [...fair, ...efficient];
  const names = notions.map(({ name }) => name);
  const proofs = during('proofs', () => readFields(stored, names));
  for (const notion of notions) {
    during(notion.name, () => checkNotion(problem, notion, allocation, proofs[notion.name]));
  }
}

function checkNotion(problem: Problem, notion: Notion, allocation: Allocation, stored: unknown): void {
  if (notion.violation(allocation)) reject('the allocation does not have this property');
  const proof = stored === undefined ? { refutations: [] } : readObject(stored);
  if ('weights' in proof) {
    const weights = readEach('weight', readFields(proof, ['weights']).weights, readInteger);
    if (!weightsProve(problem, allocation, weights)) reject('the weights do not support the allocation');
    if (!notion.trades?.acceptsWeights(weights)) reject('weights like these do not prove this property');
    return;
  }
  const challenges = notion.challenges?.(allocation) ?? [];
  const refutations = readList(readFields(proof, ['refutations']).refutations);
  if (refutations.length !== challenges.length) {
    reject(`the number of refutations is ${refutations.length}, and must be ${challenges.length}`);
  }
  challenges.forEach(({ model }, index) => {
    const sources = new Map([['challenge', numbered(model.clauses)]]);
    during(`refutation ${index}`, () => checkRefutation(model, readRefutation(refutations[index], sources)));
  });
}

/** The allocation has the stated value and, unless that is disclaimed, none that meets the request has a better. */
export function checkObjective(
  request: Request,
  objective: Objective,
  allocation: Allocation,
  stored: unknown,
): ObjectiveValue {
  const { value: stated, optimality } = readFields(stored, ['name', 'value', 'optimality']);
  const exact = objective.value(allocation);
  const value = exact.map(formatRational);
  const statedValue = readList(stated, value.length);
  if (value.some((entry, index) => entry !== statedValue[index])) reject('the stated value is wrong');
  if (optimality === NOT_CERTIFIED) return { name: objective.name, value, optimal: false };
  checkNone(request, optimality, objective.betterThan?.(exact) ?? reject(`optimality must be "${NOT_CERTIFIED}"`));
  return { name: objective.name, value, optimal: true };
}
