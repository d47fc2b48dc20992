// Group envy is the sum of a block of the matrix of pairwise envy: `k` rows by `h` columns, the two sets not the same.
// Given the rows, the best columns are simply the `h` largest, so only the side with fewer subsets is listed. Where even
// that is too many (the problem contains the search for a biclique), an integer program takes over.

import { atLeast, atMost, formOf, type Term } from '../../../linear/rows.js';
import { compareIntegers, sum } from '../../../numbers/integers.js';
import { sumForm } from '../../forms.js';
import { ModelBuilder } from '../../model-builder.js';

export type Matrix = readonly (readonly bigint[])[];

export interface Shape {
  readonly k: number;
  readonly h: number;
}

/** Both ascending. */
export interface Block {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** The most additions that listing may take: a few milliseconds. */
const LISTING_BUDGET = 200_000;

export const blockSum = (matrix: Matrix, { rows, columns }: Block): bigint =>
  sum(rows.flatMap((row) => columns.map((column) => matrix[row][column])));

export const isDiagonal = ({ rows, columns }: Block): boolean =>
  rows.length === columns.length && rows.every((row, index) => row === columns[index]);

export function* subsets(universe: number, size: number): Generator<number[]> {
  const chosen = Array.from({ length: size }, (_, index) => index);
  for (;;) {
    yield [...chosen];
    const last = chosen.findLastIndex((member, index) => member < universe - size + index);
    if (last < 0) return;
    chosen[last]++;
    for (let index = last + 1; index < size; index++) chosen[index] = chosen[index - 1] + 1;
  }
}

function listingCost(universe: number, size: number): number {
  let count = 1;
  for (let index = 0; index < Math.min(size, universe - size); index++) count *= (universe - index) / (index + 1);
  return count * universe * (size + 4);
}

export const canList = (universe: number, { k, h }: Shape): boolean =>
  k === 1 || h === 1 || Math.min(listingCost(universe, k), listingCost(universe, h)) <= LISTING_BUDGET;

const ascending = (members: readonly number[]): number[] => members.toSorted((x, y) => x - y);
const byRank = (scores: readonly bigint[]): number[] =>
  [...scores.keys()].sort((x, y) => compareIntegers(scores[y], scores[x]));
export const transposed = <Entry>(matrix: readonly (readonly Entry[])[]): Entry[][] =>
  matrix.map((_, column) => matrix.map((row) => row[column]));

/** The best `size` columns for these rows, other than the rows themselves. Those must not be all there are. */
export function bestColumns(matrix: Matrix, rows: readonly number[], size: number): number[] {
  const ranked = byRank(matrix.map((_, column) => sum(rows.map((row) => matrix[row][column]))));
  const columns = ascending(ranked.slice(0, size));
  return isDiagonal({ rows, columns }) ? ascending([...ranked.slice(0, size - 1), ranked[size]]) : columns;
}

/** The best block of all is among these. They are few enough only if `canList`. */
export function* listedBlocks(matrix: Matrix, { k, h }: Shape): Generator<Block> {
  const [size, flipped] = [matrix.length, transposed(matrix)];
  if (listingCost(size, k) <= listingCost(size, h))
    for (const rows of subsets(size, k)) yield { rows, columns: bestColumns(matrix, rows, h) };
  else for (const columns of subsets(size, h)) yield { rows: bestColumns(flipped, columns, k), columns };
}

/** Whether a block can be positive at all: not if the `k` best rows, each with its own best columns, fall short. */
export function mayBePositive(matrix: Matrix, { k, h }: Shape): boolean {
  const top = (scores: readonly bigint[], size: number): bigint =>
    sum(scores.toSorted((x, y) => compareIntegers(y, x)).slice(0, size));
  const bestOfRows = matrix.map((row) => top(row, h));
  return (k < matrix.length || h < matrix.length) && top(bestOfRows, k) > 0n;
}

/** Its solutions are the blocks with a positive sum: a 0–1 variable for each row, each column and each entry. */
export function positiveBlockModel(matrix: Matrix, { k, h }: Shape): ModelBuilder {
  const model = new ModelBuilder();
  const flags = (name: string): number[] => matrix.map(() => model.variable(0n, 1n, name));
  const [rows, columns, entries] = [flags('envies'), flags('is envied'), matrix.map(() => flags('pair'))];
  const requireTimes = (line: readonly number[], times: number, flag: number): void =>
    model.requireEqual(
      formOf([...line.map((entry): Term => [entry, 1n]), [flag, BigInt(-times)]]),
      0n,
      'pairs of a member',
    );
  model.requireEqual(sumForm(rows), BigInt(k), 'size of the group');
  model.requireEqual(sumForm(columns), BigInt(h), 'size of the envied group');
  const byColumn = transposed(entries);
  for (const index of matrix.keys()) {
    requireTimes(entries[index], h, rows[index]);
    requireTimes(byColumn[index], k, columns[index]);
  }
  if (k === h)
    model.require(atMost(sumForm(entries.map((line, index) => line[index])), BigInt(k - 1)), 'the groups differ');
  const total = matrix.flatMap((line, row) => line.map((value, column): Term => [entries[row][column], value]));
  model.require(atLeast(formOf(total), 1n), 'envy is left');
  return model;
}
