// The market in which some copies are pinned to their owners and the rest can be cut, in floating point. A pinned copy
// may be envied, so budgets are shifted as money would be (Halpern and Shah, 2019) until nobody envies.
import type { Task } from '../../linear/task.js';
import { abs, dot, max, ratioOf, sum } from '../../numbers/integers.js';
import { cool, type Guess } from '../../prices/market/smoothed.js';
import type { Problem } from '../../problem/problem.js';

/** One copy, and its owner. */
export interface Pin {
  readonly agent: number;
  readonly item: number;
}

export interface Outcome extends Guess {
  readonly pins: readonly Pin[];
  /** By item: the copies that are not pinned. */
  readonly loose: readonly bigint[];
  readonly budgets: readonly number[];
  /** What each agent's bundle is worth to them. */
  readonly worths: readonly number[];
  /** The largest envy that is left, as a part of the agent's own worth. */
  readonly envy: number;
}

/** A pin moves the weights little, so the market is cooled from here and not from the start. */
const WARMEST = 1 / 256;
const STAGES = 6;
/** Envy below this is the softening of the bids. */
export const HAZE = 2e-5;
const SHIFTS = 4;
/** Each of two agents is to keep this part of what they could both have to spare, which leaves room for rounding. */
const KEPT = 0.2;

export class PinnedMarket {
  /** Of one copy, indexed `[item][agent]`. All the copies of all types come to about 1. */
  readonly values: number[][];
  /** By agent. They add up to 1. */
  readonly dues: number[];
  private readonly logWorths: number[][];

  constructor(private readonly problem: Problem) {
    const { values, counts, entitlements } = problem;
    const totals = values.map((row) => max(1n, dot(row.map(abs), counts)));
    this.values = counts.map((_, item) => values.map((row, agent) => ratioOf(row[item], totals[agent])));
    this.dues = entitlements.map((own) => ratioOf(own, sum(entitlements)));
    this.logWorths = counts.map((count, item) => this.logWorthsOf(item, count));
  }

  /** `near` is the outcome of similar pins. */
  *outcome(pins: readonly Pin[], near: Pick<Outcome, 'budgets' | 'logWeights'>): Task<Outcome> {
    const loose = [...this.problem.counts];
    const logWorths = [...this.logWorths];
    const owned = this.dues.map(() => 0);
    for (const { agent, item } of pins) {
      logWorths[item] = this.logWorthsOf(item, --loose[item]);
      owned[agent] += this.values[item][agent];
    }
    // What is pinned to an agent counts as one more type, which nobody else wants.
    for (const [owner, worth] of owned.entries())
      logWorths.push(owned.map((_, agent) => (agent === owner && worth > 0 ? Math.log(worth) : -Infinity)));
    const traded = [...logWorths.keys()].filter((item) => logWorths[item].some((log) => log > -Infinity));
    const market = { signs: traded.map(() => 1), logWorths: traded.map((item) => logWorths[item]) };
    const nothing = new Float64Array(owned.length);
    let { budgets, logWeights } = near;
    for (let shift = 0; ; shift++) {
      const guess = yield* cool({ ...market, budgets }, logWeights, WARMEST, STAGES);
      const shares = logWorths.map((): Float64Array => nothing);
      for (const [place, item] of traded.entries()) shares[item] = guess.shares[place];
      logWeights = guess.logWeights;
      const views = this.views(pins, (item) => [Number(loose[item]), shares[item]]);
      const margins = this.margins(views);
      yield (loose.length * owned.length) / 16;
      const rises = shift < SHIFTS && fallsShort(margins) && (risesFor(margins, KEPT) ?? risesFor(margins, 0));
      if (!rises || rises.every((rise) => rise < HAZE)) {
        const worths = views.map((row, agent) => row[agent]);
        return { pins, loose, shares, logWeights, budgets, worths, envy: largestEnvy(margins) };
      }
      const raised = budgets.map((budget, agent) => budget * Math.exp(rises[agent]));
      const total = raised.reduce((all, budget) => all + budget);
      budgets = raised.map((budget) => budget / total);
    }
  }

  /** What each bundle is worth to each agent, indexed `[holder][agent]`. */
  private views(pins: readonly Pin[], spread: (item: number) => [copies: number, shares: Float64Array]): number[][] {
    const views = this.dues.map(() => this.dues.map(() => 0));
    const give = (holder: number, item: number, copies: number): void => {
      for (let agent = 0; agent < views.length; agent++) views[holder][agent] += copies * this.values[item][agent];
    };
    for (const { agent, item } of pins) give(agent, item, 1);
    for (const item of this.values.keys()) {
      const [copies, shares] = spread(item);
      for (let holder = 0; holder < views.length; holder++)
        if (shares[holder] > 0) give(holder, item, copies * shares[holder]);
    }
    return views;
  }

  /** Indexed `[agent][other]`: the logarithm of the agent's own worth over that of the other's bundle, per due. */
  private margins(views: readonly (readonly number[])[]): number[][] {
    const appeal = (holder: number, agent: number): number =>
      Math.log(Math.max(1e-9, views[holder][agent] / this.dues[holder]));
    return views.map((_, agent) => views.map((_, other) => appeal(agent, agent) - appeal(other, agent)));
  }

  /** As parts of the price of everything. */
  bidsFor({ budgets, worths }: Outcome, item: number): number[] {
    return this.values[item].map((value, agent) => (value * budgets[agent]) / worths[agent]);
  }

  /** As far as floating point can tell. */
  isEnvyFree(allocation: readonly (readonly bigint[])[]): boolean {
    const held = (item: number): Float64Array => Float64Array.from(allocation, (bundle) => Number(bundle[item]));
    return largestEnvy(this.margins(this.views([], (item) => [1, held(item)]))) < 1e-13;
  }

  private logWorthsOf(item: number, copies: bigint): number[] {
    return this.values[item].map((value) => Math.log(Math.max(0, value) * Number(copies)));
  }
}

type Margins = readonly (readonly number[])[];

const largestEnvy = (margins: Margins): number => -Math.min(...margins.map((row) => Math.min(...row)));

/** By how much an agent's margin over another is less than their part of the two margins together. */
const lack = (margins: Margins, agent: number, other: number, part: number): number =>
  part * Math.max(0, margins[agent][other] + margins[other][agent]) - margins[agent][other] - HAZE / 2;

const fallsShort = (margins: Margins): boolean =>
  margins.some((row, agent) => row.some((_, other) => lack(margins, agent, other, KEPT / 2) > 0));

/** The least rises of the budgets' logarithms that make up every lack, by longest paths; `null` if there are none. */
function risesFor(margins: Margins, part: number): number[] | null {
  const rises = margins.map(() => 0);
  for (let round = 0; round <= margins.length; round++) {
    let isSettled = true;
    for (const agent of rises.keys()) {
      for (const other of rises.keys()) {
        const needed = rises[other] + lack(margins, agent, other, part);
        if (needed > rises[agent]) [rises[agent], isSettled] = [needed, false];
      }
    }
    if (isSettled) return rises;
  }
  return null;
}
