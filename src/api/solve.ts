import { certifyFound, certifyNone, certifyNoneAfresh } from '../certify/certify.js';
import { CandidateSearch } from '../decide/candidates.js';
import type { Argument } from '../decide/reasons/argument.js';
import { simpleReason } from '../decide/reasons/simple-reason.js';
import { Fallback } from '../fallback/fallback.js';
import { optimisedBy } from '../fallback/findings.js';
import { run, type Task, within } from '../linear/task.js';
import type { Objective, Request } from '../notions/notion.js';
import { namesOf, toRequest } from '../notions/request.js';
import { formatRational } from '../numbers/rational.js';
import { optimise } from '../optimise/optimise.js';
import type { Allocation } from '../problem/allocation.js';
import { toDivision } from '../problem/division.js';
import type { FairpyxInput } from '../problem/fairpyx.js';
import type { Instance, InstanceInput } from '../problem/instance.js';
import { readInstance } from '../problem/validate.js';
import { PROPOSERS } from '../propose/table.js';
import { Clock } from './clock.js';
import { orFailure } from './failure.js';
import { checkOptions } from './options.js';
import type { Alternative, Found, NotFound, Progress, SolveOptions, SolveResult } from './result.js';

/** The work that a search does before a first alternative is secured, so that cancelling it leaves something. */
const HEAD_START = 300_000;
/** The part of the time limit after which an undecided search makes way for the alternative, and then goes on. */
const MAIN_PART = 0.8;
/** How long a first alternative may be improved after time has run out. */
const OVERTIME_MS = 300;

/** Bad input gives the status `error`; it is never thrown. */
export const solve = (input: InstanceInput | FairpyxInput, options: SolveOptions = {}): Promise<SolveResult> =>
  solveLoaded(() => readInstance(input), options);

/** As `solve`, for an instance that has been read already. */
export const solveInstance = (instance: Instance, options: SolveOptions = {}): Promise<SolveResult> =>
  solveLoaded(() => instance, options);

const solveLoaded = (load: () => Instance, options: SolveOptions): Promise<SolveResult> =>
  orFailure(() => {
    const clock = new Clock(options);
    checkOptions(options);
    return new Solving(toRequest(load(), options), options, clock).result();
  });

interface Verdict {
  readonly allocation: bigint[][] | null;
  readonly reason?: Argument | null;
}

/** One call of `solve`. The clock only ever stops a task, so it has no say in an answer that comes in time. */
class Solving {
  private readonly fallback: Fallback | null;
  private readonly search: CandidateSearch;
  private started: CandidateSearch | null = null;

  constructor(
    private readonly request: Request,
    private readonly options: SolveOptions,
    private readonly clock: Clock,
  ) {
    this.search = new CandidateSearch(request, { proposers: PROPOSERS, record: options.certificate });
    this.fallback = options.alternative === false || request.problem.money ? null : new Fallback(this.search);
  }

  async result(): Promise<SolveResult> {
    const reduction = this.options.method === 'pilp' ? await import('../decide/pilp-method/sentence.js') : null;
    const deciding = reduction ? this.explain(reduction.solveByPilp(this.request)) : this.decide();
    const verdict = await this.runWithFallback('searching', deciding);
    if (!verdict) return this.undecided();
    if (!verdict.allocation) return this.none(verdict.reason);
    const { objective } = this.request;
    return objective ? this.optimised(verdict.allocation, objective) : this.certified(this.found(verdict.allocation));
  }

  private *decide(): Task<Verdict> {
    const reason = yield* simpleReason(this.request);
    if (!reason) this.started = this.search;
    return reason ? { allocation: null, reason } : { allocation: yield* this.search.find() };
  }

  /** Here a reason only explains the verdict, which stays the method's own. */
  private *explain(deciding: Task<bigint[][] | null>): Task<Verdict> {
    const allocation = yield* deciding;
    return { allocation, reason: allocation ? null : yield* simpleReason(this.request) };
  }

  private async runWithFallback<Result>(phase: Progress['phase'], task: Task<Result>): Promise<Result | undefined> {
    if (!this.fallback) return this.clock.run(phase, task);
    const guarded = interrupted(task, this.fallback.securing);
    const early = await this.clock.run(phase, guarded, MAIN_PART);
    if (early !== undefined) return early;
    await this.clock.run('alternative', this.fallback.climbing);
    return this.clock.run(phase, guarded);
  }

  private async optimised(start: bigint[][], objective: Objective): Promise<Found | NotFound> {
    let best: Allocation = start;
    const optimising = optimise(this.search, this.request, start, (better) => {
      best = better;
    });
    const optimum = await this.clock.run('optimising', optimising);
    if (!optimum) return this.bestSoFar(best, objective);
    return this.certified({ ...this.found(optimum), objective: objective.value(optimum).map(formatRational) });
  }

  private async certified(found: Found): Promise<Found> {
    if (!this.options.certificate) return found;
    const certificate = await this.clock.run('certifying', certifyFound(this.request, found.allocation, this.search));
    return { ...found, ...(certificate && { certificate }) };
  }

  private async none(argument?: Argument | null): Promise<NotFound> {
    const { request, started } = this;
    this.fallback?.refuteRequest();
    const refuting = started ? certifyNone(request, started) : certifyNoneAfresh(request, argument?.needs);
    const certificate = this.options.certificate && (await this.runWithFallback('certifying', refuting));
    if (this.fallback) await this.clock.run('alternative', this.fallback.climbing);
    return {
      ...this.notFound('none', await this.alternative()),
      ...(argument && { reason: { kind: argument.kind, text: argument.text } }),
      ...(certificate && { certificate }),
    };
  }

  /** The search for the next best may have come upon an answer that the main search had no time to reach. */
  private async undecided(): Promise<Found | NotFound> {
    const alternative = await this.alternative();
    if (!alternative || !this.fallback?.meetsRequest) return this.notFound('unknown', alternative);
    if (this.request.objective) return this.bestSoFar(alternative.allocation, this.request.objective);
    const counts = !this.clock.cancelled && this.options.method !== 'pilp';
    return counts ? this.found(alternative.allocation) : this.notFound('unknown', alternative);
  }

  /** Whatever the clock says, nobody leaves without an allocation. */
  private async alternative(): Promise<Alternative | null> {
    if (!this.fallback) return null;
    const deadline = performance.now() + OVERTIME_MS;
    await run(this.fallback.picking, { deadline: Infinity });
    await run(this.fallback.securing, { deadline });
    return this.fallback.alternative;
  }

  private bestSoFar(allocation: Allocation, objective: Objective): NotFound {
    const alternative = this.fallback && optimisedBy(objective, allocation, namesOf(this.request), false);
    return this.notFound('unknown', alternative);
  }

  private found(allocation: bigint[][]): Found {
    return { status: 'found', ...toDivision(this.request.problem.instance, allocation), ...namesOf(this.request) };
  }

  private notFound(status: NotFound['status'], alternative: Alternative | null): NotFound {
    return { status, allocation: null, ...namesOf(this.request), ...(alternative && { alternative }) };
  }
}

/** The task, with a pause for the errand if it turns out long. */
function* interrupted<Result>(task: Task<Result>, errand: Task<void>): Task<Result> {
  const early = yield* within(HEAD_START, task);
  if (early !== undefined) return early;
  yield* errand;
  return yield* task;
}
