// What a certificate says of an objective: the allocation's value, and that nothing with the same notions is better.

import type { Named, ObjectiveDefinition } from '../notions/definitions/definition.js';
import { isIndex } from '../notions/keys.js';
import { compare, formatRational, type Rational } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import type { Contest } from './better/contest.js';
import { leximinContests } from './better/leximin.js';
import { linearContest } from './better/linear.js';
import { type Ideals, leastProduct, MOST_BITS, reachingProduct, servingMore } from './better/nash.js';
import { twinsInOrder } from './better/twins.js';
import { NOT_CERTIFIED } from './certificate.js';
import { answersTo, type Possibility, refute, refuteAll } from './claims.js';
import type { Hearing } from './evidence.js';
import { numbered } from './read-refutation.js';
import { reject } from './rejection.js';
import { readEach, readFields, readInteger, readList, readRational } from './untrusted-json.js';

export interface ObjectiveValue {
  readonly name: string;
  readonly value: string[];
  /** Whether it is proved that no allocation with the same properties has a better value. */
  readonly optimal: boolean;
  /** Where it is not: a value that no such allocation passes. For `leximin`, only the lowest entry. */
  readonly bound?: string[];
}

function readIdeals({ agentCount }: Problem, stored: unknown): Ideals {
  const [bits, total, ...weights] = readEach('ideal', readList(stored, 2 + agentCount), readInteger);
  if ([bits, total, ...weights].some((entry) => entry <= 0n)) reject('the ideals must be positive');
  return bits <= MOST_BITS ? { bits: Number(bits), total, weights } : reject(`the bits are more than ${MOST_BITS}`);
}

function nashContests(problem: Problem, [agents, product]: readonly Rational[], ideals: unknown): Contest[] {
  if (agents.den !== 1n || !isIndex(agents.num, problem.agentCount + 1)) reject('there are not so many agents');
  const served = Number(agents.num);
  const least = leastProduct(problem, served, product);
  if (served === 0 && least === 1n) reject('the product of no values is 1, which is more than the bound');
  return [
    ...(served < problem.agentCount ? [servingMore(problem, served)] : []),
    ...(served > 0 ? [reachingProduct(problem, served, least, readIdeals(problem, ideals))] : []),
  ];
}

function refuteBetter(
  hearing: Hearing,
  objective: Named & ObjectiveDefinition,
  value: readonly Rational[],
  stored: unknown,
) {
  const { problem } = hearing;
  const { sources } = answersTo(hearing);
  const within = (contest: Contest): Possibility => ({
    box: contest.model,
    sources: { ...sources, ...contest.sources, better: numbered(contest.model.clauses), twins: twinsInOrder(problem) },
  });
  if (objective.betterThan) return [refute(within(linearContest(problem, objective, value)), stored)];
  const isNash = objective.name === 'nash';
  const { ideals, refutations } = readFields(stored, isNash ? ['ideals', 'refutations'] : ['refutations']);
  const contests = isNash ? nashContests(problem, value, ideals) : leximinContests(problem, value);
  return refuteAll(contests.map(within), refutations);
}

export function checkObjective(
  hearing: Hearing,
  objective: Named & ObjectiveDefinition,
  allocation: Allocation,
  stored: unknown,
): ObjectiveValue {
  const { name } = objective;
  const fields = readFields(stored, ['name', 'value', 'bound', 'optimality']);
  const exact = objective.value(allocation);
  const stated = readEach('entry', readList(fields.value, exact.length), readRational);
  if (stated.some((entry, index) => compare(entry, exact[index]) !== 0)) reject('the stated value is wrong');
  const value = exact.map(formatRational);
  if (fields.optimality === NOT_CERTIFIED && fields.bound === undefined) return { name, value, optimal: false };

  const length = name === 'nash' ? 2 : 1;
  const bound = fields.bound === undefined ? null : readEach('bound', readList(fields.bound, length), readRational);
  for (const refuted of refuteBetter(hearing, objective, bound ?? exact, fields.optimality)) {
    hearing.record({ kind: 'better', name, ...refuted });
  }
  return { name, value, optimal: !bound, ...(bound && { bound: bound.map(formatRational) }) };
}
