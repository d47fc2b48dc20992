// A good split into bundles of nearly equal worth: the largest copies first, each good to the poorest bundle and each
// chore to the richest (Graham's rule, 1969), a whole type at a time. Nothing rests on how good it is.
import type { Task } from '../../linear/task.js';
import { abs, compareIntegers, floorDiv, max } from '../../numbers/integers.js';
import { largestFirst } from '../definitions/fairness/mms.js';

/** How many of `count` steps of `step > 0` each height takes, if every step goes to the lowest. */
function levelUp(heights: readonly bigint[], step: bigint, count: bigint): bigint[] {
  let volume = step * count;
  let level = 0n;
  for (const [index, height] of heights.toSorted(compareIntegers).entries()) {
    if (index > 0 && height >= level) break;
    volume += height;
    level = floorDiv(volume, BigInt(index + 1));
  }
  const steps = heights.map((height) => max(0n, level - height) / step);
  const reached = heights.map((height, index) => height + step * steps[index]);
  const lowestFirst = [...heights.keys()].sort((x, y) => compareIntegers(reached[x], reached[y]));
  const rest = steps.reduce((left, taken) => left - taken, count);
  for (let turn = 0; turn < rest; turn++) steps[lowestFirst[turn % heights.length]]++;
  return steps;
}

export function* greedySplit(
  values: readonly bigint[],
  counts: readonly bigint[],
  bundleCount: number,
): Task<bigint[][]> {
  const split = Array.from({ length: bundleCount }, () => counts.map(() => 0n));
  const worths = split.map(() => 0n);
  for (const item of largestFirst(values)) {
    const value = values[item];
    const heights = value < 0n ? worths.map((worth) => -worth) : worths;
    for (const [bundle, copies] of levelUp(heights, max(1n, abs(value)), counts[item]).entries()) {
      split[bundle][item] = copies;
      worths[bundle] += copies * value;
    }
    yield bundleCount / 2;
  }
  return split;
}
