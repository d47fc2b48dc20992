// Whether a line is the sum of others only decides how it is classed, so floating point is good enough here.
import { DECIMALS, type Decimal } from '../options.js';
import { type Cell, isNumber, type Line, spellingIn } from './cell.js';

/** Totals are often rounded for display. */
const TOLERANCE = 0.002;

export function approximately(cell: Cell, decimal: Decimal): number {
  const spelling = spellingIn(cell);
  const [top, bottom = 1] = (spelling?.[decimal] ?? spelling?.point ?? spelling?.comma ?? '0').split('/');
  return Number(top) / Number(bottom);
}

const isNear = (left: number, right: number): boolean =>
  left === right || Math.abs(left - right) <= TOLERANCE * Math.abs(left);

export const addsUpTo = (target: number, cells: Line): boolean =>
  DECIMALS.some((decimal) =>
    isNear(
      target,
      cells.reduce((sum, cell) => sum + approximately(cell, decimal), 0),
    ),
  );

/** The share of the numbers at `places` in `total` that are sums over `lines`, plain or times the copies at `countAt`. */
export function shareOfSums(total: Line, lines: readonly Line[], places: readonly number[], countAt?: number): number {
  const isSum = (at: number, decimal: Decimal, weightAt?: number): boolean => {
    const weightOf = (line: Line): number =>
      weightAt === undefined || !isNumber(line[weightAt]) ? 1 : approximately(line[weightAt], decimal);
    const sum = lines.reduce((partial, line) => partial + weightOf(line) * approximately(line[at], decimal), 0);
    return isNear(approximately(total[at], decimal), sum);
  };
  const filled = places.filter((at) => isNumber(total[at]));
  const sums = filled.filter((at) => DECIMALS.some((decimal) => isSum(at, decimal) || isSum(at, decimal, countAt)));
  return filled.length === 0 ? 1 : sums.length / filled.length;
}
