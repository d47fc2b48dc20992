// The least envy among the EFX or EF1 allocations that are efficient, for a handful of goods. Here the integer program
// spends longer warming up than it takes to hand the copies out one by one, the dearest first, and turn back as soon
// as those placed are dominated or too few are left to end the envy. All numbers are integers that doubles hold exactly.
import { compareIntegers, dot, lcm, max, sum } from '../numbers/integers.js';
import { hasOnlyGoods, type Problem } from '../problem/problem.js';
import { Rivals } from './rivals.js';

const MOST_COPIES = 16n;
const MOST_AGENTS = 16;
/** The search does not pause, so it gives up after some tens of milliseconds. */
const MOST_STEPS = 1_000_000;

interface LeastEnvy {
  readonly allocation: bigint[][] | null;
  /** Whether the search ended, so that the allocation is the best one, or `null` because there is none. */
  readonly proved: boolean;
}

export function hasFewGoods(problem: Problem): boolean {
  const { agentCount, counts, values, entitlements } = problem;
  if (agentCount > MOST_AGENTS || sum(counts) > MOST_COPIES || !hasOnlyGoods(problem) || problem.isRestricted)
    return false;
  const largest = values.map((row) => dot(row, counts)).reduce(max, 1n);
  return 4n * largest * entitlements.reduce(max) * entitlements.reduce(lcm) <= Number.MAX_SAFE_INTEGER;
}

/** The problem must have few goods. Every copy is handed out. */
export const leastEnvy = (problem: Problem, upTo: 'efx' | 'ef1'): LeastEnvy => new Handout(problem, upTo).best();

class Handout {
  /** The type of each copy that somebody wants, in the order of handing out. */
  private readonly types: number[];
  /** Indexed `[agent][copy]`. */
  private readonly values: number[][];
  /** `[agent][holder]`: the ratio of their entitlements, times a multiple of all entitlements. */
  private readonly factors: number[][];
  /** `[agent][copy]`: the running totals of the agent's favourites among this copy and the later ones. */
  private readonly prospects: number[][][];
  private readonly rivals: Rivals;
  private readonly owners: number[] = [];
  /** By agent: what their own bundle is worth. */
  private readonly worths: number[];
  private leastEnvy = Infinity;
  private bestOwners: number[] | null = null;
  private steps = 0;

  constructor(
    private readonly problem: Problem,
    private readonly upTo: 'efx' | 'ef1',
  ) {
    const { counts, values, entitlements } = problem;
    const totals = counts.map((_, item) => sum(values.map((row) => row[item])));
    this.types = [...counts.keys()]
      .filter((item) => totals[item] > 0n)
      .sort((left, right) => compareIntegers(totals[right], totals[left]))
      .flatMap((item) => new Array<number>(Number(counts[item])).fill(item));
    this.values = values.map((row) => this.types.map((item) => Number(row[item])));
    const multiple = entitlements.reduce(lcm);
    this.factors = entitlements.map((own) => entitlements.map((other) => Number((own * multiple) / other)));
    this.prospects = this.values.map((row) => [...row, 0].map((_, copy) => runningTotals(row.slice(copy))));
    this.rivals = new Rivals(this.values);
    this.worths = values.map(() => 0);
  }

  best(): LeastEnvy {
    const nothing = this.worths.map(() => 0);
    this.place(nothing, nothing);
    const { bestOwners, types } = this;
    if (!bestOwners) return { allocation: null, proved: this.stepsLeft > 0 };
    const { counts, values } = this.problem;
    const allocation = values.map((_, agent) =>
      counts.map((count, item) => (agent || types.includes(item) ? 0n : count)),
    );
    for (const [copy, owner] of bestOwners.entries()) allocation[owner][types[copy]]++;
    return { allocation, proved: this.stepsLeft > 0 };
  }

  private get stepsLeft(): number {
    return MOST_STEPS - this.steps - this.rivals.steps;
  }

  /** By agent, `coveted` is the worth of the best bundle in their eyes, and `due` the same without the forgiven copy. */
  private place(coveted: readonly number[], due: readonly number[]): void {
    const { owners, types, values, worths, factors } = this;
    const copy = owners.length;
    if (!this.canMend(coveted, due) || this.rivals.dominate(worths, copy, this.stepsLeft)) return;
    if (copy === types.length && this.stepsLeft > 0) {
      this.leastEnvy = Math.max(...coveted.map((most, agent) => most - factors[agent][agent] * worths[agent]));
      this.bestOwners = [...owners];
    }
    if (copy === types.length) return;
    const firstTaker = types[copy] === types[copy - 1] ? owners[copy - 1] : 0;
    const takers = [...worths.keys()].filter((agent) => agent >= firstTaker && values[agent][copy] > 0);
    takers.sort((left, right) => worths[left] - values[left][copy] - (worths[right] - values[right][copy]));
    for (const taker of takers) {
      if (this.leastEnvy === 0 || this.stepsLeft <= 0) return;
      owners.push(taker);
      worths[taker] += values[taker][copy];
      this.placeAfter(taker, coveted.slice(), due.slice());
      worths[taker] -= values[taker][copy];
      owners.pop();
    }
  }

  /** Goes on once everybody has had a look at the taker's bundle. */
  private placeAfter(taker: number, coveted: number[], due: number[]): void {
    const { owners, values, factors, upTo } = this;
    for (let agent = 0; agent < values.length; agent++) {
      let worth = 0;
      let forgiven = 0;
      for (let copy = 0; copy < owners.length; copy++) {
        const value = owners[copy] === taker ? values[agent][copy] : 0;
        if (value > 0 && (worth === 0 || value < forgiven === (upTo === 'efx'))) forgiven = value;
        worth += value;
      }
      coveted[agent] = Math.max(coveted[agent], factors[agent][taker] * worth);
      due[agent] = Math.max(due[agent], factors[agent][taker] * (worth - forgiven));
    }
    this.steps += 4 * values.length;
    this.place(coveted, due);
  }

  /** Whether enough copies are left for everybody to get what is due, and to envy less than in the best so far. */
  private canMend(coveted: readonly number[], due: readonly number[]): boolean {
    const { owners, prospects, worths, factors } = this;
    let spare = this.types.length - owners.length;
    for (let agent = 0; agent < worths.length; agent++) {
      const needed = Math.max(due[agent], coveted[agent] - this.leastEnvy + 1);
      const totals = prospects[agent][owners.length];
      let taken = 0;
      while (taken <= spare && factors[agent][agent] * (worths[agent] + totals[taken]) < needed) taken++;
      spare -= taken;
      if (spare < 0) return false;
    }
    return true;
  }
}

function runningTotals(values: readonly number[]): number[] {
  const totals = [0];
  for (const value of values.toSorted((left, right) => right - left)) totals.push(totals[totals.length - 1] + value);
  return totals;
}
