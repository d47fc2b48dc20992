// What is admissible, stated once: a range for each cell, and named rows over the cells.
import type { Box, Row } from '../../linear/model.js';

/** Where a row comes from. */
export type Origin =
  | { readonly rule: 'count'; readonly item: number }
  | { readonly rule: 'complete'; readonly item: number }
  | { readonly rule: 'capacity'; readonly agent: number }
  /** The row is the limit's bound times `scale`, which is negative for a lower bound. A shared limit has no `agent`. */
  | { readonly rule: 'limit'; readonly index: number; readonly agent?: number; readonly scale: bigint }
  | { readonly rule: 'money-total'; readonly sign: bigint };

export interface NamedRow extends Row {
  readonly origin: Origin;
}

/** `Σ sizes[k]·copies[items[k]] ≤ most`, said of one bundle. Items ascend, and sizes are positive. */
export interface Load {
  readonly items: readonly number[];
  readonly sizes: readonly bigint[];
  readonly most: bigint;
}

/**
 * The admissible allocations are the whole points between `least` and `most` that meet every row. The box is finite,
 * and holds them all, but for amounts of money that no answer needs. It is empty if a lower bound is out of reach.
 */
export interface Terms extends Box {
  /** By cell, as stated; `null` for no bound. */
  readonly least: readonly (bigint | null)[];
  readonly most: readonly (bigint | null)[];
  /** Certificates name rows by position, so a new kind of term comes last. */
  readonly rows: readonly NamedRow[];
  /** By agent: the rows that a bundle must obey to fit them, besides `most`. */
  readonly loads: readonly (readonly Load[])[];
  /** By item: whether every copy must be handed out. */
  readonly handsOut: readonly boolean[];
}
