import { CandidateSearch } from '../decide/candidates.js';
import { Steps } from '../decide/stats.js';
import { Fallback } from '../fallback/fallback.js';
import { endingWith, race, run, type Task, within } from '../linear/task.js';
import type { Request } from '../notions/notion.js';
import { namesOf } from '../notions/request.js';
import type { Allocation } from '../problem/allocation.js';
import { toDivision, withAmounts } from '../problem/division.js';
import { readAmounts } from '../problem/validate.js';
import { PROPOSERS } from '../propose/table.js';
import type { Clock } from './clock.js';
import type { Alternative, Found, NotFound, Progress, SolveOptions } from './result.js';

/** The work that a search does before a first alternative is secured, so that cancelling it leaves something. */
const HEAD_START = 300_000;
/** From then on, for each unit of the search's work: to have any alternative, and then to have a good one. */
const SHARES = { picking: 2, securing: 0.25 };
/** The part of the time limit after which an undecided search makes way for the alternative, and then goes on. */
const MAIN_PART = 0.8;
/** The part of the time limit after which a call on the side gives up, and leaves the rest to the alternative. */
const ASIDE_PART = 0.9;
/** How long a first alternative may be improved after time has run out. Half of it is granted however long picking took. */
const OVERTIME_MS = 300;

/** `without` names proposers to leave out. It serves the benchmark, and is no part of the library's promise. */
export type CallOptions = SolveOptions & { readonly without?: readonly string[] };

/** One call of `solve`, and how its time is shared. The clock only ever stops a task, so it has no say in an answer that comes in time. */
export class Call {
  readonly search: CandidateSearch;
  readonly fallback: Fallback | null;

  constructor(
    readonly request: Request,
    readonly options: CallOptions,
    readonly clock: Clock,
    readonly steps = new Steps(options.stats, options.without),
    private readonly budget = Infinity,
  ) {
    this.search = new CandidateSearch(request, {
      proposers: PROPOSERS,
      steps: this.steps,
      record: options.certificate,
    });
    this.fallback = options.alternative === false ? null : new Fallback(this.search);
  }

  /** The task's result, or `undefined` once time is up. */
  run<Result>(phase: Progress['phase'], task: Task<Result>, part?: number): Promise<Result | undefined> {
    const tracked = this.steps.track(phase, task);
    return this.budget === Infinity
      ? this.clock.run(phase, tracked, part)
      : this.clock.run('alternative', within(this.budget, tracked), ASIDE_PART);
  }

  /** A call for another request on the same clock, each of whose steps gives up after this much work. */
  aside(request: Request, budget: number): Call {
    const { gap, polish, without } = this.options;
    return new Call(request, { gap, polish, without, alternative: false }, this.clock, this.steps, budget);
  }

  /** As `run`, but beside a task that turns out long a next best is secured, and near the end improved. */
  async runBesideFallback<Result>(phase: Progress['phase'], task: Task<Result>): Promise<Result | undefined> {
    if (!this.fallback) return this.run(phase, task);
    const { fallback } = this;
    const errands = (['picking', 'securing'] as const).map((stage) => ({
      task: endingWith(undefined, this.steps.track('alternative', fallback[stage])),
      handicap: HEAD_START,
      share: SHARES[stage],
    }));
    const guarded = race<Result>([{ task, handicap: 0, share: 1 }, ...errands]);
    const early = await this.run(phase, guarded, MAIN_PART);
    if (early !== undefined) return early;
    await this.run('alternative', this.fallback.climbing);
    return this.run(phase, guarded);
  }

  /** Whatever the clock says, nobody leaves without an allocation. */
  async alternative(): Promise<Alternative | null> {
    if (!this.fallback) return null;
    const deadline = performance.now() + OVERTIME_MS;
    await run(this.fallback.hurry(), { deadline: Infinity });
    await run(this.fallback.securing, { deadline: Math.max(deadline, performance.now() + OVERTIME_MS / 2) });
    return this.fallback.alternative;
  }

  /** Allocations come in as the problem has them, with money as their last column. */
  found(allocation: Allocation): Found {
    return { status: 'found', ...toDivision(this.request.problem.instance, allocation), ...namesOf(this.request) };
  }

  /** The way back from `found`. */
  cellsIn({ allocation, money }: Found): bigint[][] {
    const { instance } = this.request.problem;
    return withAmounts(instance, allocation, money ? readAmounts(instance, money) : []);
  }

  notFound(status: NotFound['status'], best: Alternative | null): NotFound {
    const alternative = this.fallback &&
      best && { ...best, ...toDivision(this.request.problem.instance, best.allocation) };
    return { status, allocation: null, ...namesOf(this.request), ...(alternative && { alternative }) };
  }
}
