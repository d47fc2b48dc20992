import type { Task } from '../../linear/task.js';
import { bestPart, greedyPart, worthOfPart } from '../../notions/definitions/fairness/fitting-part.js';
import { choiceOfHeld } from '../../notions/fairness/fitting-part.js';
import { min } from '../../numbers/integers.js';
import { type Allocation, itemsIn, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';

/** Doubles only steer the search. This keeps their rounding from passing for envy. */
const TOLERANCE = 1 + 1e-12;

const bitOf = (item: number): number => 1 << (item & 31);
const hasAtMostOne = (bits: number): boolean => (bits & (bits - 1)) === 0;

interface Bundle {
  readonly items: readonly number[];
  readonly copies: readonly number[];
  readonly size: number;
}

/** Who envies somebody by more than one copy. Unlike `Views`, it is not exact, and looks again only at the pairs of which a bundle has changed. */
export class EnvyWatch {
  /** By agent: somebody whom they envy, or −1. */
  readonly envied: Int32Array;
  private readonly values: Float64Array[] = [];
  private readonly shares: number[];
  /** By agent: the most copies of another's bundle that count. */
  private readonly rooms: number[];
  private readonly bundles: Bundle[] = [];
  private readonly worths: Float64Array;
  /** By agent: a bit for each type in their bundle, and one for each that stands for several copies. Types share the 32 bits. */
  private readonly once: Int32Array;
  private readonly twice: Int32Array;
  /** The most copies that a bundle has beside its best one, per entitlement. */
  private mostOthers = 0;
  private allocation: Allocation = [];
  private steps = 0;

  /** With `isFeasible`, only what fits an agent can be envied. */
  constructor(
    private readonly problem: Problem,
    private readonly isFeasible: boolean,
  ) {
    const { agentCount, entitlements, itemCount, terms } = problem;
    this.envied = new Int32Array(agentCount).fill(-1);
    this.worths = new Float64Array(agentCount);
    [this.once, this.twice] = [new Int32Array(agentCount), new Int32Array(agentCount)];
    this.shares = entitlements.map(Number);
    this.rooms = terms.loads.map((loads) =>
      loads
        .filter(({ items }) => isFeasible && items.length === itemCount)
        .reduce((room, { sizes, most }) => Math.min(room, Number(most / sizes.reduce(min))), Infinity),
    );
  }

  /** The envious agents. */
  *update(allocation: Allocation): Task<number[]> {
    const { envied, worths } = this;
    const everyone = [...allocation.keys()];
    const hasChanged = allocation.map((bundle, agent) => !isSame(bundle, this.allocation[agent]));
    const changed = everyone.filter((agent) => hasChanged[agent]);
    const isFirst = this.allocation.length === 0;
    this.allocation = allocation;
    for (const agent of changed) this.note(agent, bundleOf(allocation[agent]));
    this.mostOthers = this.bundles.reduce(
      (most, { size }, agent) => Math.max(most, (size - 1) / this.shares[agent]),
      0,
    );
    yield (allocation.length * this.problem.itemCount) >> 6;
    for (const agent of everyone) {
      const { items, copies } = this.bundles[agent];
      const values = this.valuesOf(agent);
      let [own, worstChore] = [0, 0];
      for (let place = 0; place < items.length; place++) {
        own += values[items[place]] * copies[place];
        worstChore = Math.max(worstChore, -values[items[place]]);
      }
      const isContent = envied[agent] < 0 && !isFirst && (!hasChanged[agent] || (own >= worths[agent] && own >= 0));
      worths[agent] = own;
      if (envied[agent] < 0 || this.firstEnvied(agent, worstChore, [envied[agent]]) < 0) {
        envied[agent] = this.firstEnvied(agent, worstChore, isContent ? changed : everyone);
      }
      if (this.steps < 50_000) continue;
      yield this.steps >> 7;
      this.steps = 0;
    }
    return everyone.filter((agent) => envied[agent] >= 0);
  }

  private note(agent: number, bundle: Bundle): void {
    let [once, twice] = [0, 0];
    for (const [place, item] of bundle.items.entries()) {
      twice |= bitOf(item) & (bundle.copies[place] > 1 ? -1 : once);
      once |= bitOf(item);
    }
    [this.bundles[agent], this.once[agent], this.twice[agent]] = [bundle, once, twice];
  }

  /** A bundle that is envied beyond its best copy holds two copies of these types, and few bundles do. */
  private dearTypes(values: Float64Array, bar: number): number {
    let dear = 0;
    for (let item = 0; item < values.length; item++) if (values[item] * this.mostOthers > bar) dear |= bitOf(item);
    return dear;
  }

  private valuesOf(agent: number): Float64Array {
    if (this.values[agent]) return this.values[agent];
    const { values, terms, itemCount } = this.problem;
    const counts = (item: number): boolean => !this.isFeasible || terms.upper[agent * itemCount + item] > 0n;
    this.values[agent] = new Float64Array(values[agent].map((value, item) => (counts(item) ? Number(value) : 0)));
    this.steps += 8 * itemCount;
    return this.values[agent];
  }

  private firstEnvied(agent: number, worstChore: number, others: readonly number[]): number {
    const { bundles, shares, once, twice } = this;
    const values = this.values[agent];
    const own = this.worths[agent] / shares[agent];
    const bar = own < 0 ? own / TOLERANCE : own * TOLERANCE;
    const relief = worstChore / shares[agent];
    const dear = own >= 0 && others.length > values.length / 4 ? this.dearTypes(values, bar) : null;
    this.steps += others.length >> 2;
    for (let at = 0; at < others.length && dear !== 0; at++) {
      const other = others[at];
      if (dear !== null && hasAtMostOne(dear & once[other]) && (dear & twice[other]) === 0) continue;
      const { items, copies, size } = bundles[other];
      let theirs = 0;
      let best = 0;
      for (let place = 0; place < items.length; place++) {
        const value = values[items[place]];
        theirs += value * copies[place];
        if (value > best) best = value;
      }
      this.steps += 2 + items.length;
      const most = bar * shares[other];
      if (theirs - best <= most || theirs <= most + relief * shares[other] || other === agent) continue;
      if (size > this.rooms[agent] && this.worthOfFavourites(agent, other) - best <= most) continue;
      if (!this.isFeasible || this.enviesPart(agent, other)) return other;
    }
    return -1;
  }

  /** Of as many of the other's copies as the agent has room for. */
  private worthOfFavourites(agent: number, other: number): number {
    const { items, copies } = this.bundles[other];
    const values = this.values[agent];
    let [total, room] = [0, this.rooms[agent]];
    for (let ceiling = Infinity; room > 0 && ceiling > 0; ) {
      let [next, count] = [0, 0];
      for (let place = 0; place < items.length; place++) {
        const value = values[items[place]];
        if (value >= ceiling || value < next) continue;
        count = copies[place] + (value === next ? count : 0);
        next = value;
      }
      total += next * Math.min(count, room);
      room -= count;
      ceiling = next;
      this.steps += items.length;
    }
    return total;
  }

  private enviesPart(agent: number, other: number): boolean {
    const { problem, allocation } = this;
    const choice = choiceOfHeld(problem, agent, allocation[other], this.bundles[other].items);
    const theirs = worthOfPart(choice, bestPart(choice, true) ?? greedyPart(choice), true);
    this.steps += 200 + 50 * (1 + choice.bottlenecks.length) * choice.items.length;
    return theirs * problem.entitlements[agent] > worth(problem, allocation, agent) * problem.entitlements[other];
  }
}

function bundleOf(held: readonly bigint[]): Bundle {
  const items = itemsIn(held);
  const copies = items.map((item) => Number(held[item]));
  return { items, copies, size: copies.reduce((total, count) => total + count, 0) };
}

const isSame = (bundle: readonly bigint[], other?: readonly bigint[]): boolean =>
  other !== undefined && bundle.every((copies, item) => copies === other[item]);
