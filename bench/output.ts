// Standard output is Markdown, ready for the docs. Progress and wrong verdicts go to standard error.
import { arch, availableParallelism, cpus, totalmem, type } from 'node:os';
import { StatusLine } from '../src/cli/status-line.js';
import { mean, quantile } from '../src/experiments/statistics.js';
import { textTable } from '../src/experiments/text-table.js';
import { GROUPS } from './cases.js';

export type Row = readonly (string | number)[];

const statusLine = new StatusLine();

export const showStatus = (text: string): void => statusLine.show(text);

export function printParagraph(text: string): void {
  statusLine.clear();
  console.log(`${text.trimEnd()}\n`);
}

export const printTable = (header: Row, rows: readonly Row[]): void => printParagraph(textTable([header, ...rows]));

/** A row for each family, and one for each benchmark that has several among them. */
export function familyRows<Item extends { readonly family: string }>(
  items: readonly Item[],
  row: (items: readonly Item[]) => Row,
): Row[] {
  const families = [...new Set(items.map(({ family }) => family))];
  const rows = families.map((name) => [name, ...row(items.filter(({ family }) => family === name))]);
  for (const [name, members] of Object.entries(GROUPS))
    if (families.filter((family) => members.includes(family)).length > 1)
      rows.push([`all ${name}`, ...row(items.filter(({ family }) => members.includes(family)))]);
  return rows;
}

/** Makes the benchmark fail. */
export function reportWrong(id: string, fault: string): void {
  statusLine.clear();
  console.error(`WRONG: ${id}: ${fault}`);
  process.exitCode = 1;
}

export const median = (numbers: readonly number[]): number => quantile(numbers, 0.5);

export const SHIFT_MS = 10;

export const shiftedGeometricMean = (times: readonly number[]): number =>
  Math.exp(mean(times.map((ms) => Math.log(ms + SHIFT_MS)))) - SHIFT_MS;

export const showTime = (ms: number): string =>
  ms >= 1000 ? `${(ms / 1000).toFixed(2)} s` : `${ms.toFixed(ms < 100 ? 1 : 0)} ms`;

export const showRatio = (ratio: number): string => `${ratio.toFixed(ratio < 10 ? 2 : 0)}×`;

export const hardware = (): string =>
  `${cpus()[0]?.model.trim() ?? 'Unknown processor'}, ${availableParallelism()} cores, ` +
  `${Math.round(totalmem() / 2 ** 30)} GiB, ${type()} ${arch()}, Node ${process.versions.node}`;
