// Files that mean something else than a plain table would: they are read as meant, or their doubt is named.
import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { readSeveral } from '../../src/formats/read-input.js';
import { TEMPLATES } from '../../src/formats/template.js';
import { readInput } from '../../src/index.js';
import { tableCsv } from '../../src/report/render/csv.js';
import { assertReads, assertRefused, CLEAN, ESTATE, example, instanceOf, workbook, zipped } from './support.js';

const SINGLES = { ...ESTATE, counts: ['1', '1'] };
const ASKED = { ...SINGLES, items: ['piano', 'vase'] };

const warningsOf = async (source) => (await readInput(source)).warnings.join('\n');

test('the examples and the templates raise no warning', async () => {
  for (const name of readdirSync(new URL('../../examples', import.meta.url)))
    assert.equal(await warningsOf(example(name)), '', name);
  for (const [name, rows] of Object.entries(TEMPLATES)) assert.equal(await warningsOf(tableCsv(rows)), '', name);
});

test('notes are never taken for the groups of a limit', async () => {
  assert.match((await readInput(tableCsv(TEMPLATES.estate))).how, /\("notes"\) left out/);
  await assertRefused('shift,count,Ann,Ben,notes\nlate,4,-1,-2,ends at night\nMax night,,1,1,', /no item "night"/, {
    rows: { 'Max night': 'limit' },
  });
});

test('figures in many words are left out, and names that resemble them are not', async () => {
  const beside = (heading) => `item,count,${heading},Ann,Ben\npiano,1,700,900,400\nshare,1200,11,12.5,13`;
  for (const heading of [
    'Stepped-up basis',
    'Zeitwert',
    'Mise à prix',
    'Tasado',
    'Utrop',
    '相続税評価額',
    'NAV',
    'Carfax',
  ])
    await assertReads(beside(heading), ESTATE, /Left out column 3/);
  for (const name of ['Nada', 'Tahmina', 'Nav', 'Line', 'Page', 'Marion', 'Young', 'Ted', 'Rose'])
    assert.deepEqual([(await instanceOf(beside(name))).agents[0], await warningsOf(beside(name))], [name, '']);
});

test('things that sound like terms or like facts about people stay things', async () => {
  const things = ['phone', 'grade book', 'storage unit', '1st edition', 'job', 'points'];
  await assertReads(`item,Ann,Ben\n${things.map((name, at) => `${name},${at + 3},7`).join('\n')}`, {
    agents: ['Ann', 'Ben'],
    items: things,
    counts: things.map(() => '1'),
    values: [things.map((_, at) => `${at + 3}`), things.map(() => '7')],
  });
  assert.deepEqual((await instanceOf('agent,1st edition,job,points\nAnn,2,2,5\nBen,3,1,1')).items, things.slice(3));
});

test('an unknown heading is doubted for its shape or its numbers', async () => {
  const beside = (heading, [first, second, third]) =>
    `item,${heading},Ann,Ben\nsofa,${first},500,300\nrug,${second},90,220\nvase,${third},30,60`;
  for (const heading of ['Stated', 'Beleihung', 'Smith & Sons'])
    assert.match(await warningsOf(beside(heading, [600, 80, 70])), new RegExp(heading));
  assert.match(await warningsOf(beside('Zustand', [3, 1, 5])), /Zustand/);
});

test('roles overrule every guess', async () => {
  const odd = 'thing,x,Price,Ben\npiano,1,900,400\nshare,1200,12.5,13\nDeposit,,50,';
  const options = { columns: { '#2': 'count', Price: 'person' }, rows: { Deposit: 'ignore' } } as const;
  await assertReads(odd, { ...ESTATE, agents: ['Price', 'Ben'] }, undefined, options);
  await assertRefused(odd, /--columns: .*"Price"/, { columns: { Prize: 'person' } });
  await assertRefused(odd, /cannot be "cash"/, { layout: 'items', columns: { x: 'cash' } });
});

test('totals for a lot are divided by the count, where headings or a flag say so', async () => {
  const totals = (remark) => `item,count,Ann${remark},Ben${remark}\npiano,1,900,400\nshare,1200,15000,15600`;
  for (const remark of [' (total value)', ' (for the set)', ' (valor del lote)', ' (pour le tout)', ' Gesamtwert'])
    await assertReads(totals(remark), ESTATE, /--no-lot-totals/);
  await assertReads(totals(''), ESTATE, undefined, { lotTotals: true });
  assert.match(await warningsOf(totals(' (en bloc)')), /"en bloc".*--lot-totals/);
  for (const remark of [' (each)', ' (EUR)']) assert.equal(await warningsOf(totals(remark)), '');
});

test('a fractional count offers thousandths, which keep the worth of the holding', async () => {
  const fund = 'item,count,Ann,Ben\nfund,35.482,212.5,208';
  await assertRefused(fund, /35\.482.*--thousandths/);
  const { items, counts, values } = await instanceOf(fund, { thousandths: true });
  assert.deepEqual([items, counts, values.flat()], [['fund (thousandths)'], ['35482'], ['17/80', '26/125']]);
});

test("a form's own columns and other questions are no things", async () => {
  const form = (header, ann, ben) => `${header}\n3/2/2026 9:14:07,Ann,${ann}\n3/2/2026 9:15:08,Ben,${ben}`;
  const asked = 'Timestamp,Name,What is your price for piano?,What is your price for vase?';
  await assertReads(form(asked, '900,12.5', '400,13'), ASKED);
  await assertReads(form('Timestamp,Name,Collector ID,piano,vase', '7,900,12.5', '7,400,13'), ASKED);
  for (const question of ['Your age', 'Wie alt bist du?'])
    await assertReads(
      form(`Zeitstempel,Name,piano,vase,${question}`, '900,12.5,44', '400,13,39'),
      ASKED,
      /Left out column 5/,
    );
});

test('of two answers the later counts, and one address under two names is pointed out', async () => {
  const answers = `Timestamp,Email Address,Name,piano,vase\n3/20/2026 9:14:07,a@example.com,Ann,900,12.5
    3/2/2026 9:15:08,b@example.com,Ben,400,13\n3/19/2026 9:15:08,a@example.com`;
  await assertReads(`${answers},Ann,1,1`, ASKED, /"Ann" answered twice.*row 2, counts/);
  assert.match(await warningsOf(`${answers},Ann Lee,1,1`), /"Ann" and "Ann Lee".*one address/);
});

test('a list for each person is matched by name, on sheets, side by side or in files', async () => {
  const [ann, ben] = ['Item,My value\npiano,900\nshare,12.5', 'Item,My value\nshare,13\npiano,400'];
  await assertReads(workbook({ Ann: ann, "Ben's list": ben }), SINGLES);
  await assertReads(workbook({ Sheet1: `Name:,Ann\n${ann}`, Sheet2: `Name:,Ben\n${ben}` }), SINGLES);
  await assertReads(workbook({ Stock: 'Item,Count\npiano,1\nshare,1200', Ann: ann, Ben: ben }), ESTATE);
  await assertReads("Ann's items,Value,Ben's items,Value\npiano,900,share,13\nshare,12.5,piano,400", SINGLES);
  const { instance } = await readSeveral([
    { name: 'in/Ann.csv', source: ann },
    { name: 'in/Ben.csv', source: ben },
  ]);
  assert.deepEqual([instance.agents, instance.values[1][0].num], [['Ann', 'Ben'], 400n]);
});

test('a cover sheet is passed over, and named', async () => {
  const cover = 'Heir,Born,Phone\nAnn,1970,5551234\nBen,1974,5554321';
  await assertReads(workbook({ Cover: cover, Bids: CLEAN.trim() }), ESTATE, /not "Cover"/);
});

test('a sheet that shows an example gives way to the real one', () =>
  assertReads(workbook({ Example: 'Item,Al,Bo\napple,1,2\npear,3,1', Ours: CLEAN.trim() }), ESTATE, /not "Example"/));

test('under merged headings, the names may stand above or below', async () => {
  const above =
    'Item,Qty,Ann,,Ben,\n,,Per item,All,Per item,All\npiano,1,900,900,400,400\nshare,1200,12.5,15000,13,15600';
  const below = 'Item,Qty,Per copy,,Total,\n,,Ann,Ben,Ann,Ben\npiano,1,900,400,900,400\nshare,1200,12.5,13,15000,15600';
  for (const text of [above, below]) await assertReads(text, ESTATE);
});

test('dates across the top are things', async () => {
  assert.deepEqual((await instanceOf('Name,2027-07-03,2027-07-10\nAnn,5,2\nBen,3,4')).agents, ['Ann', 'Ben']);
});

test('a format that is not read is named, with the way to save it', async () => {
  await assertRefused(Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0xa1), /\.xls.*xlsx or CSV/);
  await assertRefused(zipped({ 'Index/Document.iwa': '' }), /Numbers.*Export/);
  await assertRefused('%PDF-1.7\n', /a PDF.*xlsx or CSV/);
});
