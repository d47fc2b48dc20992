import type { Range } from './generators/distributions.js';

const Z_95 = 1.959964;

/** Wilson's 95% score interval for a share. Unlike the normal one, it is still of use at 0 and at 1. */
export function wilsonInterval(successes: number, trials: number): Range {
  const spread = Z_95 * Math.sqrt((successes * (trials - successes)) / trials + Z_95 ** 2 / 4);
  const [centre, scale] = [successes + Z_95 ** 2 / 2, trials + Z_95 ** 2];
  return [Math.max(0, (centre - spread) / scale), Math.min(1, (centre + spread) / scale)];
}

/** Interpolates between neighbours, so `0.5` gives the usual median. `NaN` for no numbers. */
export function quantile(numbers: readonly number[], fraction: number): number {
  const sorted = Float64Array.from(numbers).sort();
  const place = fraction * (sorted.length - 1);
  const [below, above] = [sorted[Math.floor(place)], sorted[Math.ceil(place)]];
  return below + (above - below) * (place % 1);
}

export const total = (numbers: readonly number[]): number => numbers.reduce((left, right) => left + right, 0);

export const mean = (numbers: readonly number[]): number => total(numbers) / numbers.length;
