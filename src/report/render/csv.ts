import Papa from 'papaparse';
import type { Instance } from '../../problem/instance.js';
import { offerOf, type Solved } from '../solve-report.js';
import { visible } from '../user-text.js';
import { verdictWords } from '../verdict-words.js';
import { allocationTable } from './allocation-table.js';

const BYTE_ORDER_MARK = '\ufeff';
/** What a spreadsheet would run as a formula. An apostrophe is escaped too, so that the escape can be undone. */
const FORMULA_START = /^\s*[=+\-@'＝＋－＠]/;

/** Without an allocation, the file holds the verdict, so that an older table is not mistaken for this result. */
export function renderCsv(instance: Instance, result: Solved): string {
  const offer = offerOf(result);
  const { headline, explanation } = verdictWords(result);
  const rows = offer ? allocationTable(instance, offer.allocation) : [headline, ...explanation].map((line) => [line]);
  const text = Papa.unparse(
    rows.map((row) => row.map((cell) => visible(`${cell}`))),
    { escapeFormulae: FORMULA_START, quotes: (cell: string) => cell.includes(';') },
  );
  // Excel reads a file without the mark in the local code page.
  return `${/[^\p{ASCII}]/u.test(text) ? BYTE_ORDER_MARK : ''}${text}\r\n`;
}
