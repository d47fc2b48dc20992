// Once the things are placed, only the amounts are left: a small integer program with a variable for each agent. Its
// rows between pairs of agents are brought in as they fail.
import { Solver } from '../ilp/solver.js';
import type { Box, Clause, Form, Point, Row } from '../linear/model.js';
import { atLeast, equalTo, formOf, negated, satisfies, variableForm } from '../linear/rows.js';
import type { Task } from '../linear/task.js';
import { Window } from '../linear/window.js';
import { comparing, toleratedEnvy } from '../notions/definitions/fairness/envy.js';
import { Views } from '../notions/fairness/envy.js';
import { sumForm } from '../notions/forms.js';
import type { Request } from '../notions/notion.js';
import { ceilDiv, max, ratioOf, sum } from '../numbers/integers.js';
import { type Allocation, cellOf, cellsOf, leftOver } from '../problem/allocation.js';
import type { Problem, Purse } from '../problem/problem.js';

/** Bounds from below by how much each agent prefers their own bundle to each other's, times the other's entitlement. */
export interface PairBound {
  least(agent: number, other: number): bigint | null;
  /** Whether each unit of the surplus raises it by a unit of money. */
  readonly rises?: boolean;
}

/** What the amounts must be, besides admissible and fair. They are the first variables; then comes the surplus; then `extra`. */
export interface Demand {
  readonly pairs?: readonly PairBound[];
  readonly extra?: Box;
  readonly clauses?: readonly Clause[];
  /** Amounts are looked for first where this is small. By default, where the surplus is large. */
  readonly guide?: Form;
}

export class Amounts {
  readonly problem: Problem;
  readonly purse: Purse;
  readonly agents: readonly number[];
  /** A variable that nothing needs, but that leads the search to where a demand could be higher. */
  readonly surplus: number;
  /** The cash, and what the sales bring in. */
  readonly fund: bigint;
  private readonly box: Box;
  private readonly unpaid: bigint[][];
  private readonly views: Views;
  /** `[agent][holder]`: what the holder's things are worth. Filled in as it is needed. */
  private readonly worths: bigint[][] = [];
  private readonly clauses: Clause[];
  private readonly window: Window;
  /** The pairs whose rows have failed so far, as `agent · agentCount + other`. */
  private readonly active = new Set<number>();

  /** The amounts of `allocation` play no part. */
  constructor(
    private readonly request: Pick<Request, 'problem' | 'fair'>,
    allocation: Allocation,
  ) {
    const { problem } = request;
    this.problem = problem;
    this.purse = problem.money as Purse;
    const { item, salePrices } = this.purse;
    this.agents = [...allocation.keys()];
    this.surplus = allocation.length;
    this.unpaid = allocation.map((bundle) => [...bundle.slice(0, item), 0n]);
    this.views = new Views(problem, this.unpaid);
    const cells = this.agents.map((agent) => cellOf(problem, agent, item));
    this.box = {
      lower: cells.map((cell) => problem.terms.lower[cell]),
      upper: cells.map((cell) => problem.terms.upper[cell]),
    };
    this.window = new Window(cellsOf(this.unpaid), cells, this.box);
    const sales = salePrices.map((price, type) => (price ?? 0n) * leftOver(problem, allocation, type));
    this.fund = problem.counts[item] + sum(sales);
    this.clauses = equalTo(sumForm(this.agents), this.fund);
  }

  allocationWith(amounts: Point): bigint[][] {
    return this.unpaid.map((bundle, agent) => bundle.with(-1, amounts[agent]));
  }

  /** From here on, the agent has this amount. */
  hold(agent: number, amount: bigint): void {
    this.clauses.push(...equalTo(variableForm(agent), amount));
  }

  /** From here on, the amounts satisfy those of the clauses that this allocation of the same things fails. */
  *exclude(allocation: Allocation, clauses: readonly Clause[]): Task<void> {
    const cells = cellsOf(allocation);
    for (const clause of clauses) {
      const failed = satisfies(cells, clause) ? null : this.window.clause(clause);
      if (failed) this.clauses.push(failed);
      yield clause.reduce((terms, row) => terms + row.variables.length, 0) / 50;
    }
  }

  /** Brings in the rows that matter near these amounts: each agent's narrowest margin, and the narrowest over each. */
  *expectNear(amounts: Point): Task<void> {
    const { agents, problem } = this;
    const narrowest = new Map<number, { pair: number; margin: number }>();
    for (const agent of agents) {
      for (const other of agents.filter((one) => one !== agent)) {
        const margin = ratioOf(this.lead(amounts, agent, other), problem.entitlements[other]);
        for (const side of [agent, -1 - other]) {
          if (!(margin >= (narrowest.get(side)?.margin ?? Infinity)))
            narrowest.set(side, { pair: agent * agents.length + other, margin });
        }
      }
      yield agents.length / 2;
    }
    for (const { pair } of narrowest.values()) this.active.add(pair);
  }

  thingsWorth(agent: number, holder = agent): bigint {
    this.worths[agent] ??= this.agents.map((other) => this.views.worth(agent, other));
    return this.worths[agent][holder];
  }

  worth(amounts: Point, agent: number, holder = agent): bigint {
    return this.thingsWorth(agent, holder) + this.purse.unitValue * amounts[holder];
  }

  /** The agent's margin over the other, times the other's entitlement. */
  lead(amounts: Point, agent: number, other: number): bigint {
    const { entitlements } = this.problem;
    return entitlements[other] * this.worth(amounts, agent) - entitlements[agent] * this.worth(amounts, agent, other);
  }

  /** Amounts that meet the demand, followed by its other variables; or `null` if there are none. */
  *find({ pairs = [], extra, clauses = [], guide }: Demand): Task<bigint[] | null> {
    const { box, surplus, agents } = this;
    const bounds = [...this.fairness(), ...pairs];
    const rowsOf = (pair: number): Clause[] =>
      bounds.flatMap((bound) => this.rowOf(bound, pair) ?? []).map((row) => [row]);
    const widest = box.upper.reduce((most, upper, agent) => max(most, upper - box.lower[agent]), 0n);
    const model = {
      lower: [...box.lower, 0n, ...(extra?.lower ?? [])],
      upper: [...box.upper, widest, ...(extra?.upper ?? [])],
      clauses: [...this.clauses, ...clauses, ...[...this.active].flatMap(rowsOf)],
    };
    const solver = new Solver(model, { guide: guide ?? negated(variableForm(surplus)) });
    for (;;) {
      const point = yield* solver.next();
      if (!point) return null;
      const known = this.active.size;
      for (const agent of agents) {
        const pair = this.worstPair(bounds, point, agent);
        for (const clause of pair === null ? [] : rowsOf(pair)) solver.add(clause);
        if (pair !== null) this.active.add(pair);
        yield (agents.length * bounds.length) / 3;
      }
      if (this.active.size === known) return point;
    }
  }

  /** Bounds from below on all fair amounts that are at least these. Whoever is given more may be envied, and so on. */
  *raisedByEnvy(floors: readonly bigint[]): Task<bigint[]> {
    const { agents, problem, purse, box } = this;
    const least = floors.map((floor, agent) => max(floor, box.lower[agent]));
    const bounds = this.fairness();
    const raised = new Set(agents);
    // Longest paths end within this. Where rounding keeps them going, what is known so far is a bound too.
    let visits = agents.length ** 2;
    for (const other of raised) {
      raised.delete(other);
      for (const agent of agents.filter((one) => one !== other)) {
        for (const bound of bounds) {
          const needed = bound.least(agent, other);
          const lack = needed === null ? 0n : needed - this.lead(least, agent, other);
          if (lack <= 0n) continue;
          least[agent] += ceilDiv(lack, purse.unitValue * problem.entitlements[other]);
          raised.add(agent);
        }
      }
      yield agents.length / 3;
      if (--visits === 0) break;
    }
    return least;
  }

  private fairness(): PairBound[] {
    const { problem, agents } = this;
    return this.request.fair.flatMap(({ envyFree, pairs }): PairBound[] => {
      if (!pairs) return [];
      const seen = envyFree ? null : new Set(Array.from(pairs(), ([agent, other]) => agent * agents.length + other));
      const least = (agent: number, other: number): bigint | null =>
        seen?.has(agent * agents.length + other) === false
          ? null
          : -toleratedEnvy(problem, comparing(problem, [agent, other]));
      return [{ least }];
    });
  }

  private worstPair(bounds: readonly PairBound[], point: Point, agent: number): number | null {
    const step = this.purse.unitValue * point[this.surplus];
    let [worst, largest]: [number | null, bigint] = [null, 0n];
    for (const other of this.agents) {
      const lead = this.lead(point, agent, other);
      for (const bound of other === agent ? [] : bounds) {
        const least = bound.least(agent, other);
        const lack = least === null ? 0n : least - lead + (bound.rises ? step * this.problem.entitlements[other] : 0n);
        if (lack > largest) [worst, largest] = [agent * this.agents.length + other, lack];
      }
    }
    return worst;
  }

  private rowOf(bound: PairBound, pair: number): Row | null {
    const [agent, other] = [Math.floor(pair / this.agents.length), pair % this.agents.length];
    const least = bound.least(agent, other);
    if (least === null) return null;
    const [own, theirs] = [agent, other].map((holder) => this.purse.unitValue * this.problem.entitlements[holder]);
    const form = formOf([
      [agent, theirs],
      [other, -own],
      [this.surplus, bound.rises ? -theirs : 0n],
    ]);
    const { entitlements } = this.problem;
    return atLeast(
      form,
      least - entitlements[other] * this.thingsWorth(agent) + entitlements[agent] * this.thingsWorth(agent, other),
    );
  }
}
