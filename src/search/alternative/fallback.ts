// The next best to a request. A first allocation is secured without search. From there a ladder of wishes is
// climbed, the easiest first: each is tried on top of those already granted, under a fixed budget of work, so that
// the answer is the same on every machine and never keeps a quick verdict waiting for long.
import { type Task, within } from '../../linear/task.js';
import { inadmissibility } from '../../notions/admissible.js';
import type { Objective, Request } from '../../notions/notion.js';
import { toRequest } from '../../notions/request.js';
import { formatRational } from '../../numbers/rational.js';
import type { Allocation } from '../../problem/allocation.js';
import { CandidateSearch } from '../candidates.js';
import { covers, establish, type Names, namesOf, union } from '../guarantees.js';
import { marketPoint } from '../market/equilibrium.js';
import { repairToEf1 } from '../market/repair.js';
import { optimise } from '../objectives/optimise.js';
import type { Alternative } from '../result.js';
import { pickInTurns } from './picking.js';
import { wishesFor } from './wishes.js';

/** The work that a task does before a first alternative is secured beside it. */
const HEAD_START = 300_000;
const WISH_BUDGET = 1_500_000;

export class Fallback {
  /** True as it stands, whenever the tasks below are stopped. */
  best: Alternative | null = null;
  readonly securing = this.secure();
  readonly climbing = this.climb();
  private readonly asked: Names;
  private readonly base: Names;

  constructor(private readonly request: Request) {
    this.asked = namesOf(request);
    this.base = { fair: [], efficient: request.problem.complete ? ['complete'] : [] };
  }

  get meetsRequest(): boolean {
    return this.best !== null && covers(this.best, this.asked);
  }

  /** The task, with a pause for securing if it turns out long, so that cancelling it leaves something. */
  *securedDuring<Result>(task: Task<Result>): Task<Result> {
    const early = yield* within(HEAD_START, task);
    if (early !== undefined) return early;
    yield* this.securing;
    return yield* task;
  }

  private *secure(): Task<void> {
    const { problem } = this.request;
    const picked = yield* pickInTurns(problem);
    if (!picked) return;
    const first = { ...union(this.base), allocation: picked };
    this.best = first;
    const rounded = yield* marketPoint(problem);
    const { allocation } = (yield* repairToEf1(problem, rounded)) ?? rounded;
    if (inadmissibility(problem, allocation)) return yield* this.describe(first);
    yield* this.adopt(allocation, union(this.base, PARETO));
  }

  private *climb(): Task<void> {
    yield* this.securing;
    if (!this.best) return;
    let granted = union(this.base, PARETO);
    for (const { wish, needs } of wishesFor(this.asked)) {
      if (this.meetsRequest) return;
      const wanted = union(granted, wish);
      if (covers(granted, needs) && (yield* this.attain(wanted))) granted = wanted;
    }
    if (!granted.fair.includes('ef1')) yield* this.lessenEnvy(granted);
    else if (this.request.objective) yield* this.pursue(granted, this.request.objective.name);
  }

  /** Whether the best allocation has these properties, after a search for one if need be. */
  private *attain(wanted: Names): Task<boolean> {
    if (this.best && covers(this.best, wanted)) return true;
    if (covers(wanted, this.asked)) return false;
    const found = yield* within(WISH_BUDGET, this.searchFor(wanted).search.find());
    if (found) yield* this.adopt(found, wanted);
    return Boolean(found);
  }

  /** Without EF1 to show for it, efficiency is not worth more envy than taking turns left, unless it was asked for. */
  private *lessenEnvy(granted: Names): Task<void> {
    const before = this.best as Alternative;
    if (before.fair.includes('ef1') && covers(before, { ...this.asked, fair: [] })) return;
    const objective = yield* this.pursue(granted, 'min-envy');
    const after = this.best as Alternative;
    const isWorse = objective.compare(objective.value(after.allocation), objective.value(before.allocation)) < 0;
    if (isWorse && !after.optimised?.optimal) this.best = before;
  }

  private *pursue(granted: Names, name: string): Task<Objective> {
    const { request, search } = this.searchFor(granted, name);
    const objective = request.objective as Objective;
    const offer = (allocation: Allocation, optimal: boolean): Alternative => {
      const optimised = { name, value: objective.value(allocation).map(formatRational), optimal };
      const held = this.best?.allocation === allocation ? this.best : union(granted);
      this.best = { ...held, allocation: allocation.map((bundle) => [...bundle]), optimised };
      return this.best;
    };
    const start =
      this.best && covers(this.best, granted) ? this.best.allocation : yield* within(WISH_BUDGET, search.find());
    if (!start) return objective;
    let latest = offer(start, false);
    const optimising = optimise(search, request, start, (better) => {
      latest = offer(better, false);
    });
    const optimum = yield* within(WISH_BUDGET, optimising);
    yield* this.describe(optimum ? offer(optimum, true) : latest);
    return objective;
  }

  private searchFor(wanted: Names, objective?: string): { request: Request; search: CandidateSearch } {
    const request = toRequest(this.request.problem.instance, { ...wanted, objective });
    return { request, search: new CandidateSearch(request) };
  }

  private *adopt(allocation: bigint[][], known: Names): Task<void> {
    const alternative = { ...union(known), allocation };
    this.best = alternative;
    yield* this.describe(alternative);
  }

  private describe(alternative: Alternative): Task<void> {
    const candidates = union(...wishesFor(this.asked).map(({ wish }) => wish), this.base, PARETO, COMMON);
    return establish(this.request.problem, alternative.allocation, candidates, alternative);
  }
}

const PARETO: Names = { fair: [], efficient: ['pareto'] };
const COMMON: Names = { fair: ['ef', 'prop', 'prop1'], efficient: [] };
