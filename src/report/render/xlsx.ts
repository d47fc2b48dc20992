import writeXlsxFile, { type CellObject, type Row } from 'write-excel-file/universal';
import { formatRational, type Rational, rational, toNumber } from '../../numbers/rational.js';
import type { Instance } from '../../problem/instance.js';
import { type Division, describeDivision } from '../division.js';
import { exactPlaces, showNumber, showPercent } from '../numbers.js';
import { MARK_SIGNS, type Report } from '../report.js';
import { offerOf, type Solved, solveReport } from '../solve-report.js';
import { visible } from '../user-text.js';
import { allocationTable } from './allocation-table.js';

/** A spreadsheet silently rounds numbers that are longer. */
const MOST_DIGITS = 15;
const HEADING = { fontWeight: 'bold', backgroundColor: '#E6F1ED' } as const;
const ENVIED = { backgroundColor: '#F8DDB4' } as const;

/** Typed as text, so that it stays text even when edited. `_x0041_` is the file format's own escape. */
function textCell(text: string, style: Partial<CellObject> = {}): CellObject {
  return { type: String, format: '@', value: visible(text).replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_'), ...style };
}

/** A number where a spreadsheet holds it exactly, and else all its digits as text. */
function numberCell(value: Rational, style: Partial<CellObject> = {}): CellObject {
  const places = exactPlaces(value);
  if (places === null) return textCell(formatRational(value), { align: 'right', ...style });
  const digits = showNumber(value).replaceAll(',', '');
  if (digits.replace(/\D/g, '').length > MOST_DIGITS) return textCell(digits, { align: 'right', ...style });
  return {
    type: Number,
    value: toNumber(value),
    format: `#,##0${places > 0 ? '.' : ''}${'0'.repeat(places)}`,
    ...style,
  };
}

function tableSheet(sheet: string, head: readonly string[], rows: readonly CellObject[][]) {
  const data = [head.map((text, column) => textCell(text, { ...HEADING, align: column ? 'right' : 'left' })), ...rows];
  const widthOf = (column: number): number =>
    data.reduce((widest, row) => Math.max(widest, `${row[column].value}`.length * 1.2 + 3), 10);
  const columns = head.map((_, column) => ({ width: Math.min(widthOf(column), 80) }));
  return { sheet, data, columns, stickyRowsCount: 1, stickyColumnsCount: 1 };
}

function ratingsSheet({ people }: Division) {
  const head = ['Worth to', 'Own bundle', 'Everything', 'Share', ...people.map(({ name }) => `${name}'s bundle`)];
  const rows = people.map(({ name, worth, total, share, ratings, envy }, agent) => [
    textCell(name),
    numberCell(worth),
    numberCell(total),
    textCell(share ? showPercent(share) : '-', { align: 'right' }),
    ...ratings.map((rating, other) =>
      numberCell(rating, other === agent ? HEADING : envy[other].num > 0n ? ENVIED : {}),
    ),
  ]);
  return tableSheet('Ratings', head, rows);
}

/** The words of the report. Its figures are on the other sheets. */
function verdictSheet({ headline, explanation, sections }: Report) {
  const line = (text: string): Row => [textCell(text, { wrap: true })];
  const data: Row[] = [[textCell(headline, HEADING)], ...explanation.map(line)];
  for (const { title, blocks } of sections) {
    const entries = blocks.flatMap((block) => (block.kind === 'list' ? block.entries : []));
    if (entries.length > 0) data.push([], [textCell(title, HEADING)]);
    for (const { mark, label, text } of entries)
      data.push(line([mark && MARK_SIGNS[mark], label && `${label}:`, text].filter(Boolean).join(' ')));
  }
  return { sheet: 'Verdict', data, columns: [{ width: 120 }] };
}

function figureSheets(instance: Instance, allocation: bigint[][]) {
  const [head, ...rows] = allocationTable(instance, allocation);
  const cellOf = (cell: string | bigint): CellObject =>
    typeof cell === 'string' ? textCell(cell) : numberCell(rational(cell));
  const cells = rows.map((row) => row.map(cellOf));
  return [tableSheet('Allocation', head.map(String), cells), ratingsSheet(describeDivision(instance, allocation))];
}

export async function renderWorkbook(instance: Instance, result: Solved): Promise<Uint8Array> {
  const offer = offerOf(result);
  const sheets = [
    ...(offer ? figureSheets(instance, offer.allocation) : []),
    verdictSheet(solveReport(instance, result)),
  ];
  return new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());
}
