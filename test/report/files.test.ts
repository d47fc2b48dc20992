import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import Papa from 'papaparse';
import { readAllocationInput } from '../../src/formats/read-allocation.js';
import { readInstance } from '../../src/problem/validate.js';
import { FILE_FORMATS, resultFile } from '../../src/report/files.js';
import { assertHas, copies, diagonal, FAMILY, found, NEXT_BEST } from './samples.js';

const FORMULAS = ['=1+1', '+SUM(A1)', '-2+3', '@cmd', "'=quoted", '=a\nb'];
const MARKUP = ['<script>alert(1)</script>', '"><img src=x>', '[link](page) | *b* `c`', '&amp;'];
const ODD = ['a;b', 'a,"b"', 'Zoë 山田', '\x1b[31m\x9b', '\u202egnp', '_x0041_'];
const AWKWARD = diagonal([...FORMULAS, ...MARKUP, ...ODD], 10n ** 60n + 7n);

const fileOf = (format, { instance, result }) => resultFile(format, instance, result);

for (const format of ['csv', 'xlsx', 'json'])
  test(`${format} reads back as the same allocation`, async () => {
    const partial = [
      [0, 7],
      [0, 1000],
    ];
    for (const [sample, allocation] of [
      [AWKWARD, AWKWARD.result.allocation],
      [{ instance: FAMILY, result: found(partial) }, copies(partial)],
      [{ instance: FAMILY, result: NEXT_BEST }, NEXT_BEST.alternative.allocation],
    ]) {
      const file = await fileOf(format, sample);
      assert.deepEqual((await readAllocationInput(sample.instance, file)).allocation, allocation);
    }
  });

test('no cell of a CSV file is a formula, and Excel is told of UTF-8', async () => {
  const text = await fileOf('csv', AWKWARD);
  assert.ok(text.startsWith('\ufeff'));
  for (const cell of Papa.parse(text).data.flat()) assert.doesNotMatch(cell, /^\s*[=+\-@]/);
  assert.equal(
    await fileOf('csv', { instance: FAMILY, result: NEXT_BEST }),
    'item,Ann,Ben\r\nhouse,1,0\r\nshare,0,1200\r\n',
  );
});

test('a workbook has no formula, and no number that a spreadsheet would round', async () => {
  const parts = Object.entries(unzipSync(await fileOf('xlsx', AWKWARD)));
  const sheets = parts.filter(([name]) => /sheet\d\.xml$/.test(name)).map(([, bytes]) => strFromU8(bytes));
  assert.equal(sheets.length, 6);
  for (const sheet of sheets) assert.doesNotMatch(sheet, /<f[ >]|<v>[^<]*(\d{16}|e\+)/);
});

test('the page holds no markup from names, no script and no address', async () => {
  for (const sample of [AWKWARD, diagonal(MARKUP)]) {
    const page = await fileOf('html', sample);
    assert.doesNotMatch(page, /<script|<img|<link|https?:|url\(|&amp;/);
    assert.match(page, /&#60;script&#62;alert/);
    assert.match(page, /default-src 'none'/);
  }
});

test('the heat map has a cell for each pair, and marks the envied ones', async () => {
  for (const people of [5, 12, 40]) {
    const page = await fileOf('html', diagonal(Array.from({ length: people }, (_, index) => `P${index}`)));
    const cells = (tone) => page.split(`<td class="${tone} `).length - 1;
    const pairs = (people * (people - 1)) / 2;
    assert.deepEqual(['own', 'envied', 'unenvied'].map(cells), [people, pairs, pairs]);
  }
});

test('Markdown escapes whatever could be markup in a name', async () => {
  const text = await fileOf('md', diagonal(['# h', ...MARKUP, '1. x']));
  assert.doesNotMatch(text, /(?<!\\)[<>[\]`&]/);
  assert.ok(text.includes('### \\[link\\](page) \\| \\*b\\* \\`c\\`'));
  assert.match(text, /^- \\# h envies 1\. x/m);
});

test('no text file holds a control character from a name', async () => {
  for (const format of FILE_FORMATS.filter((name) => name !== 'xlsx'))
    assert.doesNotMatch((await fileOf(format, AWKWARD)).replace(/\r?\n/g, ''), /[\p{Cc}\u202e]/u, format);
});

test('without any allocation, every file states the verdict', async () => {
  const sample = { instance: FAMILY, result: { ...NEXT_BEST, alternative: undefined } };
  for (const format of FILE_FORMATS) {
    const file = await fileOf(format, sample);
    assert.match(format === 'xlsx' ? strFromU8(unzipSync(file)['xl/sharedStrings.xml']) : file, /Both want the house/);
  }
});

test('a workbook has one font, and rows as high as their wrapped text', async () => {
  const parts = unzipSync(
    await fileOf('xlsx', diagonal(['Ann', 'the walnut desk with the broken drawer, '.repeat(4)])),
  );
  for (const font of strFromU8(parts['xl/styles.xml']).match(/<font>.*?<\/font>/g)) assert.match(font, /Calibri/);
  assert.match(strFromU8(parts['xl/worksheets/sheet1.xml']), /<row r="3" ht="45"/);
});

test('a report to sign states every name and size in its terms, and every notion in plain words', async () => {
  const items = Array.from({ length: 20 }, (_, at) => `crate ${at}`);
  const instance = readInstance({
    agents: ['Ann', 'Ben'],
    items,
    values: [items.map(() => 1), items.map(() => 2)],
    limits: [
      { items: items.slice(1), atMost: 19 },
      { sizes: items.map((_, at) => at / 2), atMost: 1000 },
    ],
  });
  const fair = ['efx0', 'ef:1/2', 'graph-ef1', 'group-ef1:1:1', 'prop1'];
  const text = await fileOf('md', {
    instance,
    result: found(
      [0, 1].map((own) => items.map((_, at) => +(at % 2 === own))),
      fair,
    ),
  });
  assertHas(
    text,
    `at most 19 of ${items.slice(1, -1).join(', ')} and crate 19.`,
    'at most 1,000 in all, counting crate 0 as 0,',
    'and crate 19 as 9.5.',
  );
  assert.doesNotMatch(text.split('How to check this')[0], /bundle|copy|graph|agent|pareto/i);
});
