// Group envy is the sum of a block of the matrix of pairwise envy: `k` rows by `h` columns, the two sets not the same.
// Given the rows, the best columns are simply the `h` largest, so only the side with fewer subsets is listed. Where even
// that is too many (the problem contains the search for a biclique), an integer program takes over.
import type { Model, Point } from '../../linear/model.js';
import { atLeast, atMost, formOf, type Term } from '../../linear/rows.js';
import { compareIntegers, sum } from '../../numbers/integers.js';
import { sumForm } from '../forms.js';
import { ModelBuilder } from '../model-builder.js';

export type Matrix = readonly (readonly bigint[])[];

interface Shape {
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
const transposed = (matrix: Matrix): Matrix => matrix.map((_, column) => matrix.map((row) => row[column]));

/** The best `size` columns for these rows, other than the rows themselves. Those must not be all there are. */
function bestColumns(matrix: Matrix, rows: readonly number[], size: number): number[] {
  const ranked = byRank(matrix.map((_, column) => sum(rows.map((row) => matrix[row][column]))));
  const columns = ascending(ranked.slice(0, size));
  return isDiagonal({ rows, columns }) ? ascending([...ranked.slice(0, size - 1), ranked[size]]) : columns;
}

function* candidateBlocks(matrix: Matrix, { k, h }: Shape): Generator<Block> {
  const size = matrix.length;
  const flipped = transposed(matrix);
  const forRows = (rows: readonly number[]): Block => ({ rows, columns: bestColumns(matrix, rows, h) });
  const forColumns = (columns: readonly number[]): Block => ({ rows: bestColumns(flipped, columns, k), columns });
  if (!canList(size, { k, h })) {
    for (const row of matrix.keys()) yield forRows(forColumns(forRows([row]).columns).rows);
  } else if (listingCost(size, k) <= listingCost(size, h)) {
    for (const rows of subsets(size, k)) yield forRows(rows);
  } else {
    for (const columns of subsets(size, h)) yield forColumns(columns);
  }
}

/** Whether a block can be positive at all: not if the `k` best rows, each with its own best columns, fall short. */
export function mayBePositive(matrix: Matrix, { k, h }: Shape): boolean {
  const top = (scores: readonly bigint[], size: number): bigint =>
    sum(scores.toSorted((x, y) => compareIntegers(y, x)).slice(0, size));
  const bestOfRows = matrix.map((row) => top(row, h));
  return (k < matrix.length || h < matrix.length) && top(bestOfRows, k) > 0n;
}

/** Blocks with a positive sum, the largest first. If `canList`, there are none only when none exists. */
export function positiveBlocks(matrix: Matrix, shape: Shape): Block[] {
  if (!mayBePositive(matrix, shape)) return [];
  const distinct = new Map(
    [...candidateBlocks(matrix, shape)].map((block) => [`${block.rows}/${block.columns}`, block]),
  );
  return [...distinct.values()]
    .map((block) => ({ block, total: blockSum(matrix, block) }))
    .filter(({ total }) => total > 0n)
    .sort((left, right) => compareIntegers(right.total, left.total))
    .map(({ block }) => block);
}

/** Its solutions are the blocks with a positive sum: a 0–1 variable for each row, each column and each entry. */
export function positiveBlockModel(matrix: Matrix, { k, h }: Shape): { model: Model; blockAt(point: Point): Block } {
  const model = new ModelBuilder();
  const flags = (): number[] => matrix.map(() => model.variable(0n, 1n));
  const [rows, columns, entries] = [flags(), flags(), matrix.map(flags)];
  const requireTimes = (line: readonly number[], times: number, flag: number): void =>
    model.requireEqual(formOf([...line.map((entry): Term => [entry, 1n]), [flag, BigInt(-times)]]), 0n);
  model.requireEqual(sumForm(rows), BigInt(k));
  model.requireEqual(sumForm(columns), BigInt(h));
  for (const index of matrix.keys()) {
    requireTimes(entries[index], h, rows[index]);
    requireTimes(
      entries.map((line) => line[index]),
      k,
      columns[index],
    );
  }
  if (k === h) model.require(atMost(sumForm(entries.map((line, index) => line[index])), BigInt(k - 1)));
  const total = matrix.flatMap((line, row) => line.map((value, column): Term => [entries[row][column], value]));
  model.require(atLeast(formOf(total), 1n));
  const chosen = (point: Point, variables: readonly number[]): number[] =>
    [...variables.keys()].filter((index) => point[variables[index]] === 1n);
  return { model, blockAt: (point) => ({ rows: chosen(point, rows), columns: chosen(point, columns) }) };
}
