import type { Argument, Reason } from '../decide/reasons/argument.js';
import { clashingTerms } from '../decide/reasons/clashing-terms.js';
import { simpleClash, simpleReason } from '../decide/reasons/simple-reason.js';
import type { Task } from '../linear/task.js';
import { type Problem, toProblem } from '../problem/problem.js';
import type { Call } from './call.js';

/** The part of the time limit after which a verdict goes unexplained, so that there is time for the alternative. */
const EXPLAINING_PART = 0.8;

export interface Verdict {
  /** `null` if it is proved that there is none. */
  readonly allocation: bigint[][] | null;
  readonly reason?: Argument | null;
  /** Whether the call's own search gave it, and so holds the refutation. */
  readonly isRecorded?: boolean;
  readonly decidedBy: string | null;
}

function* bySearch({ request, search, steps }: Call): Task<Verdict> {
  const reason = yield* steps.track('simple-reasons', simpleReason(request));
  if (reason) return { allocation: null, reason, decidedBy: 'simple-reasons' };
  const allocation = yield* search.find();
  return { allocation, isRecorded: true, decidedBy: steps.latest };
}

/** Here a reason only explains the verdict, which stays the method's own. */
function* byPilp({ request, steps }: Call, deciding: Task<bigint[][] | null>): Task<Verdict> {
  const allocation = yield* steps.track('pilp', deciding);
  return { allocation, reason: allocation ? null : yield* simpleReason(request), decidedBy: 'pilp' };
}

/** Whether any allocation has the notions asked for; `undefined` if time runs out. */
export async function decide(call: Call): Promise<Verdict | undefined> {
  const pilp = call.options.method === 'pilp' ? await import('../decide/pilp-method/sentence.js') : null;
  return call.runBesideFallback('searching', pilp ? byPilp(call, pilp.solveByPilp(call.request)) : bySearch(call));
}

/** Terms that clash even if things may be left over. To blame `complete` then would send people to a second `none`. */
function* clashWithLeftovers({ instance, complete, terms }: Problem): Task<string | null> {
  const hasMinimum = instance.limits.some(({ atLeast }) => atLeast) || terms.least.some((least) => (least ?? 0n) > 0n);
  if (!complete || !hasMinimum) return null;
  const loose = toProblem(instance, false);
  return (yield* simpleClash(loose)) ?? (yield* clashingTerms(loose));
}

function* clashAmongTerms(problem: Problem, isNamed: boolean): Task<string | null> {
  return (yield* clashWithLeftovers(problem)) ?? (isNamed ? null : yield* clashingTerms(problem));
}

/** The reason to give for a `none`. Without limits or money, the simple reasons find every clash among the terms. */
export async function reasonFor(call: Call, { reason = null }: Verdict): Promise<Reason | null> {
  const { problem } = call.request;
  const mayClash = problem.instance.limits.length > 0 || problem.money?.canPay.every((budget) => budget !== null);
  const explaining = clashAmongTerms(problem, reason?.kind === 'bounds');
  const text = mayClash && (await call.run('alternative', explaining, EXPLAINING_PART));
  return text ? { kind: 'bounds', text } : reason;
}
