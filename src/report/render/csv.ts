import Papa from 'papaparse';
import type { Instance } from '../../problem/instance.js';
import { plainDigits } from '../numbers.js';
import { offerOf, type Solved } from '../offers.js';
import { visible } from '../user-text.js';
import { verdictWords } from '../verdict-words.js';
import { allocationTable, type Rows } from './allocation-table.js';

const BYTE_ORDER_MARK = '\ufeff';
/** What a spreadsheet would run as a formula. An apostrophe is escaped too, so that the escape can be undone. */
const FORMULA_START = /^\s*[=+\-@'＝＋－＠]/;

function fieldOf(cell: Rows[0][0]): string {
  if (typeof cell === 'object') return plainDigits(cell).replace(/\.\d$/, '$&0');
  // Only text is escaped: an amount with a minus sign must stay a number.
  return typeof cell === 'string' ? visible(cell).replace(FORMULA_START, "'$&") : `${cell}`;
}

export function tableCsv(rows: Rows): string {
  const text = Papa.unparse(
    rows.map((row) => row.map(fieldOf)),
    { quotes: (field) => /^'|;/.test(field) },
  );
  // Excel reads a file without the mark in the local code page.
  return `${/[^\p{ASCII}]/u.test(text) ? BYTE_ORDER_MARK : ''}${text}\r\n`;
}

/** Without an allocation, the file holds the verdict, so that an older table is not mistaken for this result. */
export function renderCsv(instance: Instance, result: Solved): string {
  const offer = offerOf(result);
  const { headline, explanation } = verdictWords(result);
  return tableCsv(offer ? allocationTable(instance, offer) : [headline, ...explanation].map((line) => [line]));
}
