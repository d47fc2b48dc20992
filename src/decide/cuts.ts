import { counters } from '../linear/counters.js';
import type { Clause, Form } from '../linear/model.js';
import { satisfies } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import type { Key, Notion, Premise, Request } from '../notions/notion.js';
import type { Allocation, Trade } from '../problem/allocation.js';
import { hasManyCopies } from '../problem/copies.js';
import { plainViolation, searchedViolation } from './judge.js';
import { addMoneyCuts } from './money-cuts.js';
import { SimpleTrades } from './trades/simple-trades.js';

/** Up to this many possible swaps, all are excluded in advance, which lets propagation do the work. */
const MOST_LISTED_SWAPS = 60_000;

/** The clauses that the request's notions have yielded so far. They hold for every answer, so all searches share them. */
export class Cuts {
  readonly clauses: Clause[] = [];
  private readonly sources = new Map<Clause, Premise>();
  private readonly known = new Map<string, Clause | null>();
  private readonly notions: readonly Notion[];
  private readonly simpleTrades: SimpleTrades;
  private openingCount = 0;
  private readonly opening: Task<void> = this.openingClauses();
  private readonly listing: Task<void> = this.listedSwaps();

  constructor(private readonly request: Request) {
    this.notions = [...request.fair, ...request.efficient];
    this.simpleTrades = new SimpleTrades(request.problem);
  }

  sourceOf(clause: Clause): Premise | undefined {
    return this.sources.get(clause);
  }

  /** Adds, once only, the clauses that every search should begin with. */
  *open(): Task<void> {
    for (let step = this.opening.next(); !step.done; step = this.opening.next()) yield step.value;
  }

  /** The opening clauses that speak of any of a form's cells. */
  about({ variables }: Form): Clause[] {
    const cells = new Set(variables);
    return this.clauses
      .slice(0, this.openingCount)
      .filter((clause) => clause.some((row) => row.variables.some((variable) => cells.has(variable))));
  }

  /** Adds, once only and where there are few, all swaps between two agents. */
  *listSwaps(): Task<void> {
    for (let step = this.listing.next(); !step.done; step = this.listing.next()) yield step.value;
  }

  /** Adds clauses against the simple trades that these holdings are open to, and says whether there are any. */
  excludeSimpleTrades(holdings: Allocation): boolean {
    if (!this.notions.some(({ trades }) => trades)) return false;
    const point = holdings.flat();
    for (const trades of this.simpleTrades.openTo(holdings)) {
      const clauses = trades.flatMap((trade) => this.exclude(trade));
      if (clauses.some((clause) => !satisfies(point, clause))) return true;
    }
    return false;
  }

  /** Whether an admissible allocation lacks some notion. If so, a clause that it fails has been added. */
  *reject(allocation: Allocation): Task<boolean> {
    const { problem } = this.request;
    let rejected = false;
    for (const notion of this.notions) {
      const violation = yield* plainViolation(problem, notion, allocation);
      for (const key of violation?.keys ?? []) yield this.add(notion, key) ? 1 + problem.itemCount / 8 : 0;
      rejected ||= violation !== null;
    }
    if (rejected) return true;
    // Trades are quicker to find than shares are to settle.
    for (const notion of this.notions.toReversed()) {
      const violation = notion.challenges ? yield* searchedViolation(problem, notion, allocation) : null;
      for (const key of violation?.keys ?? []) this.add(notion, key);
      if (violation) return true;
    }
    return false;
  }

  private *openingClauses(): Task<void> {
    for (const notion of this.notions) {
      for (const key of notion.initialKeys()) {
        yield 2 + (this.add(notion, key)?.reduce((terms, row) => terms + row.variables.length, 0) ?? 0) / 4;
      }
    }
    if (this.request.problem.money) yield* addMoneyCuts(this.request, (notion, key) => this.add(notion, key));
    // One taker is enough for each gift; where bounds stand in that one's way, the others come up in the search.
    const given = new Set<string>();
    for (const trade of this.simpleTrades.gifts(() => true)) {
      const gift = `${trade[0].from} ${trade[0].item}`;
      if (!given.has(gift) && this.exclude(trade).some((clause) => clause.length <= 1)) given.add(gift);
      yield 2;
    }
    this.openingCount = this.clauses.length;
  }

  private *listedSwaps(): Task<void> {
    const { problem } = this.request;
    if ((problem.agentCount * problem.itemCount) ** 2 / 4 > MOST_LISTED_SWAPS || hasManyCopies(problem)) return;
    if (!this.notions.some(({ trades }) => trades)) return;
    for (const trade of this.simpleTrades.allSwaps()) yield 3 * this.exclude(trade).length;
  }

  private exclude(trade: Trade): Clause[] {
    return this.notions.flatMap((notion) => {
      const key = notion.trades?.keyOf(trade);
      const clause = key && this.add(notion, key);
      return clause ? [clause] : [];
    });
  }

  add(notion: Notion, key: Key): Clause | null {
    const name = `${notion.name} ${key}`;
    const known = this.known.get(name);
    if (known !== undefined) return known;
    const clause = notion.clause(key);
    this.known.set(name, clause);
    if (!clause) return null;
    counters.cuts++;
    this.clauses.push(clause);
    this.sources.set(clause, { notion: notion.name, key });
    return clause;
  }
}
