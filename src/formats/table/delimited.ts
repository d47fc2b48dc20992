import Papa from 'papaparse';
import { spellingOf } from '../spelling.js';
import { CellError, checkCellCount, cleaned, isFilled, type Line, type Sheet } from './cell.js';

/** The comma comes last: where it ties with another, it is more likely part of a number or a name. */
const SEPARATORS = new Map([
  ['\t', 'tabs'],
  [';', 'semicolons'],
  ['|', 'bars'],
  [',', 'commas'],
]);
const DOS_END = '\x1a';
const SAMPLE = { rows: 60, characters: 200_000 };

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  // A space before an opening quote would make the quote part of the text.
  const opening = new RegExp(`(^|\\n|\\u{${delimiter.charCodeAt(0).toString(16)}}) {0,20}((?:"[^"]*")+)`, 'gu');
  return Papa.parse<string[]>(text.replace(opening, '$1$2'), { delimiter, newline: '\n', preview });
}

/** The separator that cuts the most rows into whole numbers, or failing that, cuts the most rows at all. */
function guessSeparator(text: string): string {
  const scoreOf = (separator: string): number => {
    const { data } = parse(text.slice(0, SAMPLE.characters), separator, SAMPLE.rows);
    const cut = data.filter((row) => row.length > 1).map((row) => row.map(cleaned));
    const clean = cut.filter((row) => row.some(spellingOf) && !row.some((field) => /[\t;|]\W{0,3}\d/.test(field)));
    return clean.length * SAMPLE.rows + cut.length;
  };
  const present = [...SEPARATORS.keys()].filter((separator) => text.includes(separator));
  const scores = present.length > 1 ? present.map(scoreOf) : [0];
  return present[scores.indexOf(Math.max(...scores))] ?? ',';
}

function countOf(text: string, character: string): number {
  let count = 0;
  for (let at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) count++;
  return count;
}

function split(source: string, given?: string): Papa.ParseResult<string[]> {
  const lines = (source.endsWith(DOS_END) ? source.slice(0, -1) : source).replace(/\r\n?/g, '\n');
  const [declaration = '', declared] = /^"?sep=([^\n"])"?[,;\t ]*(?=\n)/i.exec(lines) ?? [];
  const text = lines.slice(declaration.length);
  const separator = declared ?? given ?? guessSeparator(text);
  checkCellCount(countOf(text, separator) + countOf(text, '\n'));
  return parse(text, separator);
}

/** The cells of text that was pasted from a spreadsheet or a CSV file. */
export function splitCells(text: string): string[][] {
  const { data } = split(text.replace(/\r?\n$/, ''), text.includes('\t') ? '\t' : undefined);
  return data.map((row) => row.map(cleaned));
}

/** The line under the header of a Markdown table. */
const isRule = (row: Line): boolean => row.every(({ text }) => /^(:?[-=]{3,}:?|:-+:?|-+:)?$/.test(text));

export function readDelimited(text: string, separator?: string): { kind: string; sheet: Sheet } {
  const { data, errors, meta } = split(text, separator);
  const broken = errors.find(({ type }) => type === 'Quotes');
  if (broken) {
    const row = broken.row ?? 0;
    const column = data[row].findIndex((field) => /["\n]/.test(field));
    const fault = 'a quote opens this cell but does not close it. Close it, and double any quote inside the text.';
    throw new CellError({ row, column: column < 0 ? data[row].length - 1 : column }, fault);
  }
  const rows = data
    .map((fields, row) => fields.map((field, column) => ({ text: cleaned(field), row, column })))
    .filter((row) => row.some(isFilled) && !isRule(row));
  const name = SEPARATORS.get(meta.delimiter) ?? `"${meta.delimiter}"`;
  const kind = meta.delimiter === '\t' ? 'TSV' : meta.delimiter === ',' ? 'CSV' : `CSV separated by ${name}`;
  return { kind, sheet: { rows, separator: meta.delimiter } };
}
