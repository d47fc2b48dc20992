import type { ReadOptions } from './options.js';
import type { Preview } from './roles.js';
import type { LineRoles } from './table/line-roles.js';
import type { Warnings } from './warnings.js';

/** What every step of reading a file needs. */
export interface Reading {
  readonly options: ReadOptions;
  readonly warnings: Warnings;
  /** Clauses for the statement of how the file was read. */
  readonly remarks: string[];
  /** What comes to light on the way. */
  readonly seen: { sheet?: string; currency?: string; preview?: () => Preview | undefined };
}

export interface TableReading extends Reading {
  readonly roles: LineRoles;
  /** Titles and headings, which may say what the numbers are. */
  readonly clues: string[];
  /** What limits in flags or on a sheet count by, so that such a column is no person. */
  readonly bounded: readonly string[];
}
