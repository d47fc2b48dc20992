// The textbook definitions, written for reading and not for speed. They share no code with src/notions.
import { compare, ONE, type Rational, rational, ZERO } from '../../src/numbers/rational.js';
import type { Allocation } from '../../src/problem/allocation.js';
import { groupsOf, least, most, total, type World } from './brute-force-world.js';

type Definition = (world: World, z: Allocation, ...parameters: Rational[]) => boolean;
type PairTest = (world: World, z: Allocation, a: number, b: number, alpha?: Rational) => boolean;

const plus = (bundle: readonly bigint[], item: number, copies: bigint) => bundle.with(item, bundle[item] + copies);
const without = (z: Allocation, holder: number, item: number) => z.with(holder, plus(z[holder], item, -1n));
const heldBy = (world: World, z: Allocation, holder: number) =>
  world.items.filter((item) => z[holder][item] > 0n).map((item) => ({ holder, item }));

const ef: PairTest = (world, z, a, b, { num, den } = ONE) =>
  den * world.worth(a, z[a]) * world.entitlements[b] >= num * world.worth(a, z[b]) * world.entitlements[a];

const ef1: PairTest = (world, z, a, b) =>
  ef(world, z, a, b) ||
  [...heldBy(world, z, a), ...heldBy(world, z, b)].some(({ holder, item }) =>
    ef(world, without(z, holder, item), a, b),
  );

const takenOutByEfx = (world: World, z: Allocation, a: number, b: number, lowestGood = 1n) => [
  ...heldBy(world, z, b).filter(({ item }) => world.values[a][item] >= lowestGood),
  ...heldBy(world, z, a).filter(({ item }) => world.values[a][item] < 0n),
];

const efxFrom =
  (lowestGood: bigint): PairTest =>
  (world, z, a, b) =>
    takenOutByEfx(world, z, a, b, lowestGood).every(({ holder, item }) => ef(world, without(z, holder, item), a, b));

const partsOf = ([first, ...rest]: readonly bigint[]): bigint[][] =>
  first === undefined
    ? [[]]
    : partsOf(rest).flatMap((part) =>
        Array.from({ length: Number(first) + 1 }, (_, copies) => [BigInt(copies), ...part]),
      );

const feasible =
  (upToOne: boolean): PairTest =>
  (world, z, a, b) =>
    partsOf(z[b]).every((part) => {
      const best = most([0n, ...world.values[a].filter((_, item) => part[item] > 0n)]);
      const seen = world.worth(a, part) - (upToOne ? best : 0n);
      return world.worth(a, z[a]) * world.entitlements[b] >= seen * world.entitlements[a] || !world.fits(a, part);
    });

const everyPair =
  (test: PairTest): Definition =>
  (world, z, alpha) =>
    world.pairs.every(([a, b]) => test(world, z, a, b, alpha));

const everyArc =
  (test: PairTest): Definition =>
  (world, z) =>
    (world.instance.graph ?? []).every(([a, b]) => a === b || test(world, z, a, b));

const everyGroup =
  (lowering: (sizes: bigint[]) => bigint): Definition =>
  (world, z, k, h) => {
    const seen = (a: number, b: number) => {
      const sizes = takenOutByEfx(world, z, a, b).map(({ item }) =>
        most([world.values[a][item], -world.values[a][item]]),
      );
      return world.worth(a, z[b]) - (a === b || sizes.length === 0 ? 0n : lowering(sizes));
    };
    const views = world.agents.map((a) => world.agents.map((b) => seen(a, b)));
    const isContent = (G: number[], H: number[]) =>
      h.num * total(G.map((a) => views[a][a])) >= total(G.flatMap((a) => H.map((b) => views[a][b])));
    const others = groupsOf(world.agents, Number(h.num));
    return groupsOf(world.agents, Number(k.num)).every((G) =>
      others.every((H) => `${G}` === `${H}` || isContent(G, H)),
    );
  };

const isProportional = (world: World, a: number, bundle: readonly bigint[]) =>
  total(world.entitlements) * world.worth(a, bundle) >= world.entitlements[a] * world.worth(a, world.instance.counts);

const prop1: Definition = (world, z) =>
  z.every((bundle, a) => {
    const added = world.items.filter((i) => bundle[i] < world.instance.counts[i]).map((i) => plus(bundle, i, 1n));
    const dropped = world.items.filter((i) => bundle[i] > 0n).map((i) => plus(bundle, i, -1n));
    return [bundle, ...added, ...dropped].some((changed) => isProportional(world, a, changed));
  });

const shareOf = (world: World, a: number) =>
  world.remember(`share ${a}`, () =>
    most(world.unconstrained(true).map((split) => least(split.map((bundle) => world.worth(a, bundle))))),
  );

const dominates = (x: bigint[], z: bigint[]) =>
  x.every((value, a) => value >= z[a]) && x.some((value, a) => value > z[a]);

const undominated = (world: World, z: Allocation, isRival: (x: Allocation) => boolean) =>
  !world.admissible.some((x) => dominates(world.own(x), world.own(z)) && isRival(x));

const copiesMoved = (world: World, z: Allocation, x: Allocation) =>
  total(world.items.flatMap((i) => world.places(z, i).map((copies, p) => most([0n, copies - world.places(x, i)[p]]))));

/** By Hall's theorem: no set of places starts with more copies than end up in the places that it can send to. */
function isOneStepAway(world: World, z: Allocation, x: Allocation) {
  const pile = z.length;
  const places = [...world.agents, pile];
  const sends = (from: number, to: number) =>
    from === to || from === pile || to === pile || world.instance.graph?.some(([a, b]) => a === from && b === to);
  return places
    .flatMap((size) => groupsOf(places, size + 1))
    .every((sources) => {
      const targets = places.filter((to) => sources.some((from) => sends(from, to)));
      return world.items.every(
        (i) => total(sources.map((p) => world.places(z, i)[p])) <= total(targets.map((p) => world.places(x, i)[p])),
      );
    });
}

const groupPareto: Definition = (world, z, k) => {
  const groups = groupsOf(world.agents, Number(k.num));
  const sums = (x: Allocation) => groups.map((group) => total(group.map((a) => world.own(x)[a])));
  const ours = sums(z);
  return !world.remember(`sums ${k.num}`, () => world.admissible.map(sums)).some((theirs) => dominates(theirs, ours));
};

export const NOTIONS: Record<string, Definition> = {
  ef: everyPair(ef),
  ef1: everyPair(ef1),
  efx: everyPair(efxFrom(1n)),
  efx0: everyPair(efxFrom(0n)),
  'feasible-ef': everyPair(feasible(false)),
  'feasible-ef1': everyPair(feasible(true)),
  'graph-ef': everyArc(ef),
  'graph-ef1': everyArc(ef1),
  'graph-efx': everyArc(efxFrom(1n)),
  'group-ef': everyGroup(() => 0n),
  'group-ef1': everyGroup(most),
  'group-efx': everyGroup(least),
  prop: (world, z) => z.every((bundle, a) => isProportional(world, a, bundle)),
  prop1,
  mms: (world, z, { num, den } = ONE) => world.own(z).every((value, a) => den * value >= num * shareOf(world, a)),
  maximin: (world, z) =>
    least(world.own(z)) === world.remember('maximin', () => most(world.admissible.map((x) => least(world.own(x))))),
  complete: (world, z) => world.pile(z).every((left) => left === 0n),
  pareto: (world, z, K) => undominated(world, z, (x) => !K || copiesMoved(world, z, x) <= K.num),
  'pareto-given': (world, z) => undominated(world, z, (x) => `${world.pile(x)}` === `${world.pile(z)}`),
  'graph-pareto': (world, z) => undominated(world, z, (x) => isOneStepAway(world, z, x)),
  'group-pareto': groupPareto,
};

const welfare = (world: World, z: Allocation) => [rational(total(world.own(z)), world.unit)];

/** `sense` is 1 where the lexicographically largest value is best, and −1 where the smallest is. */
export const OBJECTIVES: Record<string, { sense: number; value: (world: World, z: Allocation) => Rational[] }> = {
  welfare: { sense: 1, value: welfare },
  'min-welfare': { sense: -1, value: welfare },
  nash: {
    sense: 1,
    value(world, z) {
      const positive = world.own(z).filter((value) => value > 0n);
      const agents = BigInt(positive.length);
      return [
        rational(agents),
        rational(
          positive.reduce((product, value) => product * value, 1n),
          world.unit ** agents,
        ),
      ];
    },
  },
  leximin: {
    sense: 1,
    value: (world, z) =>
      world
        .own(z)
        .map((value) => rational(value, world.unit))
        .sort(compare),
  },
  'min-envy': {
    sense: -1,
    value(world, z) {
      const w = world.entitlements;
      const envies = world.pairs.map(([a, b]) =>
        rational(world.worth(a, z[b]) * w[a] - world.own(z)[a] * w[b], w[b] * world.unit),
      );
      return [ZERO, ...envies].sort(compare).slice(-1);
    },
  },
  margin: {
    sense: 1,
    value(world, z) {
      const w = world.entitlements;
      const margins = world.pairs.map(([a, b]) =>
        rational(world.own(z)[a] * w[b] - world.worth(a, z[b]) * w[a], w[b] * world.unit),
      );
      return margins.sort(compare).slice(0, 1);
    },
  },
  'envy-ratio': {
    sense: 1,
    value(world, z) {
      const w = world.entitlements;
      const ratios = world.pairs
        .filter(([a, b]) => world.worth(a, z[b]) > 0n)
        .map(([a, b]) => rational(world.own(z)[a] * w[b], world.worth(a, z[b]) * w[a]));
      return [ONE, ...ratios].sort(compare).slice(0, 1);
    },
  },
  'fewest-left': { sense: -1, value: (world, z) => [rational(total(world.pile(z)))] },
};
