import type { Terms } from './terms.js';

/** The rows by cell: those of `cell` are entries `starts[cell]` up to `starts[cell + 1]`. */
interface RowIndex {
  readonly starts: Int32Array;
  readonly rows: Int32Array;
  /** Where the cell stands in that row. */
  readonly places: Int32Array;
}

const indices = new WeakMap<Terms, RowIndex>();

function indexOf(terms: Terms): RowIndex {
  const starts = new Int32Array(terms.lower.length + 1);
  for (const { variables } of terms.rows) for (const cell of variables) starts[cell]++;
  for (let cell = 1; cell < starts.length; cell++) starts[cell] += starts[cell - 1];
  const [rows, places] = [0, 1].map(() => new Int32Array(starts[starts.length - 1]));
  for (let row = terms.rows.length - 1; row >= 0; row--) {
    const { variables } = terms.rows[row];
    for (let place = 0; place < variables.length; place++) {
      const entry = --starts[variables[place]];
      rows[entry] = row;
      places[entry] = place;
    }
  }
  indices.set(terms, { starts, rows, places });
  return { starts, rows, places };
}

/** Copies that a cell gains, or loses. */
export type CellChange = readonly [cell: number, copies: bigint];

/** By the position of each row that the changes touch: how much of its slack they use. */
export function rowUses(terms: Terms, changes: Iterable<CellChange>): Map<number, bigint> {
  const { starts, rows, places } = indices.get(terms) ?? indexOf(terms);
  const uses = new Map<number, bigint>();
  for (const [cell, copies] of changes) {
    for (let entry = starts[cell]; entry < starts[cell + 1]; entry++) {
      const row = rows[entry];
      uses.set(row, (uses.get(row) ?? 0n) + copies * terms.rows[row].coefficients[places[entry]]);
    }
  }
  return uses;
}
