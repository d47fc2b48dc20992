import writeXlsxFile, { type CellObject, type Row, type Sheet as SheetWith } from 'write-excel-file/universal';
import { formatRational, type Rational, rational, toNumber } from '../../numbers/rational.js';
import type { Instance } from '../../problem/instance.js';
import { type Division, describeDivision } from '../division.js';
import { exactPlaces, showNumber, showPercent } from '../numbers.js';
import { MARK_SIGNS, type Report } from '../report.js';
import { offerOf, type Solved, solveReport } from '../solve-report.js';
import { visible } from '../user-text.js';
import { allocationTable, type Rows } from './allocation-table.js';

type Sheet = SheetWith<Blob>;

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

function tableSheet(sheet: string, head: readonly string[], rows: readonly CellObject[][]): Sheet {
  const data = [head.map((text, column) => textCell(text, { ...HEADING, align: column ? 'right' : 'left' })), ...rows];
  const widthOf = (column: number): number =>
    data.reduce((widest, row) => Math.max(widest, `${row[column].value}`.length * 1.2 + 3), 10);
  const columns = head.map((_, column) => ({ width: Math.min(widthOf(column), 80) }));
  return { sheet, data, columns, stickyRowsCount: 1, stickyColumnsCount: 1 };
}

function ratingsSheet({ people, viewOf }: Division): Sheet {
  const head = ['Worth to', 'Own bundle', 'Everything', 'Share', ...people.map(({ name }) => `${name}'s bundle`)];
  const rows = people.map(({ name, worth, total, share }, agent) => [
    textCell(name),
    numberCell(worth),
    numberCell(total),
    textCell(share ? showPercent(share) : '-', { align: 'right' }),
    ...viewOf(agent).map(({ worth, other, isEnvied }) =>
      numberCell(worth, other === agent ? HEADING : isEnvied ? ENVIED : {}),
    ),
  ]);
  return tableSheet('Ratings', head, rows);
}

/** The words of the report. Its figures are on the other sheets. */
function verdictSheet({ headline, explanation, sections }: Report): Sheet {
  const line = (text: string): Row => [textCell(text, { wrap: true })];
  const data: Row[] = [[textCell(headline, HEADING)], ...explanation.map(line)];
  for (const { title, blocks } of sections) {
    const entries = blocks.flatMap((block) => (block.kind === 'list' ? block.entries : []));
    if (entries.length > 0) data.push([], [textCell(title, HEADING)]);
    for (const { mark, label, text, details = [] } of entries)
      data.push(line([mark && MARK_SIGNS[mark], label && `${label}:`, text, ...details].filter(Boolean).join(' ')));
  }
  return { sheet: 'Verdict', data, columns: [{ width: 120 }] };
}

function plainSheet(name: string, [head, ...rows]: Rows): Sheet {
  const cellOf = (cell: Rows[0][0]): CellObject => {
    if (typeof cell === 'number') return { type: Number, value: cell };
    return typeof cell === 'string' ? textCell(cell) : numberCell(rational(cell));
  };
  return tableSheet(
    name,
    head.map(String),
    rows.map((row) => row.map(cellOf)),
  );
}

const workbookOf = async (sheets: Sheet[]): Promise<Uint8Array> =>
  new Uint8Array(await (await writeXlsxFile(sheets).toBlob()).arrayBuffer());

export const tableWorkbook = (name: string, rows: Rows): Promise<Uint8Array> => workbookOf([plainSheet(name, rows)]);

export function renderWorkbook(instance: Instance, result: Solved): Promise<Uint8Array> {
  const verdict = verdictSheet(solveReport(instance, result));
  const allocation = offerOf(result)?.allocation;
  if (!allocation) return workbookOf([verdict]);
  const table = plainSheet('Allocation', allocationTable(instance, allocation));
  return workbookOf([table, ratingsSheet(describeDivision(instance, allocation)), verdict]);
}
