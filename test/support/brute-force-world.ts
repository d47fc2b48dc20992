// An instance as the brute force sees it: every admissible allocation, listed when first asked for.
import { max, min } from '../../src/numbers/integers.js';
import {
  add,
  commonDenominator,
  compare,
  multiply,
  rational,
  scaleToIntegers,
  ZERO,
} from '../../src/numbers/rational.js';
import type { Allocation } from '../../src/problem/allocation.js';
import type { Instance, Limit } from '../../src/problem/instance.js';

export const total = (terms: readonly bigint[]) => terms.reduce((sum, term) => sum + term, 0n);
export const least = (terms: readonly bigint[]) => terms.reduce(min);
export const most = (terms: readonly bigint[]) => terms.reduce(max);

export function groupsOf<Member>(members: readonly Member[], size: number): Member[][] {
  if (size === 0) return [[]];
  return members.flatMap((first, index) =>
    groupsOf(members.slice(index + 1), size - 1).map((rest) => [first, ...rest]),
  );
}

/** The ways to hand some or all of the copies of one type to the agents. */
function columns(count: bigint, agents: number, all: boolean): bigint[][] {
  if (agents === 0) return all && count > 0n ? [] : [[]];
  const ways: bigint[][] = [];
  for (let first = 0n; first <= count; first++) {
    for (const rest of columns(count - first, agents - 1, all)) ways.push([first, ...rest]);
  }
  return ways;
}

const loadOf = ({ items, sizes }: Limit, bundle: readonly bigint[]) =>
  items.map((item, place) => multiply(sizes[place], rational(bundle[item]))).reduce(add, ZERO);

function keeps(limit: Limit, z: Allocation): boolean {
  const loads = limit.agents.map((a) => loadOf(limit, z[a]));
  return (limit.together ? [loads.reduce(add, ZERO)] : loads).every(
    (load) => compare(load, limit.atLeast ?? load) >= 0 && compare(load, limit.atMost ?? load) <= 0,
  );
}

export class World {
  readonly agents: number[];
  readonly items: number[];
  readonly pairs: [number, number][];
  /** The values times `unit`, and the entitlements times a constant: exact, and quicker than fractions. */
  readonly values: bigint[][];
  readonly unit: bigint;
  readonly entitlements: bigint[];
  private readonly remembered = new Map<string, unknown>();
  private readonly ownValues = new WeakMap<Allocation, bigint[]>();

  constructor(
    readonly instance: Instance,
    readonly complete: boolean,
  ) {
    this.agents = [...instance.agents.keys()];
    this.items = [...instance.items.keys()];
    this.pairs = this.agents.flatMap((a) => this.agents.filter((b) => b !== a).map((b): [number, number] => [a, b]));
    this.unit = commonDenominator(instance.values.flat());
    this.values = instance.values.map((row) => scaleToIntegers(row, this.unit));
    this.entitlements = scaleToIntegers(instance.entitlements);
  }

  remember<Value>(name: string, compute: () => Value): Value {
    if (!this.remembered.has(name)) this.remembered.set(name, compute());
    return this.remembered.get(name) as Value;
  }

  worth(agent: number, bundle: readonly bigint[]): bigint {
    return bundle.reduce((sum, copies, item) => sum + copies * this.values[agent][item], 0n);
  }

  /** What each agent's own bundle is worth to them. */
  own(z: Allocation): bigint[] {
    if (!this.ownValues.has(z))
      this.ownValues.set(
        z,
        z.map((bundle, agent) => this.worth(agent, bundle)),
      );
    return this.ownValues.get(z) as bigint[];
  }

  /** The copies of one type with each agent, and last in the unallocated pile. */
  places(z: Allocation, item: number): bigint[] {
    const held = z.map((bundle) => bundle[item]);
    return [...held, this.instance.counts[item] - total(held)];
  }

  pile(z: Allocation): bigint[] {
    return this.items.map((item) => this.places(z, item)[z.length]);
  }

  isAdmissible(z: Allocation): boolean {
    const { capacities, atLeast, atMost } = this.instance;
    const fits = (bundle: readonly bigint[], a: number) =>
      bundle.length === this.items.length &&
      total(bundle) <= (capacities[a] ?? total(bundle)) &&
      bundle.every((copies, i) => copies >= atLeast[a][i] && copies <= (atMost[a][i] ?? copies));
    return (
      z.length === this.agents.length &&
      z.every(fits) &&
      this.instance.limits.every((limit) => keeps(limit, z)) &&
      this.pile(z).every((left) => (this.complete ? left === 0n : left >= 0n))
    );
  }

  fits(a: number, bundle: readonly bigint[]): boolean {
    const { capacities, atMost, limits } = this.instance;
    return (
      total(bundle) <= (capacities[a] ?? total(bundle)) &&
      bundle.every((copies, i) => copies <= (atMost[a][i] ?? copies)) &&
      limits.every(
        (limit) => !limit.agents.includes(a) || !limit.atMost || compare(loadOf(limit, bundle), limit.atMost) <= 0,
      )
    );
  }

  /** Every allocation, whatever the capacities and bounds. */
  unconstrained(complete: boolean): Allocation[] {
    return this.remember(`allocations ${complete}`, () =>
      this.instance.counts.reduce<Allocation[]>(
        (starts, count) => {
          const ways = columns(count, this.agents.length, complete);
          return starts.flatMap((start) => ways.map((way) => start.map((bundle, agent) => [...bundle, way[agent]])));
        },
        [this.agents.map(() => [])],
      ),
    );
  }

  get admissible(): Allocation[] {
    return this.remember('admissible', () => this.unconstrained(this.complete).filter((z) => this.isAdmissible(z)));
  }
}
