// A bundle of an exact worth is one equation. It is solved near an even slice of what is left, so that those who come
// later have a choice: by meeting in the middle (Horowitz and Sahni, 1974), which is quick while prices have few
// digits, and failing that by the lattice of the integer solver.
import { solveModel } from '../../ilp/solve.js';
import { equalTo, formOf } from '../../linear/rows.js';
import { type Task, within } from '../../linear/task.js';
import { abs, clamp, compareIntegers, dot, max, min } from '../../numbers/integers.js';
import type { Random } from '../../numbers/random.js';
import { FEW_COPIES } from '../../problem/copies.js';

/** So many lots in all, half on each side. */
const LOTS = [12, 18, 22, 26];
const MOVING_TYPES = 16;
const LATTICE_BUDGET = 30_000;

/** Copies to add to the bundle, or to take from it if negative. */
interface Lot {
  readonly item: number;
  readonly copies: bigint;
}

/** The same part of each type, rounded so that the worth comes near to `due`. */
function evenSlice(prices: readonly bigint[], left: readonly bigint[], due: bigint): bigint[] {
  const total = dot(prices, left);
  const slice = left.map((copies) => (total === 0n ? copies / 2n : clamp((copies * due) / total, 0n, copies)));
  let lacking = due - dot(prices, slice);
  for (const item of [...prices.keys()].sort((x, y) => compareIntegers(abs(prices[y]), abs(prices[x])))) {
    if (slice[item] === left[item] || abs(lacking - prices[item]) >= abs(lacking)) continue;
    slice[item]++;
    lacking -= prices[item];
  }
  return slice;
}

/** Lots of 1, −2, 4, … or −1, 2, −4, … copies of each type, which can all be taken together. Small ones come first. */
function lotsAround(
  items: readonly number[],
  left: readonly bigint[],
  bundle: readonly bigint[],
  random: Random,
): Lot[] {
  const ranked = items.flatMap((item) => {
    const room = [left[item] - bundle[item], bundle[item]];
    const lots: (Lot & { rank: number })[] = [];
    let side = room[0] === 0n || (room[1] > 0n && random() < 0.5) ? 1 : 0;
    for (let size = 1n; lots.length < 16 && size <= max(room[0], room[1]); size *= 2n, side = 1 - side) {
      if (size > room[side]) side = 1 - side;
      room[side] -= size;
      lots.push({ item, copies: side === 0 ? size : -size, rank: lots.length + random() });
    }
    return lots;
  });
  return ranked.sort((x, y) => x.rank - y.rank);
}

/** The worths of all sets of these lots, each at the number whose bits name its set. */
function setWorths(prices: readonly bigint[], lots: readonly Lot[]): bigint[] {
  const worths = [0n];
  for (const { item, copies } of lots) {
    const step = copies * prices[item];
    for (let set = 0, known = worths.length; set < known; set++) worths.push(worths[set] + step);
  }
  return worths;
}

function* meetInTheMiddle(prices: readonly bigint[], lots: readonly Lot[], lacking: bigint): Task<Lot[] | null> {
  for (const size of LOTS) {
    const halves = [0, 1].map((half) => lots.slice(0, size).filter((_, place) => place % 2 === half));
    const [first, second] = halves.map((half) => setWorths(prices, half));
    const sets = new Map<bigint, number>();
    for (let set = first.length - 1; set >= 0; set--) sets.set(lacking - first[set], set);
    const match = second.findIndex((worth) => sets.has(worth));
    yield first.length / 3;
    const chosen = [sets.get(second[match]) ?? 0, match];
    if (match >= 0) return halves.flatMap((half, side) => half.filter((_, place) => (chosen[side] >> place) & 1));
    if (size >= lots.length) break;
  }
  return null;
}

function* byLattice(
  prices: readonly bigint[],
  items: readonly number[],
  [left, bundle]: readonly (readonly bigint[])[],
  lacking: bigint,
): Task<Lot[] | null> {
  const moving = items.toSorted((x, y) => compareIntegers(left[y], left[x])).slice(0, MOVING_TYPES);
  const clauses = equalTo(formOf(moving.map((item, variable) => [variable, prices[item]])), lacking);
  for (const radius of [16n, 1024n, left.reduce(max, 0n)]) {
    const lower = moving.map((item) => -min(radius, bundle[item]));
    const upper = moving.map((item) => min(radius, left[item] - bundle[item]));
    const offsets = yield* within(LATTICE_BUDGET, solveModel({ lower, upper, clauses }));
    if (offsets) return moving.map((item, variable) => ({ item, copies: offsets[variable] }));
  }
  return null;
}

/** Some of the copies that are left, worth exactly `due`; or `null` if none are found. */
export function* exactBundle(
  prices: readonly bigint[],
  left: readonly bigint[],
  due: bigint,
  random: Random,
): Task<bigint[] | null> {
  const bundle = evenSlice(prices, left, due);
  const lacking = due - dot(prices, bundle);
  const items = [...prices.keys()].filter((item) => prices[item] !== 0n && left[item] > 0n);
  const lots = lotsAround(items, left, bundle, random);
  const isWide = lots.length > LOTS[LOTS.length - 1] && left.some((copies) => copies > FEW_COPIES);
  const change =
    (yield* meetInTheMiddle(prices, lots, lacking)) ??
    (isWide ? yield* byLattice(prices, items, [left, bundle], lacking) : null);
  for (const { item, copies } of change ?? []) bundle[item] += copies;
  return change && bundle;
}
