// People and things whose names are also words for figures and terms, and figures whose headings look like names.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readInput } from '../../src/index.js';
import { assertRefused, instanceOf } from './support.js';

const ITEMS = ['piano', 'sofa', 'rug', 'clock'];
const ANN = [900, 120, 80, 200];
const BEN = [400, 300, 60, 260];
const CY = [650, 340, 30, 150];

const table = (columns: Record<string, number[]>): string =>
  [
    ['item', ...Object.keys(columns)],
    ...ITEMS.map((item, at) => [item, ...Object.values(columns).map((numbers) => numbers[at])]),
  ].join('\n');

const warningsOf = async (text) => (await readInput(text)).warnings.join('\n');

test('a person named like a figure is kept where place and numbers speak for that', async () => {
  for (const columns of [
    { Ann: ANN, Ben: BEN, Fee: CY },
    { Ann: ANN, Cote: CY, Ben: BEN },
    { Ann: ANN, Ben: BEN, 'Tom Weight': CY },
    { 'Marie Côté': CY, 'Ann Lee': ANN, 'Ben Ray': BEN },
    { Mark: ANN, Cash: BEN, Bill: CY },
  ])
    assert.deepEqual((await instanceOf(table(columns))).agents, Object.keys(columns));
  assert.deepEqual((await instanceOf('heir,a,b\nAnn,900,120\nFee,650,340\nBen,400,300')).agents, ['Ann', 'Fee', 'Ben']);
});

test('a namesake is asked about where the table does not tell, and the flag settles it', async () => {
  for (const [name, columns] of Object.entries({
    Cote: { Cote: CY, Ann: ANN, Ben: BEN },
    Price: { Ann: ANN, Price: CY, Ben: BEN },
    'Rob Siewert': { 'Ann Lee': ANN, 'Ben Ray': BEN, 'Rob Siewert': CY },
  })) {
    await assertRefused(table(columns), new RegExp(`--columns "${name}=person" or --columns "${name}=ignore"`));
    assert.equal((await instanceOf(table(columns), { columns: { [name]: 'person' } })).agents.length, 3);
  }
});

test('the same words are figures where the numbers or their neighbours say so', async () => {
  for (const figures of [
    { Fee: [45, 10, 3, 12] },
    { Price: CY },
    { Low: CY, High: ANN },
    { 'Parcel Weight': [200, 9, 4, 2] },
  ])
    assert.deepEqual((await instanceOf(table({ ...figures, Ann: ANN, Ben: BEN }))).agents, ['Ann', 'Ben']);
});

test('a thing named like money stays a thing if everybody values it', async () => {
  for (const text of [
    'item,count,Ann,Ben\npiano,1,900,400\nCash,1,500,500',
    'item,Ann,Ben\npiano,900,400\nJohnny Cash LP,20,20',
  ]) {
    const { instance, warnings } = await readInput(text);
    assert.deepEqual([instance.items.length, instance.money], [2, undefined]);
    assert.match(warnings[0], /--rows ".*=cash"/);
  }
  await assertRefused('item,Ann,Ben\npiano,900,400\nCash,500,500', /"Cash=cash" or --rows "Cash=item"/);
});

test('a word for a term is asked about among the things', async () => {
  for (const name of ['Budget', 'Limit', 'Age']) {
    const text = `item,Ann,Ben\npiano,900,400\n${name},5,7\nrug,80,60`;
    await assertRefused(text, new RegExp(`among the things.*"${name}=item"`));
    assert.deepEqual((await instanceOf(text, { rows: { [name]: 'item' } })).items, ['piano', name, 'rug']);
  }
});

test('a figure under an unknown heading is doubted for its script, its case, its digits or its numbers', async () => {
  for (const [name, numbers, reason] of [
    ['Μέτρο', CY, /script/],
    ['prisiad', CY, /letter case/],
    ['Q3', CY, /digits/],
    ['Prisiad', [1275, 438, 67.5, 189], /less round/],
    ['Topp', [900, 300, 80, 260], /worked out/],
    ['Ederi', [700, 250, 75, 210], /between/],
  ] as const)
    assert.match(await warningsOf(table({ [name]: [...numbers], Ann: ANN, Ben: BEN })), reason);
  await assertRefused(table({ Snitt: [650, 253, 56.67, 203], Ann: ANN, Ben: BEN, Cy: CY }), /"Snitt=ignore"/);
  await assertRefused(table({ Idadi: [1, 2, 1, 4], Ann: ANN, Ben: BEN }).replace('item', 'Bidhaa'), /"Idadi=count"/);
  assert.equal(await warningsOf(table({ Alexandria: CY, Ann: ANN, Ben: BEN })), '');
});

test('two columns for each person are pointed out', async () => {
  const text = table({ 'Ann min': CY, 'Ann max': ANN, 'Ben min': BEN, 'Ben max': [500, 310, 90, 300] });
  assert.match(await warningsOf(text), /"Ann min" and "Ann max".*--agents/);
});

test('the account of a table names its people', async () => {
  assert.match((await readInput(table({ Ann: ANN, Ben: BEN }))).how, /Taken for people: "Ann", "Ben"\.$/);
});
