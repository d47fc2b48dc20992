// The part of a bundle that is worth most to an agent, among those that fit them. Values must not be negative.

import { compareIntegers, dot, max, min } from '../../../numbers/integers.js';
import { cellOf, itemsIn } from '../../../problem/allocation.js';
import type { Problem } from '../../../problem/problem.js';
import type { Load } from '../../../problem/terms/terms.js';

/** Trying every part costs no more than setting up an integer program, up to this many parts. */
const MOST_PARTS = 512n;

/** One of the agent's loads, with a size for each of the choice's items. */
interface Bottleneck {
  readonly sizes: readonly bigint[];
  readonly most: bigint;
}

/** What the agent can choose from: the types that they want, their favourite first, and the loads that all would break. */
export interface Choice {
  readonly items: readonly number[];
  readonly values: readonly bigint[];
  readonly copies: readonly bigint[];
  readonly bottlenecks: readonly Bottleneck[];
}

/** By bisection, since a load's items ascend. 0 for an item that it does not count. */
export function sizeIn({ items, sizes }: Load, item: number): bigint {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle] < item) low = middle + 1;
    else high = middle;
  }
  return items[low] === item ? sizes[low] : 0n;
}

export function choiceOf(
  problem: Problem,
  agent: number,
  bundle: readonly bigint[],
  held: readonly number[] = itemsIn(bundle),
  loads: readonly Load[] = problem.terms.loads[agent],
): Choice {
  const own = problem.values[agent];
  const allowed = (item: number): bigint => min(bundle[item], problem.terms.upper[cellOf(problem, agent, item)]);
  const items = held.filter((item) => own[item] > 0n && allowed(item) > 0n);
  items.sort((left, right) => compareIntegers(own[right], own[left]));
  const copies = items.map(allowed);
  const bottlenecks: Bottleneck[] = [];
  for (const load of loads) {
    const sizes = items.map((item) => sizeIn(load, item));
    if (dot(sizes, copies) > load.most) bottlenecks.push({ sizes, most: load.most });
  }
  return { items, values: items.map((item) => own[item]), copies, bottlenecks };
}

/** With `upToOne`, without the best copy in it. */
export const worthOfPart = ({ values }: Choice, part: readonly bigint[], upToOne: boolean): bigint =>
  dot(values, part) - (upToOne ? (values[part.findIndex((copies) => copies > 0n)] ?? 0n) : 0n);

const roomFor = ({ copies, bottlenecks }: Choice, part: readonly bigint[], place: number): bigint =>
  bottlenecks.reduce(
    (room, { sizes, most }) => (sizes[place] > 0n ? min(room, max(0n, most - dot(sizes, part)) / sizes[place]) : room),
    copies[place],
  );

/** As much of the favourite as fits, then of the next, and so on. */
export function greedyPart(choice: Choice): bigint[] {
  const part = choice.items.map(() => 0n);
  for (const place of part.keys()) part[place] = roomFor(choice, part, place);
  return part;
}

/** Nested loads of equal sizes make a polymatroid, whose greedy part has the best first copy, second copy, and so on. */
function isGreedyBest({ bottlenecks }: Choice): boolean {
  const isEven = ({ sizes }: Bottleneck): boolean => new Set(sizes.filter((size) => size > 0n)).size <= 1;
  const sticksOut = (one: Bottleneck, other: Bottleneck): boolean =>
    one.sizes.some((size, place) => size > 0n && other.sizes[place] === 0n);
  const cross = (one: Bottleneck, other: Bottleneck): boolean =>
    dot(one.sizes, other.sizes) > 0n && sticksOut(one, other) && sticksOut(other, one);
  return bottlenecks.every((one) => isEven(one) && !bottlenecks.some((other) => cross(one, other)));
}

function* allParts(choice: Choice, part: bigint[], place: number): Generator<bigint[]> {
  if (place === part.length) return yield part;
  for (let copies = roomFor(choice, part, place); copies >= 0n; copies--)
    yield* allParts(choice, part.with(place, copies), place + 1);
}

/** By the choice's items; `null` if it takes an integer program to tell. */
export function bestPart(choice: Choice, upToOne: boolean): bigint[] | null {
  let best = greedyPart(choice);
  if (isGreedyBest(choice)) return best;
  if (choice.copies.reduce((parts, copies) => parts * (copies + 1n), 1n) > MOST_PARTS) return null;
  for (const part of allParts(
    choice,
    best.map(() => 0n),
    0,
  )) {
    if (worthOfPart(choice, part, upToOne) > worthOfPart(choice, best, upToOne)) best = part;
  }
  return best;
}
