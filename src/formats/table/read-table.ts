import type { Layout } from '../options.js';
import type { Grid } from './cell.js';
import { doubtNames } from './doubts.js';
import { findTable, type Table } from './header.js';
import { guessLayout } from './layout.js';
import { keptColumns } from './left-out.js';
import { readLong } from './long.js';
import type { Parts, Reading } from './parts.js';
import { readWide } from './wide.js';

export { partsToInstance, partsToJson } from './to-instance.js';

const LAYOUT_WORDS: Record<Layout, string> = {
  items: 'items down the side',
  agents: 'agents down the side',
  long: 'one valuation a row',
};

export function sortCells(grid: Grid, reading: Reading): { parts: Parts; table: Table } {
  const table = findTable(grid, reading.warnings);
  const columns = keptColumns(table, reading);
  const layout = reading.options.layout ?? guessLayout(columns);
  reading.remarks.unshift(LAYOUT_WORDS[layout]);
  if (table[0][0].row > grid.rows[0][0].row) reading.remarks.push(`header in row ${table[0][0].row + 1}`);
  const parts = layout === 'long' ? readLong(columns, reading) : readWide(columns, layout, reading);
  doubtNames(parts, reading);
  return { table, parts };
}
