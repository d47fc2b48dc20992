import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { strToU8, zipSync } from 'fflate';
import type { InstanceJson, LimitJson } from '../../src/formats/instance-json.js';
import { InputError, type ReadOptions, readInput } from '../../src/index.js';
import { parseRational } from '../../src/numbers/parse.js';
import { toNumber } from '../../src/numbers/rational.js';

type Source = string | Uint8Array;

export const example = (name: string): Buffer => readFileSync(new URL(`../../examples/${name}`, import.meta.url));

export const instanceOf = async (source: Source, options?: ReadOptions) => (await readInput(source, options)).instance;

export const CLEAN = 'item,count,Ann,Ben\npiano,1,900,400\nshare,1200,12.50,13\n';
export const ESTATE = {
  agents: ['Ann', 'Ben'],
  items: ['piano', 'share'],
  counts: ['1', '1200'],
  values: [
    ['900', '25/2'],
    ['400', '13'],
  ],
};

/** The file gives `expected`, with a warning that matches if one is named, and otherwise with none. */
export async function assertReads(source: Source, expected: object, warning?: RegExp, options?: ReadOptions) {
  const { instance, warnings } = await readInput(source, options);
  assert.deepEqual(instance, expected);
  if (warning) assert.match(warnings.join('\n'), warning);
  else assert.deepEqual(warnings, []);
}

export const assertRefused = (source: Source, message: RegExp, options?: ReadOptions) =>
  assert.rejects(readInput(source, options), (error) => {
    assert.ok(error instanceof InputError, String(error));
    assert.match(error.message, message);
    return true;
  });

export const zipped = (parts: Record<string, string>): Uint8Array =>
  zipSync(Object.fromEntries(Object.entries(parts).map(([path, text]) => [path, strToU8(text)])));

/** A cell's text, its number, or its XML from the attributes on. */
type Stored = string | number | { xml: string };

function cellXml(cell: Stored, reference: string): string {
  if (typeof cell === 'object') return `<c r="${reference}" ${cell.xml}</c>`;
  if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
  return cell === '' ? '' : `<c r="${reference}" t="inlineStr"><is><t>${cell}</t></is></c>`;
}

const rowXml = (row: Stored[], at: number): string =>
  `<row r="${at + 1}">${row.map((cell, column) => cellXml(cell, String.fromCharCode(65 + column) + (at + 1))).join('')}</row>`;

/** The parts of a workbook, written without the library that the product writes with. Style 1 is a date. */
export function workbookParts(sheets: Record<string, Stored[][]>): Record<string, string> {
  const each = (xml: (name: string, at: number) => string): string => Object.keys(sheets).map(xml).join('');
  return {
    'xl/workbook.xml': `<workbook><sheets>${each((name, at) => `<sheet name="${name}" r:id="r${at}"/>`)}</sheets></workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${each((_, at) => `<Relationship Id="r${at}" Target="s${at}.xml"/>`)}</Relationships>`,
    'xl/styles.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="16"/></cellXfs></styleSheet>',
    ...Object.fromEntries(
      Object.values(sheets).map((rows, at) => [
        `xl/s${at}.xml`,
        `<worksheet><sheetData>${rows.map(rowXml).join('')}</sheetData></worksheet>`,
      ]),
    ),
  };
}

/** A workbook whose sheets are given as lines with commas between their cells. */
export function workbook(sheets: Record<string, string>): Uint8Array {
  const stored = (cell: string): Stored => (/^-?\d+(\.\d+)?$/.test(cell) ? Number(cell) : cell);
  const rowsOf = (text: string) => text.split('\n').map((line) => line.split(',').map(stored));
  return zipped(workbookParts(Object.fromEntries(Object.entries(sheets).map(([name, text]) => [name, rowsOf(text)]))));
}

/** Whether the agent may hold these items, each named once for each copy, by the upper bounds of the instance. */
export function admits(
  { agents, items, capacities, atMost, limits = [] }: InstanceJson,
  agent: string,
  bundle: string[],
) {
  const at = agents.indexOf(agent);
  const copies = (item: string) => bundle.filter((held) => held === item).length;
  const isWithin = (load: number, most?: string | null) => most == null || load <= toNumber(parseRational(most));
  const loadOf = ({ items: counted = items, sizes }: LimitJson) =>
    counted.reduce((sum, item, place) => sum + copies(item) * toNumber(parseRational(sizes?.[place] ?? '1')), 0);
  return (
    isWithin(bundle.length, capacities?.[at]) &&
    items.every((item, place) => isWithin(copies(item), atMost?.[at][place])) &&
    limits.every((limit) => !(limit.agents ?? agents).includes(agent) || isWithin(loadOf(limit), limit.atMost))
  );
}
