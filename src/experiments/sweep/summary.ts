import { type Counts, noCounts, type Status } from '../jobs.js';
import type { Entry } from '../journal.js';
import { mean, quantile, wilsonInterval } from '../statistics.js';
import { textTable } from '../text-table.js';
import { type Cell, cellsOf, type Plan, showCopies, showNotions } from './plan.js';

export interface Tally extends Counts {
  readonly cell: Cell;
  /** Of every instance but those that were errors. */
  readonly times: number[];
}

export async function tallyResults(plan: Plan, entries: AsyncIterable<Entry> | Iterable<Entry>): Promise<Tally[]> {
  const tallies = cellsOf(plan).map((cell): Tally => ({ cell, ...noCounts(), times: [] }));
  for await (const { line, status, ms } of entries) {
    const tally = tallies[(line - 1) % tallies.length];
    tally[status]++;
    if (status !== 'error') tally.times.push(ms);
  }
  return tallies;
}

const rounded = (number: number, digits: number): number | null =>
  Number.isFinite(number) ? Number(number.toFixed(digits)) : null;

function shareColumns(tally: Tally, status: Status): Record<string, number | null> {
  const [low, high] = wilsonInterval(tally[status], tally.times.length);
  return {
    [`${status}_share`]: rounded(tally[status] / tally.times.length, 4),
    [`${status}_low`]: rounded(low, 4),
    [`${status}_high`]: rounded(high, 4),
  };
}

function rowOf(tally: Tally): Record<string, string | number | bigint | null | undefined> {
  const { cell, found, none, unknown, error, times } = tally;
  return {
    model: cell.model,
    agents: cell.agents,
    items: cell.items,
    copies_min: cell.copies?.[0],
    copies_max: cell.copies?.[1],
    fair: showNotions(cell.fair),
    efficient: showNotions(cell.efficient),
    instances: times.length,
    found,
    none,
    unknown,
    error,
    ...shareColumns(tally, 'found'),
    ...shareColumns(tally, 'none'),
    ...shareColumns(tally, 'unknown'),
    median_ms: rounded(quantile(times, 0.5), 3),
    mean_ms: rounded(mean(times), 3),
    p90_ms: rounded(quantile(times, 0.9), 3),
    max_ms: rounded(quantile(times, 1), 3),
  };
}

/** Every field is a number or a known name, so none needs quoting. */
export function summaryCsv(tallies: readonly Tally[]): string {
  const rows = tallies.map(rowOf);
  return [Object.keys(rows[0]), ...rows.map(Object.values)].map((fields) => `${fields.join(',')}\n`).join('');
}

/** The short form, for a terminal. */
export function summaryTable(tallies: readonly Tally[]): string {
  return textTable([
    ['model', 'agents', 'items', 'copies', 'fair', 'efficient', 'found', 'none', 'unknown', 'median ms'],
    ...tallies.map(({ cell, found, none, unknown, times }) => [
      cell.model,
      cell.agents ?? '-',
      cell.items ?? '-',
      cell.copies ? showCopies(cell.copies) : '-',
      showNotions(cell.fair),
      showNotions(cell.efficient),
      found,
      none,
      unknown,
      times.length > 0 ? quantile(times, 0.5).toFixed(1) : '-',
    ]),
  ]);
}
