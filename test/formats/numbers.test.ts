import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertReads, assertRefused, CLEAN, ESTATE, instanceOf } from './support.js';

const table = (...cells: string[]): string => `item;Ann\n${cells.map((cell, at) => `thing ${at};${cell}`).join('\n')}`;
const valuesOf = async (text: string, options = {}) => (await instanceOf(text, options)).values[0];

const SPELLINGS = {
  '25/2': ['12.5', '12,5', '+12.50', '25/2', '$12.50', '12,50 €', 'EUR 12,50', '£ 12.5', '1.25e1', '1250%', '１２.５'],
  '-25/2': ['-12.5', '−12,5', '(12.50)', '($12.50)', '$(12.50)', '-$12.50', '$-12.50', '12.50-', '–12,50 €'],
  1234567: ['1,234,567', '1.234.567', '1 234 567', '1\u00a0234\u00a0567', "1'234'567", '12,34,567', '1.234.567,00'],
  1200: ['$1,200', '£1,200', '1.200 €', '1,200.00', '1 200', '1200,-', '1.2E+3', '1.200E+03', '1,200E+03'],
  '1/8': ['0.125', '0,125', '.125', '⅛'],
};

test('numbers are read as people write them', async () => {
  for (const [value, spellings] of Object.entries(SPELLINGS))
    for (const spelling of spellings) assert.deepEqual(await valuesOf(table(spelling)), [value], spelling);
});

test('what is not one number is refused in its cell', async () => {
  for (const text of [
    '250k',
    '1½',
    '10²',
    '1 1/2',
    '10-20',
    '1,23,4',
    '1.2.3',
    '12 34',
    'n/a',
    'NaN',
    '#REF!',
    '0x10',
    '--5',
    '1/0',
    '5$5',
  ])
    await assertRefused(table('1', text), /^row 3, column 2 \(cell B3, under "Ann"\)/);
});

test('1,200 with nothing to go by names its cell and the flag that settles it', async () => {
  for (const text of ['1,200', '1.200', '€1,200'])
    await assertRefused(table('7', text), /cell B3.*ambiguous.*--decimal/);
  await assertRefused('item,Ann\npiano,"1,200"', /cell B2.*--decimal/);
  assert.deepEqual(await valuesOf(table('1,200'), { decimal: 'point' }), ['1200']);
  assert.deepEqual(await valuesOf(table('1,200'), { decimal: 'comma' }), ['6/5']);
  await assertRefused(table('12,5'), /does not fit --decimal point/, { decimal: 'point' });
});

test('other cells settle 1,200, unless they disagree', async () => {
  assert.deepEqual(await valuesOf(table('1,200', '2.5')), ['1200', '5/2']);
  assert.deepEqual(await valuesOf(table('1,200', '2,5')), ['6/5', '5/2']);
  assert.deepEqual(await valuesOf(table('1,200', '$3,000')), ['1200', '3000']);
  assert.deepEqual((await instanceOf('item;count;Ann\nshare;1.200;3')).counts, ['1200']);
  await assertRefused(table('1,200', '2,5', '2.5'), /ambiguous/);
  await assertRefused(CLEAN.replace('1200', '1.200'), /cell B3.*whole number.*--decimal/);
});

test('doubtful numbers are read with a warning', async () => {
  const withPiano = (value: string) => ({ ...ESTATE, values: [[value, '25/2'], ESTATE.values[1]] });
  await assertReads(
    CLEAN.replace('900', ''),
    withPiano('0'),
    /"piano" to "Ann" is empty in row 2, column 3.*read as 0/,
  );
  await assertReads(CLEAN.replace('900', '$ -'), withPiano('0'), /read as 0/);
  await assertReads(CLEAN.replace('900', '1.23457E+11'), withPiano('123457000000'), /may have rounded/);
  await assertReads(CLEAN.replace('900', '"9,5"'), withPiano('19/2'), /marks are mixed/);
  await assertReads(CLEAN.replace('900,400', '$900,€400'), ESTATE, /Nothing is converted/);
  await assertReads(CLEAN.replace('piano,1', 'piano,'), ESTATE, /count of "piano" is empty.*read as 1/);
  const alone = { agents: ['Ann'], items: ['piano'], counts: ['1'], values: [['6/5']] };
  await assertReads('item,Ann\npiano,1.200', alone, /read as 1\.2\. Pass --decimal comma if it means 1200/);
});
