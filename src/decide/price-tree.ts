// Branch and price: is any admissible allocation worth more than a given one? Prices on the shared rows leave each agent
// a small problem of their own, so the work grows with the agents and not with their square. A node is closed only by
// whole prices whose bound has been added up exactly.
import { counters } from '../linear/counters.js';
import type { Task } from '../linear/task.js';
import { inadmissibility } from '../notions/admissible.js';
import { dot, floorDiv, min, sum } from '../numbers/integers.js';
import { BundleProgram, type ExactBound, type Fraction } from '../prices/bundles/bundle-program.js';
import { type Allocation, allocationAt } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';

/** Which allocations count as better: those with a larger total, or only those of them in which nobody loses. */
export type Better = 'total' | 'dominating';

/** What is known before any split. */
export interface Root {
  readonly bound: ExactBound;
  /** No better allocation has a larger total. */
  readonly total: bigint;
  /** By how much the bound could be higher, and still show that. */
  readonly spare: bigint;
}

interface Split extends Fraction {
  readonly least: number;
  readonly most: number;
  readonly isSecondSide: boolean;
}

export class PriceTree {
  root: Root | null = null;
  private readonly splits: Split[] = [];
  private readonly least: Allocation;
  /** By agent: the worth of the allocation to beat, beyond that of the lower bounds. */
  private worths: bigint[] | null = null;

  private constructor(
    private readonly problem: Problem,
    readonly program: BundleProgram,
    private readonly better: Better,
  ) {
    this.least = allocationAt(problem, problem.terms.lower);
  }

  /** `null` if the terms do not suit it. Without a `start`, which must be admissible, every allocation is better. */
  static *of(problem: Problem, better: Better, start?: Allocation): Task<PriceTree | null> {
    const program = yield* BundleProgram.of(problem, start);
    const tree = program && new PriceTree(problem, program, better);
    if (tree && start) tree.worths = tree.worthsOf(start);
    if (better === 'dominating')
      for (const bidder of program?.bidders ?? []) bidder.floor = Number(tree?.worths?.[bidder.agent]);
    return tree;
  }

  /**
   * A better allocation; `null` if it is proved that there is none, and `undefined` where floating point falls short.
   * For a larger total, it can be asked again, and then seeks one that beats the last.
   */
  *next(): Task<bigint[][] | null | undefined> {
    const { program, splits } = this;
    for (;;) {
      counters.nodes++;
      const last = splits.at(-1);
      const isOpen = !last || (yield* program.bidders[last.agent].richest()) !== null;
      if (isOpen && !(yield* program.solve())) return undefined;
      if (!isOpen || (yield* this.isOutOfReach())) {
        if (!this.turnBack()) return null;
        continue;
      }
      const [fraction] = program.fractions();
      yield program.work;
      if (!fraction) return this.accepted(program.allocation());
      const { least, most } = program.bidders[fraction.agent].demand;
      const { place, copies } = fraction;
      if (copies < least[place] || copies > most[place]) return undefined;
      splits.push({ ...fraction, least: least[place], most: most[place], isSecondSide: false });
      least[place] = Math.ceil(copies);
    }
  }

  /** In place of `next`: whether it takes no split to prove that nothing is better. */
  *closesAtRoot(): Task<boolean> {
    return (yield* this.program.solve()) && (yield* this.isOutOfReach());
  }

  private worthsOf(allocation: Allocation): bigint[] {
    return this.problem.values.map((own, agent) => dot(own, allocation[agent]) - dot(own, this.least[agent]));
  }

  private accepted(allocation: bigint[][]): bigint[][] | undefined {
    const [before, after] = [this.worths, this.worthsOf(allocation)];
    const nobodyLoses = (): boolean => after.every((worth, agent) => !before || worth >= before[agent]);
    if (before && (sum(after) <= sum(before) || (this.better === 'dominating' && !nobodyLoses()))) return undefined;
    if (inadmissibility(this.problem, allocation)) return undefined;
    this.worths = after;
    return allocation;
  }

  /** A better allocation gains at least the least weight, since nobody whose weight is larger may lose. */
  private *isOutOfReach(): Task<boolean> {
    const { program, problem } = this;
    const { shared, agents } = program.terms;
    const isRoot = this.splits.length === 0;
    // With nothing to beat, only a bound below every bundle's worth closes a node.
    const worths =
      this.worths ??
      agents.map(({ places }) => sum(places.map(({ value, range }) => BigInt(Math.min(0, value) * range))) - 1n);
    if (!isRoot && program.roughTotal() > Number(sum(worths)) + 1) return false;
    const bound = yield* program.exactBound();
    if (!bound) return false;
    const charged = sum(shared.map(({ limit }, row) => BigInt(limit) * bound.prices[row]));
    const [room, least] = [sum(bound.surpluses) + charged - dot(bound.weights, worths), bound.weights.reduce(min)];
    const gain = floorDiv(room, least);
    if (isRoot) {
      const fixed = sum(problem.values.map((own, agent) => dot(own, this.least[agent])));
      this.root = { bound, total: fixed + sum(worths) + gain, spare: (gain + 1n) * least - 1n - room };
    }
    return gain < 1n;
  }

  /** Goes to the other side of the last split that has one left, and says if there is any. */
  private turnBack(): boolean {
    const { splits, program } = this;
    for (let split = splits.pop(); split; split = splits.pop()) {
      const { least, most } = program.bidders[split.agent].demand;
      least[split.place] = split.least;
      most[split.place] = split.isSecondSide ? split.most : Math.floor(split.copies);
      if (split.isSecondSide) continue;
      splits.push({ ...split, isSecondSide: true });
      return true;
    }
    return false;
  }
}
