import { abs, bitLength, max } from '../numbers/integers.js';
import type { Problem } from '../problem/problem.js';

/** The dearest thing outweighs a lot by about so many binary digits. Anything from 1 to 16 does as well. */
const MOST_BITS = 8;
/** Keeps the lots within the range of doubles. */
const LARGEST_LOT_BITS = 200;

/** By cell, for `SearchOptions.lots`: cents beside a house are taken by the thousand. */
export function moneyLots({ money, values, itemCount }: Problem): number[] | undefined {
  if (!money) return undefined;
  const dearest = values.reduce((most, own) => own.map(abs).reduce(max, most), 0n);
  const bits = Math.min(LARGEST_LOT_BITS, bitLength(dearest / money.unitValue) - MOST_BITS);
  const lots = Array.from({ length: itemCount }, (_, item) => (item === money.item ? 2 ** bits : 1));
  return bits > 0 ? values.flatMap(() => lots) : undefined;
}
