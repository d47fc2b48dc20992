// What each verdict obliges a certificate to show. Every model is rebuilt here from the instance and the request.

import type { Box } from '../linear/model.js';
import { admissibleModel, isAdmissible } from '../notions/definitions/admissible.js';
import type { Definition, Named, Question } from '../notions/definitions/definition.js';
import { weightsProve } from '../notions/weights.js';
import { divide } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import { withAmounts } from '../problem/division.js';
import type { Fields } from '../problem/fields.js';
import type { Problem } from '../problem/problem.js';
import type { Hearing } from './evidence.js';
import { numbered, readRefutation, readTerms, type Sources } from './read-refutation.js';
import { checkRefutation } from './refutation-check.js';
import { during, reject } from './rejection.js';
import { readEach, readFields, readInteger, readList, readObject, readRational } from './untrusted-json.js';

/** The points of a box at which all that some sources yield holds. */
export interface Possibility {
  readonly box: Box;
  readonly sources: Sources;
}

/** The allocations that meet a request. */
export function answersTo({ problem, fair, efficient }: Question): Possibility {
  const admissible = admissibleModel(problem);
  const notions = Object.fromEntries([...fair, ...efficient].map(({ name, clause }) => [name, clause]));
  return { box: admissible, sources: { ...notions, admissible: numbered(admissible.clauses) } };
}

export function refute({ box, sources }: Possibility, stored: unknown) {
  const refutation = readRefutation(stored, sources);
  checkRefutation(box, { ...refutation, premises: refutation.premises.map(({ clause }) => clause) });
  return { box, refutation };
}

/** One refutation for each of the possibilities, in order. */
export function refuteAll(possibilities: readonly Possibility[], stored: unknown) {
  const refutations = readList(stored);
  if (refutations.length !== possibilities.length) {
    reject(`the number of refutations is ${refutations.length}, and must be ${possibilities.length}`);
  }
  return possibilities.map((one, index) => during(`refutation ${index}`, () => refute(one, refutations[index])));
}

/** The stored copies and amounts, if they are admissible. */
export function readAllocation(problem: Problem, { allocation, money }: Fields): bigint[][] {
  const { instance, agentCount } = problem;
  const things = readEach('bundle', readList(allocation, agentCount), (bundle) =>
    Array.from(readList(bundle, instance.items.length), readInteger),
  );
  if (!instance.money && money !== undefined) reject('it has amounts, but the instance has no money');
  const amounts = instance.money
    ? during('money', () => readEach('amount', readList(money, agentCount), readRational))
    : [];
  if (amounts.some((amount) => instance.money && divide(amount, instance.money.unit).den !== 1n))
    reject('an amount is no multiple of the unit');
  const cells = withAmounts(instance, things, amounts);
  if (!isAdmissible(problem, cells))
    reject('it leaves copies over, or breaks a count, a capacity, a bound, a limit or a term of money');
  return cells;
}

/** An admissible allocation has all the request's notions. */
export function checkNotions(hearing: Hearing, allocation: Allocation, stored: unknown): void {
  const notions = [...hearing.fair, ...hearing.efficient];
  const names = notions.map(({ name }) => name);
  const proofs = during('proofs', () => readFields(stored, names));
  hearing.record({ kind: 'allocation', allocation });
  for (const notion of notions) {
    during(notion.name, () => checkNotion(hearing, notion, allocation, proofs[notion.name]));
  }
}

function checkNotion(
  { problem, record }: Hearing,
  notion: Named & Definition,
  allocation: Allocation,
  stored: unknown,
): void {
  if (notion.passes?.(allocation) === false) reject('the allocation does not have this property');
  const proof = stored === undefined ? { refutations: [] } : readObject(stored);
  if ('weights' in proof) {
    const fields = readFields(proof, ['weights', 'multipliers']);
    const weights = readEach('weight', fields.weights, readInteger);
    const multipliers = fields.multipliers === undefined ? [] : readTerms(fields.multipliers);
    if (!weightsProve(problem, allocation, weights, multipliers)) reject('the weights do not support the allocation');
    if (!notion.acceptsWeights?.(weights)) reject('weights like these do not prove this property');
    record({ kind: 'weights', notion: notion.name, allocation, support: { weights, multipliers } });
    return;
  }
  const challenges = notion.challenges?.(allocation) ?? [];
  const rivals = challenges.map(({ model }) => ({ box: model, sources: { challenge: numbered(model.clauses) } }));
  for (const refuted of refuteAll(rivals, readFields(proof, ['refutations']).refutations)) {
    record({ kind: 'challenge', name: notion.name, ...refuted });
  }
}
