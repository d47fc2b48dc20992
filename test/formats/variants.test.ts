// The example files as other programs save them and as people type them.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import Papa from 'papaparse';
import { readInput } from '../../src/index.js';
import { assertReads, assertRefused, CLEAN, ESTATE, example, instanceOf, workbookParts, zipped } from './support.js';

type Rows = string[][];

const TABLES = readdirSync(new URL('../../examples', import.meta.url)).filter((name) => name.endsWith('.csv'));
const isDecimal = (cell: string): boolean => /^-?\d+(\.\d+)?$/.test(cell);
const csv = (rows: Rows, delimiter = ',', quotes = false): string => Papa.unparse(rows, { delimiter, quotes });
const numbers = (rows: Rows, change: (cell: string) => string): Rows =>
  rows.map((row) => row.map((cell) => (isDecimal(cell) ? change(cell) : cell)));
const thousands = (cell: string, mark: string): string => cell.replace(/(?<!\..*)\B(?=(\d{3})+\b)/g, mark);
const cents = (cell: string): string => Number(cell).toFixed(2);
const utf16 = (text: string): Buffer => Buffer.from(text, 'utf16le');

const OF_TEXT: Record<string, (text: string) => string | Uint8Array> = {
  'a byte-order mark': (text) => Buffer.from(`\ufeff${text}`),
  'UTF-16LE': (text) => utf16(`\ufeff${text}`),
  'UTF-16BE': (text) => utf16(`\ufeff${text}`).swap16(),
  'UTF-16 without a mark': utf16,
  CRLF: (text) => text.replaceAll('\n', '\r\n'),
  CR: (text) => text.replaceAll('\n', '\r'),
  'mixed line ends': (text) => text.replace('\n', '\r\n'),
  'no last line end': (text) => text.trimEnd(),
  'blank lines': (text) => `\n\n${text.replaceAll('\n', '\n\n')}`,
  'spaces at line ends': (text) => text.replaceAll('\n', '  \n'),
};

const OF_ROWS: Record<string, (rows: Rows) => string | Uint8Array> = {
  semicolons: (rows) => csv(rows, ';'),
  tabs: (rows) => csv(rows, '\t'),
  'the end mark of DOS': (rows) => `${csv(rows)}\r\n\x1a`,
  'a sep= line': (rows) => `sep=;\r\n${csv(rows, ';')}`,
  'quotes everywhere': (rows) => csv(rows, ',', true),
  'stray spaces': (rows) => csv(rows.map((row) => row.map((cell) => ` ${cell}\u00a0`))),
  'spaces after separators': (rows) => csv(rows, ', '),
  'trailing separators': (rows) => csv(rows.map((row) => [...row, '', ''])),
  'an empty first column': (rows) => csv(rows.map((row) => ['', ...row])),
  'rows of separators': (rows) => csv(rows.flatMap((row) => [row, row.map(() => '')])),
  titles: (rows) => csv([['Estate of J. Smith, deceased'], ['Prepared by', 'the executor'], [], ...rows]),
  'keywords in capitals': ([head, ...rows]) =>
    csv([
      head.map((cell) => cell.replace(/^(item|count|person|agent|value|notes)$/, (word) => word.toUpperCase())),
      ...rows,
    ]),
  'a description column': (rows) => csv(rows.map((row, at) => [...row, at === 0 ? 'Description' : 'old, 2 parts'])),
  'decimal commas': (rows) =>
    csv(
      numbers(rows, (cell) => cell.replace('.', ',')),
      ';',
    ),
  'thousands commas': (rows) => csv(numbers(rows, (cell) => thousands(cents(cell), ','))),
  'thousands points': (rows) =>
    csv(
      numbers(rows, (cell) => thousands(cents(cell), '_').replace('.', ',').replaceAll('_', '.')),
      ';',
    ),
  'thousands spaces': (rows) => csv(numbers(rows, (cell) => thousands(cell, '\u202f'))),
  'negatives in brackets': (rows) => csv(numbers(rows, (cell) => cell.replace(/^-(.*)/, '($1)'))),
  'a Unicode minus': (rows) => csv(numbers(rows, (cell) => cell.replace('-', '−'))),
  'a workbook': (rows) =>
    zipped(workbookParts({ Sheet1: rows.map((row) => row.map((cell) => (isDecimal(cell) ? Number(cell) : cell))) })),
};

for (const [variant, rewrite] of Object.entries(OF_TEXT)) {
  test(`every example reads the same with ${variant}`, async () => {
    for (const name of [...TABLES, 'courses.json', 'piano.json', 'plain.txt'])
      await assertReads(
        rewrite(
          example(name)
            .toString()
            .replace(/^\ufeff|\r/g, ''),
        ),
        await instanceOf(example(name)),
      );
  });
}

for (const [variant, rewrite] of Object.entries(OF_ROWS)) {
  test(`every example table reads the same with ${variant}`, async () => {
    for (const name of TABLES) {
      const rows = Papa.parse<string[]>(example(name).toString().trim()).data;
      await assertReads(rewrite(rows), await instanceOf(example(name)));
    }
  });
}

const withName = (hex: string): Buffer =>
  Buffer.concat([Buffer.from('item,'), Buffer.from(hex, 'hex'), Buffer.from('\npiano,1\n')]);

test('a code page is guessed with a warning, or named', async () => {
  const pages = {
    Zoë: '5a6feb',
    '€uro': '8075726f',
    Анна: 'c0edede0',
    'Бапу Ловобе': 'c1e0eff320cbeee2eee1e5',
    Μαρία: 'cce1f1dfe1',
    אברהם: 'e0e1f8e4ed',
    スズキ: '83588359834c',
  };
  for (const [name, hex] of Object.entries(pages)) {
    const { instance, warnings } = await readInput(withName(hex));
    assert.deepEqual(instance.agents, [name]);
    assert.match(warnings[0], /not UTF-8.*--encoding/);
  }
  const polish = { agents: ['Łucja'], items: ['piano'], counts: ['1'], values: [['1']] };
  await assertReads(withName('a375636a61'), polish, undefined, { encoding: 'windows-1250' });
  await assertRefused(withName('a375636a61'), /not valid utf-8/, { encoding: 'utf-8' });
});

test('the Western code pages of DOS and the Mac are told from that of Windows', async () => {
  const pages = { Jürgen: '4a817267656e', Begoña: '4265676fa461', Hélène: '488e6c8f6e65', 'D’Arcy': '449241726379' };
  for (const [name, hex] of Object.entries(pages)) assert.deepEqual((await instanceOf(withName(hex))).agents, [name]);
  assert.deepEqual((await instanceOf(withName('90766521'), { encoding: 'cp850' })).agents, ['Éve!']);
});

test('the headings tell code pages of one script apart', async () => {
  const headers = {
    Staś: '50727a65646d696f743b496c6fb6e63b537461b6',
    Άννα: 'c5dfe4eff23bd0eff3fcf4e7f4e13bb6edede1',
    Élise: '4f626a65743b5175616e7469748e3b836c697365',
  };
  for (const [name, hex] of Object.entries(headers)) {
    const { agents, counts } = await instanceOf(Buffer.concat([Buffer.from(hex, 'hex'), Buffer.from('\npiano;2;1\n')]));
    assert.deepEqual([agents, counts], [[name], ['2']]);
  }
});

test('the content decides the format, whatever the file is called', async () => {
  await assertReads(CLEAN, ESTATE, undefined, { name: 'estate.xlsx' });
  await assertReads(JSON.stringify(ESTATE), ESTATE, undefined, { name: 'estate.csv' });
});
