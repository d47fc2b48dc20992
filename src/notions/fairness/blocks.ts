import type { Point } from '../../linear/model.js';
import type { Task } from '../../linear/task.js';
import { compareIntegers } from '../../numbers/integers.js';
import {
  type Block,
  bestColumns,
  blockSum,
  canList,
  listedBlocks,
  type Matrix,
  mayBePositive,
  type Shape,
  transposed,
} from '../definitions/fairness/blocks.js';

/** Where there are too many to list: from each row, the best columns, then their best rows, then the best columns again. */
function* likelyBlocks(matrix: Matrix, { k, h }: Shape): Generator<Block> {
  const flipped = transposed(matrix);
  for (const row of matrix.keys()) {
    const rows = bestColumns(flipped, bestColumns(matrix, [row], h), k);
    yield { rows, columns: bestColumns(matrix, rows, h) };
  }
}

/** Blocks with a positive sum, the largest first. If `canList`, there are none only when none exists. */
export function* positiveBlocks(matrix: Matrix, shape: Shape): Task<Block[]> {
  if (!mayBePositive(matrix, shape)) return [];
  const distinct = new Map<string, Block>();
  for (const block of (canList(matrix.length, shape) ? listedBlocks : likelyBlocks)(matrix, shape)) {
    distinct.set(`${block.rows}/${block.columns}`, block);
    yield matrix.length >> 1;
  }
  return [...distinct.values()]
    .map((block) => ({ block, total: blockSum(matrix, block) }))
    .filter(({ total }) => total > 0n)
    .sort((left, right) => compareIntegers(right.total, left.total))
    .map(({ block }) => block);
}

/** The block that a solution of `positiveBlockModel` stands for. */
export function blockAt(point: Point, size: number): Block {
  const chosen = (start: number): number[] =>
    point.slice(start, start + size).flatMap((flag, index) => (flag === 1n ? [index] : []));
  return { rows: chosen(0), columns: chosen(size) };
}
