import assert from 'node:assert/strict';
import { test } from 'node:test';
import { strFromU8, unzipSync } from 'fflate';
import { TEMPLATES } from '../../src/formats/template.js';
import { solve } from '../../src/index.js';
import { tableWorkbook } from '../../src/report/render/xlsx.js';
import { assertReads, assertRefused, ESTATE, example, instanceOf, workbookParts, zipped } from './support.js';

const rowsWith = (piano: string | number | { xml: string } = 900) => [
  ['item', 'count', 'Ann', 'Ben'],
  ['piano', 1, piano, 400],
  ['share', 1200, 12.5, 13],
];
const withPiano = (xml: string) => zipped(workbookParts({ Values: rowsWith({ xml }) }));

test('the published templates are the one that the command writes', async () => {
  const written = await instanceOf(await tableWorkbook('Values', TEMPLATES.things));
  for (const name of ['template.xlsx', 'template.csv']) await assertReads(example(name), written);
});

test('the template workbook is filled in, read back and solved', async () => {
  const parts = Object.fromEntries(
    Object.entries(unzipSync(example('template.xlsx'))).map(([path, bytes]) => [path, strFromU8(bytes)]),
  );
  const sheet = 'xl/worksheets/sheet1.xml';
  for (const [cell, number] of Object.entries({ B2: 2, C2: 1500.25, C6: 2, D6: 1, E6: 1, E7: 500 })) {
    const stored = new RegExp(`<c r="${cell}"[^>]*?(/>|>.*?</c>)`);
    assert.match(parts[sheet], stored);
    parts[sheet] = parts[sheet].replace(stored, `<c r="${cell}"><v>${number}</v></c>`);
  }
  parts['xl/sharedStrings.xml'] = parts['xl/sharedStrings.xml'].replace('>Clara<', '>Zoë &amp; Jo<');
  const instance = await instanceOf(zipped(parts));
  assert.deepEqual(instance, {
    agents: ['Ann', 'Ben', 'Zoë & Jo'],
    items: ['piano', 'dining chair', 'ACME share', 'clearing the attic'],
    counts: ['2', '6', '1200', '1'],
    values: [
      ['6001/4', '40', '25/2', '-50'],
      ['400', '55', '131/10', '-80'],
      ['650', '30', '64/5', '-20'],
    ],
    entitlements: ['2', '1', '1'],
    capacities: [null, null, '500'],
  });
  assert.equal((await solve(instance, { fair: ['prop1'] })).status, 'found');
});

test("a workbook's numbers are those that it shows", async () => {
  const pianoOf = async (xml: string) => (await instanceOf(withPiano(xml))).values[0][0];
  assert.equal(await pianoOf('><v>0.30000000000000004</v>'), '3/10');
  assert.equal(await pianoOf('><v>1.125</v>'), '9/8');
  assert.equal(await pianoOf('><f>D2*2</f><v>800</v>'), '800');
  assert.equal(await pianoOf('t="inlineStr"><is><r><t>$1,2</t></r><r><t>00.50</t></r></is>'), '2401/2');
  const third = { ...ESTATE, values: [['333333333333333/1000000000000000', '25/2'], ESTATE.values[1]] };
  await assertReads(withPiano('><v>0.33333333333333331</v>'), third, /cell C2.*may be rounded/);
});

test('dates, errors and formulas without a result are no numbers', async () => {
  await assertRefused(withPiano('s="1"><v>45293</v>'), /cell C2.*date/);
  await assertRefused(withPiano('t="e"><v>#REF!</v>'), /cell C2.*#REF!/);
  await assertRefused(withPiano('><f>D2*2</f>'), /cell C2.*no saved result/);
  await assertRefused(withPiano('t="b"><v>1</v>'), /cell C2.*"TRUE" is not a number/);
});

test('the first sheet with numbers is read, and the others are named', async () => {
  const book = zipped(workbookParts({ Cover: [['Estate of J. Smith']], Values: rowsWith(), Draft: rowsWith(1) }));
  await assertReads(book, ESTATE, /Only the sheet "Values" is read, not "Draft".*--sheet/);
  for (const sheet of ['draft', '3']) assert.equal((await instanceOf(book, { sheet })).values[0][0], '1');
  await assertRefused(book, /Did you mean "Draft"/, { sheet: 'Drafts' });
});

test('a hidden row is read, with a warning', async () => {
  const parts = workbookParts({ Values: rowsWith() });
  parts['xl/s0.xml'] = parts['xl/s0.xml'].replace('<row r="3"', '<row r="3" hidden="1"');
  await assertReads(zipped(parts), ESTATE, /Row 3 is hidden/);
});

test('a workbook that is cut short never gives a part of its table', async () => {
  const parts = workbookParts({ Values: rowsWith() });
  const book = zipped(parts);
  const directoryAt = Buffer.from(book).indexOf('PK\x01\x02');
  for (let length = 4; length < directoryAt; length += 7) await assertRefused(book.subarray(0, length), /cut short/);
  parts['xl/s0.xml'] = parts['xl/s0.xml'].split('<row r="3"')[0];
  await assertRefused(zipped(parts), /cut short/);
});
