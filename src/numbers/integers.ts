export const abs = (value: bigint): bigint => (value < 0n ? -value : value);
export const min = (left: bigint, right: bigint): bigint => (left < right ? left : right);
export const max = (left: bigint, right: bigint): bigint => (left > right ? left : right);
export const clamp = (value: bigint, low: bigint, high: bigint): bigint => max(low, min(value, high));
export const compareIntegers = (left: bigint, right: bigint): number => (left < right ? -1 : left > right ? 1 : 0);

export function gcd(left: bigint, right: bigint): bigint {
  let larger = abs(left);
  let smaller = abs(right);
  while (smaller !== 0n) {
    const rest = larger % smaller;
    larger = smaller;
    smaller = rest;
  }
  return larger;
}

/** 0 when there are no values or all are 0. */
export function gcdOf(values: Iterable<bigint>): bigint {
  let divisor = 0n;
  for (const value of values) {
    divisor = gcd(value, divisor);
    if (divisor === 1n) break;
  }
  return divisor;
}

export const lcm = (left: bigint, right: bigint): bigint =>
  left === 0n || right === 0n ? 0n : abs(left * (right / gcd(left, right)));

export function floorDiv(dividend: bigint, divisor: bigint): bigint {
  const quotient = dividend / divisor;
  return dividend < 0n !== divisor < 0n && quotient * divisor !== dividend ? quotient - 1n : quotient;
}

export const ceilDiv = (dividend: bigint, divisor: bigint): bigint => -floorDiv(-dividend, divisor);
export const roundDiv = (dividend: bigint, divisor: bigint): bigint => floorDiv(2n * dividend + divisor, 2n * divisor);

export function sum(values: Iterable<bigint>): bigint {
  let total = 0n;
  for (const value of values) total += value;
  return total;
}

export function dot(left: readonly bigint[], right: readonly bigint[]): bigint {
  let total = 0n;
  for (let index = 0; index < left.length; index++) if (right[index] !== 0n) total += left[index] * right[index];
  return total;
}

export function bitLength(value: bigint): number {
  const hex = abs(value).toString(16);
  return 4 * (hex.length - 1) + 32 - Math.clz32(Number.parseInt(hex[0], 16));
}

/** The natural logarithm of `|value|`, also beyond the range of a double. */
export function logOf(value: bigint): number {
  const approximate = Math.abs(Number(value));
  if (approximate !== Infinity) return Math.log(approximate);
  const dropped = bitLength(value) - 64;
  return Math.log(Number(abs(value) >> BigInt(dropped))) + dropped * Math.LN2;
}

/** `dividend / divisor` as a double, also when both are beyond the range of one. */
export function ratioOf(dividend: bigint, divisor: bigint): number {
  const top = Number(dividend);
  const bottom = Number(divisor);
  if (Number.isFinite(top) && Number.isFinite(bottom)) return top / bottom;
  return Math.sign(top) * Math.sign(bottom) * Math.exp(logOf(dividend) - logOf(divisor));
}

/** The largest whole number whose `degree`-th power is at most `value ≥ 0`, by Newton's method from just above it. */
export function floorRoot(value: bigint, degree: number): bigint {
  if (value < 2n) return value;
  const power = BigInt(degree);
  const bits = logOf(value) / Math.LN2 / degree;
  const dropped = Math.max(0, Math.floor(bits) - 40);
  let root = BigInt(Math.ceil(2 ** (bits - dropped) * 1.000001)) << BigInt(dropped);
  for (;;) {
    const next = ((power - 1n) * root + value / root ** (power - 1n)) / power;
    if (next >= root) return root;
    root = next;
  }
}

export const productOf = (values: readonly bigint[]): bigint => values.reduce((total, value) => total * value, 1n);
