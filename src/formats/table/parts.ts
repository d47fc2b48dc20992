import type { ReadOptions } from '../options.js';
import type { Warnings } from '../warnings.js';
import type { Cell, Line } from './cell.js';

/** Cells by agent, then item. A table with one valuation a row may have none for a pair. */
export type CellMatrix = (Cell | undefined)[][];

/** The cells of a table, sorted under the keys of an instance. */
export interface Parts {
  agents: Line;
  items: Line;
  values: CellMatrix;
  counts?: Line;
  entitlements?: Line;
  capacities?: Line;
  atLeast?: CellMatrix;
  atMost?: CellMatrix;
  /** For each agent, a list of the others whom they see. */
  sees?: Line;
}

/** What every step of reading a table needs. */
export interface Reading {
  readonly options: ReadOptions;
  /** Of a workbook: the flag that picks a sheet, and the sheet that needs no picking. */
  readonly sheets: { readonly flag: string; readonly usual?: string };
  readonly warnings: Warnings;
  /** Clauses for the statement of how the file was read. */
  readonly remarks: string[];
}
