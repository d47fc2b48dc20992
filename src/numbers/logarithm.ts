import { abs, bitLength } from './integers.js';

export const LOG_ERROR = 2n;
const GUARD_BITS = 32n;

/** `2^bits·ln(num/den)` for a ratio from 1/2 to 2, by the series of the inverse hyperbolic tangent. */
function logNearOne(num: bigint, den: bigint, bits: bigint): bigint {
  const argument = (abs(num - den) << bits) / (num + den);
  const square = (argument * argument) >> bits;
  let total = 0n;
  for (let power = argument, order = 1n; power > 0n; power = (power * square) >> bits, order += 2n)
    total += power / order;
  return num < den ? -2n * total : 2n * total;
}

/**
 * A whole number within `LOG_ERROR` of `2^bits·ln(num/den)`, for positive `num` and `den`. Each term of the series is off by a
 * few of the guard bits' units, and there are far too few terms for those to add up to 1.
 */
export function scaledLog(num: bigint, den: bigint, bits: number): bigint {
  const halvings = num <= 2n * den && den <= 2n * num ? 0n : BigInt(bitLength(num) - bitLength(den));
  const guard = GUARD_BITS + BigInt(bitLength(halvings));
  const precision = BigInt(bits) + guard;
  if (halvings === 0n) return logNearOne(num, den, precision) >> guard;
  const rest =
    halvings > 0n ? logNearOne(num, den << halvings, precision) : logNearOne(num << -halvings, den, precision);
  return (rest + halvings * logNearOne(2n, 1n, precision)) >> guard;
}
