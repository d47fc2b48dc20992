// What real inventories hold besides items and values. None of it may become an item or an agent unannounced.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readInput } from '../../src/index.js';
import { assertReads, assertRefused, CLEAN, ESTATE, instanceOf } from './support.js';

const withColumn = (cells: string[], side: 'left' | 'right' = 'right'): string =>
  CLEAN.trim()
    .split('\n')
    .map((row, at) => (side === 'left' ? `${cells[at]},${row}` : `${row},${cells[at]}`))
    .join('\n');

const warningsOf = async (text: string): Promise<string> => (await readInput(text)).warnings.join('\n');

test('totals are left out, whether or not they count the copies', async () => {
  for (const total of [
    'Total,1201,912.5,413',
    'TOTAL VALUE,,15900,16000',
    ',,15900,16000',
    'Summe',
    'Total for each heir,,912.5,413',
  ])
    await assertReads(`${CLEAN}${total}`, ESTATE);
  await assertReads(withColumn(['Total', '1300', '25.5']), ESTATE);
  await assertReads(
    'heir,piano,share,total\ncount,1,1200,\nAnn,900,12.5,912.5\nBen,400,13,413\nTotal,1300,25.5,1325.5',
    ESTATE,
  );
});

test('headings and subtotals are left out', async () => {
  const sections = 'item,count,Ann,Ben\nMusic,,,\npiano,1,900,400\nMusic total,,900,400\nMoney,,,\nshare,1200,12.5,13';
  await assertReads(`${sections}\nTotal money,,15000,15600\nGrand total,,15900,16000`, ESTATE, /"Music".*heading/);
  assert.deepEqual((await instanceOf('item,Ann\nFURNITURE,\nlamp,\nsofa,3')).items, ['lamp', 'sofa']);
});

test('a total that does not add up is never taken on trust', async () => {
  await assertRefused(`${CLEAN}Total,,5,6`, /row 4.*not the sum.*--ignore/);
  await assertReads(`${CLEAN}Total,,5,6`, ESTATE, undefined, { ignore: ['total'] });
  assert.match(await warningsOf(`${CLEAN}Music total,,5,6`), /"Music total"\) as an item/);
});

test('items that only sound like totals or terms stay items', async () => {
  const text = 'item,Ann,Ben\nACME share,1,0\nrice,2,3\ndim sum,3,3\nweight bench,7,1\ncounter,1,5';
  assert.deepEqual((await instanceOf(text)).items, ['ACME share', 'rice', 'dim sum', 'weight bench', 'counter']);
  assert.equal(await warningsOf(`${CLEAN}Total SE,5,60,61`), '');
});

test('what follows the totals is pointed out', async () => {
  const totalled = `${CLEAN}Total,,912.5,413\n`;
  await assertReads(`${totalled}Points left,,0,0`, ESTATE, /Left out row 5/);
  await assertReads(`${CLEAN}Average,,456,206`, ESTATE, /Left out row 4/);
  await assertReads(`${totalled}Values as of March`, ESTATE, /footnote/);
  assert.match(await warningsOf(`${totalled}Still to settle,,3000,3000`), /row 5.*as an item.*after "Total"/);
});

test('notes, places and serial numbers are not agents', async () => {
  for (const header of ['notes', 'Description', 'Location', 'Wanted by'])
    await assertReads(withColumn([header, 'Ann', '']), ESTATE);
  for (const header of ['Lot', 'Lot no.', 'Item #', 'Unnamed: 0', 'Serial number'])
    await assertReads(withColumn([header, '101', '107'], 'left'), ESTATE);
  for (const header of ['No.', '#', '']) await assertReads(withColumn([header, '1', '2'], 'left'), ESTATE);
  await assertReads(withColumn(['notes', '1985', '2001']), ESTATE, /marks it as notes/);
  await assertReads(withColumn(['Maker', 'Steinway', 'ACME']), ESTATE, /holds text/);
});

test('row numbers are not counts, even with gaps or a total among them', async () => {
  const uncounted = { ...ESTATE, counts: ['1', '1'] };
  await assertReads('No.,item,Ann,Ben\n2,piano,900,400\n5,share,12.5,13', uncounted, /seems to number the rows/);
  await assertReads('No.,item,Ann,Ben\n1,piano,900,400\n2,share,12.5,13\nTotal,,912.5,413', uncounted);
  await assertReads('Lot,Description,Ann,Ben\n17,piano,900,400\n18,share,12.5,13', uncounted);
});

test("figures that are nobody's own values are left out with a warning", async () => {
  for (const header of [
    'Price',
    'Probate value',
    'Auction estimate',
    'Year bought',
    'Highest bid',
    'Difference',
    'Ann total',
    "Dealer's valuation",
  ])
    await assertReads(withColumn([header, '1000', '12']), ESTATE, /Left out column 5.*--agents/);
});

test('a column that may not be a person is read as one with a warning', async () => {
  for (const cells of [
    ['YMCA', '700', '11'],
    ['Max', '900', '13'],
  ])
    assert.match(await warningsOf(withColumn(cells)), /column 5.*as an agent.*--ignore/);
  assert.equal(await warningsOf(withColumn(['Max', '700', '11'])), '');
  assert.equal(await warningsOf("item,Ann's value,Ben's value,Suma's value\npiano,1,2,3"), '');
  assert.match(await warningsOf('item,Ann,ann\npiano,1,2'), /different agents/);
});

test('--agents and --ignore settle what is doubtful', async () => {
  const priced = withColumn(['Price', '1000', '12']);
  await assertReads(priced, ESTATE, undefined, { ignore: ['price'] });
  await assertReads(priced, ESTATE, undefined, { agents: ['Ann', 'Ben'] });
  assert.deepEqual((await instanceOf(priced, { agents: ['Ann', 'Price'] })).agents, ['Ann', 'Price']);
  await assertReads(`${withColumn(['Lot', '1', '2'], 'left')}\n3,boat,1,5,5`, ESTATE, undefined, { ignore: ['boat'] });
  await assertRefused(priced, /Did you mean "price"/, { ignore: ['prize'] });
});

test('a header may take two rows', async () => {
  const body = CLEAN.slice(CLEAN.indexOf('\n'));
  await assertReads(`,,Value to each heir,\n${CLEAN}`, ESTATE);
  await assertReads(`item,count,Value to,\n,,Ann,Ben${body}`, ESTATE);
  await assertReads(`item,count,Ann,Ben\n,pcs,EUR,EUR${body}`, ESTATE, /units/);
});

test('the header is told from a title with commas, and may be repeated further down', async () => {
  await assertReads(`Smith, Jones, Lee, Patel, and Co\n${CLEAN.replace('item,count', 'Möbel,number')}`, ESTATE);
  await assertReads(CLEAN.replace('share', 'item,count,Ann,Ben\nshare'), ESTATE);
});

test('people may be named in brackets, but currencies are not people', async () => {
  assert.equal((await instanceOf('item,Value (Ann),Value (Ben),Price\npiano,1,2,3')).agents.length, 2);
  await assertRefused('item,Value (USD),Value (EUR)\npiano,1,2', /no agents/);
});

test('an unquoted 1,200 never shifts a row unnoticed', async () => {
  await assertRefused('item,Ann,Ben\npiano,1,200,400', /ragged row.*quotes/);
  await assertRefused('item,Ann,Ben,notes\npiano,1,200,400,', /ragged row/);
  assert.match(
    await warningsOf('item,Ann,Ben,notes\npiano,1,200,400\nvase,1,2,chipped'),
    /1,200 is read as two numbers/,
  );
});
