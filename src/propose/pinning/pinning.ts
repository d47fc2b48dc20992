// Where a house stands beside shares, or a piano beside hundreds of small things, the market cuts the large thing, and
// no rounding is free of envy. So the largest thing that is cut is pinned to each agent in turn, and the market clears
// again on the rest. Outcomes are taken in the order of their Nash product, since a wasteful one is seldom efficient.
import { isAnswer } from '../../decide/proposer.js';
import type { Setting } from '../../decide/trade-cut-loop.js';
import { type Task, within } from '../../linear/task.js';
import type { Request } from '../../notions/notion.js';
import { demands } from '../../notions/request.js';
import { abs, dot, logOf, sum } from '../../numbers/integers.js';
import { type Random, seededRandom } from '../../numbers/random.js';
import { priceSign } from '../../prices/market/market.js';
import { type Allocation, cellOf } from '../../problem/allocation.js';
import { FEW_COPIES } from '../../problem/copies.js';
import { type Circle, circlesOf } from '../exact-shares/circles.js';
import { evenOut } from '../exact-shares/exact-shares.js';
import { HAZE, type Outcome, type Pin, PinnedMarket } from './pinned-market.js';
import { Rounding, SLIVER } from './rounding.js';

/** With fewer copies each, there is nothing small to make up for a large thing. */
const LEAST_COPIES_EACH = 5n;
const MOST_AGENTS = 30;
const CHANCES = 2;
const FIRST_OUTCOMES = 100;
const FIRST_BUDGET = 20_000;
/** After the first tree, budgets are drawn from within this logarithm of the dues. */
const SCATTER = 0.15;

interface Branch {
  readonly pins: readonly Pin[];
  readonly near: Pick<Outcome, 'budgets' | 'logWeights'>;
  /** What the logarithm of the Nash product may come to. */
  readonly promise: number;
  readonly outcome?: Outcome;
}

export function suitsPinning(request: Request): boolean {
  const { problem } = request;
  const { counts, values, agentCount } = problem;
  return (
    demands(request, 'envyFree') &&
    !problem.isRestricted &&
    agentCount <= MOST_AGENTS &&
    sum(counts) >= LEAST_COPIES_EACH * BigInt(agentCount) &&
    counts.some((count) => count > 0n && count <= FEW_COPIES) &&
    counts.every((count, item) => priceSign(problem, item) >= 0 && Number(count) < 1e100) &&
    values.every((row) => row.some((value, item) => value > 0n && counts[item] > 0n))
  );
}

class Pinning {
  private readonly market: PinnedMarket;
  private readonly rounding: Rounding;
  private readonly offered = new Set<string>();

  constructor(
    private readonly setting: Setting,
    start: Allocation,
    private readonly circles: readonly Circle[],
    private readonly random: Random,
  ) {
    this.market = new PinnedMarket(setting.problem);
    this.rounding = new Rounding(this.market, start, circles);
  }

  get dues(): readonly number[] {
    return this.market.dues;
  }

  /** Best first, through at most so many outcomes. */
  *search(root: Branch['near'], outcomes: number, budget: number): Task<bigint[][] | undefined> {
    const open: Branch[] = [{ pins: [], near: root, promise: 0 }];
    const seen = new Set<string>();
    for (let left = outcomes; left > 0 && open.length > 0; ) {
      const best = open.reduce((top, { promise }, place) => (promise >= open[top].promise ? place : top), 0);
      const [{ pins, near, promise, outcome }] = open.splice(best, 1);
      yield open.length / 50;
      if (!outcome) {
        const cleared = yield* this.market.outcome(pins, near);
        const product = root.budgets.reduce((all, due, agent) => all + due * Math.log(cleared.worths[agent]), 0);
        left--;
        if (cleared.envy < 10 * HAZE) open.push({ pins, near, promise: product, outcome: cleared });
        continue;
      }
      const item = this.largestCut(outcome);
      const found = yield* this.offer(outcome, item < 0, budget);
      if (found) return found;
      for (const agent of item < 0 ? [] : this.dues.keys()) {
        const more = [...pins, { agent, item }];
        const key = `${more.map((pin) => cellOf(this.setting.problem, pin.agent, pin.item)).sort()}`;
        if (seen.has(key) || this.market.values[item][agent] <= 0) continue;
        seen.add(key);
        const bids = this.market.bidsFor(outcome, item);
        open.push({ pins: more, near: outcome, promise: promise - Math.max(...bids) + bids[agent] });
      }
    }
    return undefined;
  }

  /** The dearest type of which there are few copies, and one is cut; −1 if there is none. */
  private largestCut(outcome: Outcome): number {
    let [largest, dearest] = [-1, 0];
    for (const [item, copies] of outcome.loose.entries()) {
      const isWhole = (share: number): boolean =>
        Math.abs(share * Number(copies) - Math.round(share * Number(copies))) < SLIVER;
      if (copies > FEW_COPIES || outcome.shares[item].every(isWhole)) continue;
      const price = Math.max(...this.market.bidsFor(outcome, item));
      if (price > dearest) [largest, dearest] = [item, price];
    }
    return largest;
  }

  private *offer(outcome: Outcome, isLeaf: boolean, budget: number): Task<bigint[][] | null> {
    const { problem } = this.setting;
    const rounded = this.rounding.rounded(outcome);
    yield (problem.agentCount * problem.itemCount) / 4;
    if (this.market.isEnvyFree(rounded)) return yield* this.judged(rounded, budget);
    if (this.circles.length === 0) return null;
    const pinned = this.rounding.holding(outcome.pins);
    let chances = CHANCES;
    for (const nudge of [null, ...(isLeaf ? this.rounding.nudges(outcome, rounded) : [])]) {
      const allocation = rounded.map((bundle) => [...bundle]);
      if (nudge) allocation[nudge.from][nudge.item] -= nudge.copies;
      if (nudge) allocation[nudge.to][nudge.item] += nudge.copies;
      const even = yield* evenOut(problem, this.circles, { allocation, pinned }, this.random);
      if (!even) continue;
      const found = this.market.isEnvyFree(even) ? yield* this.judged(even, budget) : null;
      if (found || --chances === 0) return found;
    }
    return null;
  }

  private *judged(allocation: bigint[][], budget: number): Task<bigint[][] | null> {
    if (this.offered.has(`${allocation}`)) return null;
    this.offered.add(`${allocation}`);
    return (yield* within(budget, isAnswer(this.setting, allocation))) ? allocation : null;
  }
}

/** Goes on until it has an answer. */
export function* pinLargeThings(setting: Setting): Task<bigint[][]> {
  const { values, counts } = setting.problem;
  const { allocation, weights } = yield* setting.market();
  const random = seededRandom(1);
  const pinning = new Pinning(setting, allocation, yield* circlesOf(setting.problem), random);
  const logWeights = weights.map((weight, agent) => logOf(weight * dot(values[agent].map(abs), counts)));
  const budget = FIRST_BUDGET + 100 * values.length * counts.length;
  for (let tree = 0; ; tree++) {
    const drawn = pinning.dues.map((due) => due * Math.exp(tree === 0 ? 0 : SCATTER * (2 * random() - 1)));
    const total = drawn.reduce((all, budget) => all + budget);
    const root = {
      budgets: drawn.map((budget) => budget / total),
      logWeights: logWeights.map((log) => log - logWeights[0]),
    };
    const found = yield* pinning.search(root, FIRST_OUTCOMES * (1 + tree / 2), budget * (1 + tree / 8));
    if (found) return found;
  }
}
