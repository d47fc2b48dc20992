// A little work on finding a better answer than the first: by exchanges, and then by the search itself, which on a
// household's goods proves that there is no better one.
import type { CandidateSearch } from '../decide/candidates.js';
import type { Clause } from '../linear/model.js';
import { atLeast, atMost } from '../linear/rows.js';
import { type Task, within } from '../linear/task.js';
import { inadmissibility } from '../notions/admissible.js';
import { allPairs, comparing, envyForm } from '../notions/definitions/fairness/envy.js';
import { worthForm } from '../notions/forms.js';
import { ceilDiv, floorDiv } from '../numbers/integers.js';
import { exhaustTrades } from '../optimise/exhaust-trades.js';
import { findSupport, offerSupport } from '../prices/support.js';
import type { Allocation } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';
import { type Appraisal, appraise, beats } from './appraisal.js';
import { betterByExchange, type Screen } from './exchanges.js';
import { withLargestSetAside } from './set-aside.js';
import { Scales } from './standing.js';

/** Some ten milliseconds, and more only where a look at every cell takes as long. */
const budgetFor = ({ agentCount, itemCount }: Problem): number => 8_000 + (agentCount * itemCount) / 2;
/** The part of the budget that may go into proving one exchange efficient. */
const PROOF_PART = 0.25;
/** Beyond this many terms of envy, the search would spend the budget on setting out. */
const MOST_TERMS = 300;
/** Of the budget, for the search, whose first steps take longer than their work says. */
const SEARCH_BUDGET = 2_500;

class Polisher {
  constructor(
    private readonly search: CandidateSearch,
    private readonly scales: Scales,
    public best: Appraisal,
  ) {}

  *run(): Task<void> {
    const { agentCount, itemCount } = this.search.request.problem;
    yield* this.setAside();
    yield* this.exchangeAtPrices();
    yield* this.exchangeFreely();
    if (!this.scales.isFeasible && agentCount ** 2 * itemCount <= MOST_TERMS)
      yield* within(SEARCH_BUDGET, this.searchOn());
  }

  private *searchOn(): Task<void> {
    while (this.best.standing.largestEnvy > 0n && (yield* this.searchFor(this.envyUpTo(-1n))));
    while (yield* this.searchFor([...this.envyUpTo(0n), ...this.worstOffRaised()]));
  }

  private *setAside(): Task<void> {
    const { problem } = this.search.request;
    const allocation = this.best.standing.largestEnvy > 0n && (yield* withLargestSetAside(problem));
    if (!allocation || inadmissibility(problem, allocation)) return;
    const candidate = yield* appraise(this.scales, allocation);
    if (beats(candidate, this.best)) this.best = (yield* this.madeEfficient(candidate, 1)) ?? this.best;
  }

  /** What proves the answer efficient also proves it after an exchange that loses no weighted value. */
  private *exchangeAtPrices(): Task<void> {
    const { request, cuts } = this.search;
    const support = yield* findSupport(request.problem, this.best.allocation);
    if (!support) return;
    offerSupport(request.problem, support);
    const { weights } = support;
    yield* this.exchangeWhile(
      ([agent, other], [got, lost]) => weights[agent] * got + weights[other] * lost === 0n,
      function* (candidate) {
        return (yield* cuts.reject(candidate.allocation)) ? null : candidate;
      },
    );
  }

  /** An exchange that opens the way to an improving trade is followed by it. */
  private *exchangeFreely(): Task<void> {
    yield* this.exchangeWhile(
      (_, [got]) => got > 0n,
      (candidate) => this.madeEfficient(candidate),
    );
  }

  private *madeEfficient(candidate: Appraisal, part = PROOF_PART): Task<Appraisal | null> {
    const { request } = this.search;
    const answer = yield* within(part * budgetFor(request.problem), exhaustTrades(request, candidate.allocation));
    const appraisal = answer && (yield* appraise(this.scales, answer));
    return appraisal && beats(appraisal, this.best) ? appraisal : null;
  }

  private *exchangeWhile(screen: Screen, qualified: (candidate: Appraisal) => Task<Appraisal | null>): Task<void> {
    for (;;) {
      const better = yield* betterByExchange(this.scales, this.best, screen, qualified);
      if (!better) return;
      this.best = better;
    }
  }

  private *searchFor(clauses: Clause[]): Task<boolean> {
    yield clauses.length * (1 + this.search.request.problem.itemCount / 2);
    const found = yield* this.search.find({ clauses });
    if (found) this.best = yield* appraise(this.scales, found);
    return found !== null;
  }

  private envyUpTo(change: bigint): Clause[] {
    const { problem } = this.search.request;
    const most = this.best.standing.largestEnvy + change;
    return Array.from(allPairs(problem), (pair) => {
      const comparison = comparing(problem, pair);
      return [atMost(envyForm(problem, comparison), floorDiv(most * comparison.ownFactor, this.scales.multiple))];
    });
  }

  private worstOffRaised(): Clause[] {
    const { problem } = this.search.request;
    const least = this.best.standing.leastWorth + 1n;
    return problem.entitlements.map((entitlement, agent) => [
      atLeast(worthForm(problem, agent), ceilDiv(least * entitlement, this.scales.multiple)),
    ]);
  }
}

/** Improves `best.allocation`, which is an answer to the search's request whenever the task is stopped. Not for money. */
export function* polish(search: CandidateSearch, best: { allocation: Allocation }): Task<void> {
  const scales = new Scales(search.request);
  function* polishing(): Task<void> {
    const polisher = new Polisher(search, scales, yield* appraise(scales, best.allocation));
    for (const work of polisher.run()) {
      best.allocation = polisher.best.allocation;
      yield work;
    }
    best.allocation = polisher.best.allocation;
  }
  yield* within(budgetFor(search.request.problem), polishing());
}
