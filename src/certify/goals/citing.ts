import type { Goal } from '../../decide/candidates.js';
import type { Clause } from '../../linear/model.js';
import type { Key, Premise } from '../../notions/notion.js';
import type { Problem } from '../../problem/problem.js';
import type { Contest } from '../../proof/better/contest.js';
import { traitsOf, twinsInOrder } from '../../proof/better/twins.js';
import type { Sources } from '../../proof/read-refutation.js';

/** Takes clauses from a contest's sources, and remembers how a certificate names each. */
export class Citing {
  private readonly premises = new Map<Clause, Premise>();
  private readonly sources: Sources;

  constructor(
    private readonly problem: Problem,
    private readonly contest: Contest,
  ) {
    this.sources = { ...contest.sources, twins: twinsInOrder(problem) };
  }

  cite(source: string, key: Key): Clause {
    const clause = this.sources[source](key);
    if (!clause) throw new Error(`The key ${key} names no clause of ${source}`);
    this.premises.set(clause, { notion: source, key });
    return clause;
  }

  /** The contest as a goal, which starts with its own clauses, these cited ones, and twins in order. */
  goal(cited: readonly Clause[] = []): Goal {
    const { agentCount, itemCount } = this.problem;
    const { lower, upper, clauses } = this.contest.model;
    const cells = agentCount * itemCount;
    return {
      ...(lower.length > cells && { extra: { lower: lower.slice(cells), upper: upper.slice(cells) } }),
      clauses: [...clauses, ...cited, ...(lower.length > cells ? this.twins() : [])],
      sourceOf: (clause) => this.premises.get(clause),
    };
  }

  private twins(): Clause[] {
    const latest = new Map<string, number>();
    return this.problem.values.flatMap((_, agent) => {
      const traits = traitsOf(this.problem, agent);
      const twin = latest.get(traits);
      latest.set(traits, agent);
      return twin === undefined ? [] : [this.cite('twins', [BigInt(twin), BigInt(agent)])];
    });
  }
}
