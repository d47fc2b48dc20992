// Random variates that come out the same on every machine. JavaScript leaves the last digits of `Math.log`, `Math.exp`
// and `Math.cos` to the engine, so these use only comparisons and the four operations, which IEEE 754 fixes.
import { bitLength } from '../../numbers/integers.js';
import { type Random, randomInteger, seededRandom } from '../../numbers/random.js';

/** Both ends are included. */
export type Range<Bound = number> = readonly [low: Bound, high: Bound];

/** The stream at `index` in a series of unrelated streams. The name is hashed with FNV-1a. */
export function namedRandom(name: string, index: number): Random {
  let hash = 0x811c9dc5;
  for (const character of name) hash = Math.imul(hash ^ character.charCodeAt(0), 0x01000193);
  return seededRandom(hash + index);
}

export const pick = <Choice>(random: Random, choices: readonly Choice[]): Choice =>
  choices[randomInteger(random, 0, choices.length - 1)];

export const uniformReal = (random: Random, low: number, high: number): number => low + random() * (high - low);

export function uniformBigInt(random: Random, [low, high]: Range<bigint>): bigint {
  const width = high - low + 1n;
  let bits = 0n;
  // With 32 bits to spare, the remainder's bias is below one in four billion.
  for (let drawn = 0; drawn < bitLength(width) + 32; drawn += 32) bits = (bits << 32n) | BigInt(random() * 2 ** 32);
  return low + (bits % width);
}

/** Mean 1, by von Neumann's method: a falling run that starts at `x` has odd length with probability `exp(−x)`. */
export function exponential(random: Random): number {
  for (let whole = 0; ; whole++) {
    const fraction = random();
    let length = 1;
    for (let last = fraction, next = random(); next < last; last = next, next = random()) length++;
    if (length % 2 === 1) return whole + fraction;
  }
}

/** Mean 0 and variance 1, by rejection from the exponential distribution. */
export function normal(random: Random): number {
  for (;;) {
    const size = exponential(random);
    if (2 * exponential(random) >= (size - 1) * (size - 1)) return random() < 0.5 ? -size : size;
  }
}

export function logNormal(random: Random, sigma: number): number {
  const exponent = sigma * normal(random);
  let series = 1;
  for (let term = 30; term > 0; term--) series = 1 + (series * exponent) / term;
  return series;
}
