// What is left of the terms for whoever seeks only more value: most cells of a large instance are worth nothing, and
// most rows then cannot be broken.
import { shared, type Task } from '../linear/task.js';
import type { Problem } from '../problem/problem.js';

type Valued = Pick<Problem, 'terms' | 'values' | 'itemCount'>;

/** A row that the box does not imply, over the open cells. Amounts count from the cells' lower bounds. */
export interface OpenRow {
  /** Its position among the terms' rows. */
  readonly row: number;
  readonly cells: readonly number[];
  /** All of one sign. */
  readonly sizes: readonly bigint[];
  readonly limit: bigint;
  /** The sum of the cells' ranges. */
  readonly span: bigint;
}

export interface OpenTerms {
  /** The cells in which it can pay, or be necessary, to hold more than the least. They ascend. */
  readonly cells: readonly number[];
  readonly rows: readonly OpenRow[];
}

function* openCells({ terms, values, itemCount }: Valued): Task<Uint8Array> {
  const isOpen = new Uint8Array(terms.lower.length);
  for (const { variables, coefficients } of terms.rows) {
    if (!(coefficients[0] < 0n)) continue;
    for (const cell of variables) isOpen[cell] = 1;
    yield variables.length >> 6;
  }
  for (const [agent, own] of values.entries()) {
    for (let item = 0, cell = agent * itemCount; item < itemCount; item++, cell++) {
      if (own[item] > 0n) isOpen[cell] = 1;
      if (terms.lower[cell] >= terms.upper[cell]) isOpen[cell] = 0;
    }
    yield itemCount >> 5;
  }
  return isOpen;
}

function openRow({ terms }: Valued, isOpen: Uint8Array, row: number): OpenRow | null {
  const { variables, coefficients } = terms.rows[row];
  const cells: number[] = [];
  const sizes: bigint[] = [];
  let { limit } = terms.rows[row];
  let [span, highest] = [0n, 0n];
  for (let term = 0; term < variables.length; term++) {
    const cell = variables[term];
    const size = coefficients[term];
    const least = terms.lower[cell];
    if (least !== 0n) limit -= size * least;
    if (!isOpen[cell]) continue;
    const range = least === 0n ? terms.upper[cell] : terms.upper[cell] - least;
    cells.push(cell);
    sizes.push(size);
    if (size > 0n) highest += size * range;
    span += range;
  }
  return highest <= limit ? null : { row, cells, sizes, limit, span };
}

function* open(problem: Valued): Task<OpenTerms> {
  const isOpen = yield* openCells(problem);
  const rows: OpenRow[] = [];
  for (let row = 0, work = 0; row < problem.terms.rows.length; row++) {
    const left = openRow(problem, isOpen, row);
    if (left) rows.push(left);
    work += 2 + problem.terms.rows[row].variables.length;
    if (work < 4096) continue;
    yield work >> 4;
    work = 0;
  }
  const cells: number[] = [];
  for (let cell = 0; cell < isOpen.length; cell++) if (isOpen[cell]) cells.push(cell);
  return { cells, rows };
}

const opened = new WeakMap<Valued, () => Task<OpenTerms>>();

/** For a problem without money. */
export function openTerms(problem: Valued): Task<OpenTerms> {
  const opening = opened.get(problem) ?? shared(() => open(problem));
  opened.set(problem, opening);
  return opening();
}
