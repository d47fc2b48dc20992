import type { Task } from '../linear/task.js';
import type { Request } from '../notions/notion.js';
import { toRequest } from '../notions/request.js';
import { formatRational } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import { InputError } from '../problem/errors.js';
import type { Instance, InstanceInput } from '../problem/instance.js';
import { readInstance } from '../problem/validate.js';
import type { Certificate } from '../proof/certificate.js';
import { Fallback } from './alternative/fallback.js';
import { CandidateSearch } from './candidates.js';
import { Clock } from './clock.js';
import { orFailure } from './failure.js';
import { namesOf } from './guarantees.js';
import { simpleReason } from './reasons/simple-reason.js';
import type { Alternative, Found, NotFound, Progress, Reason, SolveOptions, SolveResult } from './result.js';

/** The part of the time limit after which an undecided search makes way for the alternative, and then goes on. */
const MAIN_PART = 0.8;
/** How long a first alternative may take after time has run out. */
const OVERTIME_MS = 400;

/** Bad input gives the status `error`; it is never thrown. */
export const solve = (input: InstanceInput, options: SolveOptions = {}): Promise<SolveResult> =>
  solveLoaded(() => readInstance(input), options);

/** As `solve`, for an instance that has been read already. */
export const solveInstance = (instance: Instance, options: SolveOptions = {}): Promise<SolveResult> =>
  solveLoaded(() => instance, options);

const solveLoaded = (load: () => Instance, options: SolveOptions): Promise<SolveResult> =>
  orFailure(() => {
    const clock = new Clock(options);
    validate(options);
    return new Solving(toRequest(load(), options), options, clock).result();
  });

function validate(options: SolveOptions): void {
  for (const flag of ['alternative', 'certificate'] as const) {
    if (typeof (options[flag] ?? false) !== 'boolean') throw new InputError(`${flag} must be true or false.`);
  }
  if (!['auto', 'pilp'].includes(options.method ?? 'auto')) throw new InputError('method must be "auto" or "pilp".');
}

interface Verdict {
  readonly allocation: bigint[][] | null;
  readonly reason?: Reason | null;
}

/** One call of `solve`. The clock only ever stops a task, so it has no say in an answer that comes in time. */
class Solving {
  private readonly fallback: Fallback | null;
  private readonly names: { fair: string[]; efficient: string[] };
  private started: CandidateSearch | null = null;

  constructor(
    private readonly request: Request,
    private readonly options: SolveOptions,
    private readonly clock: Clock,
  ) {
    this.fallback = options.alternative === false ? null : new Fallback(request);
    this.names = namesOf(request);
  }

  async result(): Promise<SolveResult> {
    const deciding = this.options.method === 'pilp' ? await this.reduction() : this.decide();
    const verdict = await this.runWithReserve('searching', deciding);
    if (!verdict) return this.undecided();
    return verdict.allocation ? this.found(verdict.allocation) : this.none(verdict.reason);
  }

  private get search(): CandidateSearch {
    this.started ??= new CandidateSearch(this.request, { record: this.options.certificate });
    return this.started;
  }

  private *decide(): Task<Verdict> {
    const reason = yield* simpleReason(this.request);
    return reason ? { allocation: null, reason } : { allocation: yield* this.search.find() };
  }

  private async reduction(): Promise<Task<Verdict>> {
    const { solveByReduction } = await import('./reduction.js');
    return (function* (request): Task<Verdict> {
      const allocation = yield* solveByReduction(request);
      return { allocation, reason: allocation ? null : yield* simpleReason(request) };
    })(this.request);
  }

  private async runWithReserve<Result>(phase: Progress['phase'], task: Task<Result>): Promise<Result | undefined> {
    if (!this.fallback) return this.clock.run(phase, task);
    const guarded = this.fallback.securedDuring(task);
    const early = await this.clock.run(phase, guarded, MAIN_PART);
    if (early !== undefined) return early;
    await this.clock.run('alternative', this.fallback.climbing);
    return this.clock.run(phase, guarded);
  }

  private async found(start: bigint[][]): Promise<Found | NotFound> {
    const { objective } = this.request;
    const { allocation, optimal } = objective ? await this.optimised(start) : { allocation: start, optimal: true };
    if (!optimal) return this.notFound('unknown', this.fallback && this.bestSoFar(allocation));
    const result: Found = { status: 'found', allocation, ...this.names };
    const valued = objective ? { ...result, objective: objective.value(allocation).map(formatRational) } : result;
    if (!this.options.certificate) return valued;
    const { certifyFound } = await import('./certify.js');
    return withCertificate(
      valued,
      await this.clock.run('certifying', certifyFound(this.request, allocation, this.search)),
    );
  }

  private async optimised(start: bigint[][]): Promise<{ allocation: bigint[][]; optimal: boolean }> {
    const { optimise } = await import('./objectives/optimise.js');
    let best: Allocation = start;
    const optimising = optimise(this.search, this.request, start, (better) => {
      best = better;
    });
    const optimum = await this.clock.run('optimising', optimising);
    return { allocation: optimum ?? best.map((bundle) => [...bundle]), optimal: optimum !== undefined };
  }

  private bestSoFar(allocation: bigint[][]): Alternative {
    const { objective } = this.request;
    const value = objective?.value(allocation).map(formatRational) ?? [];
    return {
      ...this.names,
      allocation,
      ...(objective && { optimised: { name: objective.name, value, optimal: false } }),
    };
  }

  private async none(reason?: Reason | null): Promise<NotFound> {
    const certificate = this.options.certificate ? await this.certificateOfNone() : undefined;
    if (this.fallback) await this.clock.run('alternative', this.fallback.climbing);
    return withCertificate(this.notFound('none', await this.alternative(), reason), certificate);
  }

  private async certificateOfNone(): Promise<Certificate | undefined> {
    const { certifyNone } = await import('./certify.js');
    const refuted = this.started !== null;
    const certifying = function* (request: Request, search: CandidateSearch): Task<Certificate> {
      if (!refuted && (yield* search.find())) throw new Error('The search found what was proved not to exist');
      return yield* certifyNone(request, search);
    };
    return this.runWithReserve('certifying', certifying(this.request, this.search));
  }

  /** The search for the next best may have come upon an answer that the main search had no time to reach. */
  private async undecided(): Promise<Found | NotFound> {
    const alternative = await this.alternative();
    if (!alternative || !this.fallback?.meetsRequest || this.clock.cancelled)
      return this.notFound('unknown', alternative);
    if (this.request.objective) return this.notFound('unknown', this.bestSoFar(alternative.allocation));
    if (this.options.method === 'pilp') return this.notFound('unknown', alternative);
    return { status: 'found', allocation: alternative.allocation, ...this.names };
  }

  private async alternative(): Promise<Alternative | null> {
    if (this.fallback) await this.clock.overtime(this.fallback.securing, OVERTIME_MS);
    return this.fallback?.best ?? null;
  }

  private notFound(status: NotFound['status'], alternative: Alternative | null, reason?: Reason | null): NotFound {
    return { status, allocation: null, ...this.names, ...(reason && { reason }), ...(alternative && { alternative }) };
  }
}

const withCertificate = <Result>(result: Result, certificate: Certificate | undefined): Result =>
  certificate ? { ...result, certificate } : result;
