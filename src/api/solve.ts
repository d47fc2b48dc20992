import { toRequest } from '../notions/request.js';
import type { FairpyxInput } from '../problem/fairpyx.js';
import type { Instance, InstanceInput } from '../problem/instance.js';
import { Call, type CallOptions } from './call.js';
import { certified, noneCertificate, withMerged } from './certifying.js';
import { chosen, chosenAlternative, withTies } from './choosing.js';
import { Clock } from './clock.js';
import { decide, reasonFor, type Verdict } from './deciding.js';
import { type Loader, loading, orFailure } from './failure.js';
import { Merging } from './merging.js';
import { ifPaid, paidFor } from './money.js';
import { bestSoFar, optimised } from './optimising.js';
import { checkOptions } from './options.js';
import type { Found, NotFound, SolveOptions, SolveResult } from './result.js';

/** Bad input gives the status `error`; it is never thrown. */
export const solve = (input: InstanceInput | FairpyxInput, options: SolveOptions = {}): Promise<SolveResult> =>
  solveLoaded(loading(input), options);

/** As `solve`, for an instance that has been read already. */
export const solveInstance = (instance: Instance, options: SolveOptions = {}): Promise<SolveResult> =>
  solveLoaded(() => instance, options);

/** The order of attack. */
const solveLoaded = (load: Loader, options: CallOptions): Promise<SolveResult> =>
  orFailure(async (warn) => {
    const clock = new Clock(options);
    checkOptions(options);
    const merging = new Merging(load(warn));
    const call = new Call(toRequest(merging.instance, options), options, clock);
    const verdict = await decide(call);
    const answer = !verdict
      ? undecided(call)
      : verdict.allocation
        ? withTies(call, await best(call, verdict.allocation))
        : refuted(call, verdict);
    const result = withMerged(merging.splitResult(await certified(call, await answer)), merging.groups);
    const decidedBy = verdict?.decidedBy ?? (result.status === 'found' ? 'alternative' : null);
    return options.stats ? { ...result, stats: { decidedBy, steps: call.steps.all } } : result;
  });

function best(call: Call, start: bigint[][]): Promise<Found | NotFound> {
  const { problem, objective } = call.request;
  if (problem.money) return paidFor(call, start);
  return objective ? optimised(call, start, objective) : chosen(call, start);
}

async function refuted(call: Call, verdict: Verdict): Promise<NotFound> {
  call.fallback?.refuteRequest();
  const certificate = await noneCertificate(call, verdict);
  const reason = await reasonFor(call, verdict);
  const paid = await ifPaid(call);
  if (call.fallback) await call.run('alternative', call.fallback.climbing);
  return {
    ...call.notFound('none', await chosenAlternative(call, await call.alternative())),
    ...paid,
    ...(reason && { reason: { kind: reason.kind, text: reason.text } }),
    ...(certificate && { certificate }),
  };
}

/** The search for the next best may have come upon an answer that the main search had no time to reach. */
async function undecided(call: Call): Promise<Found | NotFound> {
  const alternative = await call.alternative();
  if (!alternative || !call.fallback?.meetsRequest) return call.notFound('unknown', alternative);
  if (call.request.objective) return bestSoFar(call, alternative.allocation, call.request.objective);
  const counts = !call.clock.cancelled && call.options.method !== 'pilp';
  return counts ? call.found(alternative.allocation) : call.notFound('unknown', alternative);
}
