import assert from 'node:assert/strict';
import { test } from 'node:test';
import { readInput } from '../../src/index.js';
import { assertReads, assertRefused, CLEAN, ESTATE, example, instanceOf } from './support.js';

const AGENTS_DOWN = 'piano,share\ncount,1,1200\nAnn,900,12.5\nBen,400,13\n';
const LONG = 'agent,item,value,count\nAnn,piano,900,1\nAnn,share,12.5,1200\nBen,piano,400,\nBen,share,13,1200\n';
const UNCOUNTED = { ...ESTATE, items: ['piano', 'vase'], counts: ['1', '1'] };

const FORMS: [string, string, RegExp][] = [
  ['CSV', CLEAN, /^Read as CSV: 2 agents and 2 item types; items down the side; counts in column 2/],
  ['TSV', CLEAN.replaceAll(',', '\t'), /as TSV/],
  ['a Markdown table', '|item|count|Ann|Ben|\n|---|--:|--:|--:|\n|piano|1|900|400|\n|share|1200|12.5|13|', /by bars/],
  ['agents down the side', `heir,${AGENTS_DOWN}`, /agents down the side; counts in row 2/],
  ['one valuation a row', LONG, /one valuation a row/],
  ['JSON', JSON.stringify(ESTATE), /as JSON/],
  [
    'the shape of fairpyx',
    '{"valuations":{"Ann":{"piano":900,"share":12.5},"Ben":{"share":13,"piano":400}},"item_capacities":{"share":1200,"piano":1}}',
    /fairpyx/,
  ],
];

for (const [form, text, how] of FORMS) {
  test(`${form} is read, and said to be`, async () => {
    await assertReads(text, ESTATE);
    assert.match((await readInput(text)).how, how);
  });
}

test('plain text is read with any spacing, and with comments', async () => {
  const expected = { agents: ['agent 1', 'agent 2'], items: ['item 1'], counts: ['7'], values: [['3'], ['-4']] };
  for (const text of ['2 1\n3\n-4\n7\n', '2 1 3 -4 7', '# two agents\n2\t1\r\n\r\n3\r\n−4\r\n7'])
    await assertReads(text, expected);
});

test('the first header tells that agents stand down the side', async () => {
  for (const corner of ['agent', 'Person', 'HEIRS', 'Name of heir', 'Your name', 'beneficiary', 'Erbe', 'heir/item'])
    await assertReads(`${corner},piano,vase\nAnn,900,12.5\nBen,400,13\n`, UNCOUNTED);
  for (const corner of ['', 'name']) await assertReads(`${corner},${AGENTS_DOWN}`, ESTATE);
});

test('the layout is asked for where the header does not tell, and --layout overrides the guess', async () => {
  const table = 'piano,vase\nAnn,900,12.5\nBen,400,13\n';
  await assertRefused(`name,${table}`, /cell A1.*--layout items.*--layout agents/);
  await assertRefused('name,piano,boxes\nAnn,1,2\n', /--layout/);
  for (const corner of ['name', 'item'])
    await assertReads(`${corner},${table}`, UNCOUNTED, undefined, { layout: 'agents' });
  await assertReads(LONG.replace('agent,item,value', 'a,b,c'), ESTATE, undefined, { layout: 'long' });
  await assertRefused(CLEAN, /Did you mean "agents"/, { layout: 'agent' as never });
});

test('with one valuation a row, columns come in any order, and a missing pair is 0', async () => {
  await assertReads('value,Item,Person\n900,piano,Ann\n12.5,vase,Ann\n400,piano,Ben\n13,vase,Ben', UNCOUNTED);
  const values = [ESTATE.values[0], ['0', '13']];
  await assertReads(LONG.replace('Ben,piano,400,\n', ''), { ...ESTATE, values }, /"piano" to "Ben" is not given/);
  await assertRefused(`${LONG}Ben,share,14,1200`, /row 6.*duplicate valuation.*row 5/);
  await assertRefused(LONG.replace('13,1200', '13,1300'), /row 5.*"1300" here but "1200" in row 3/);
});

test('the count column is known under its usual names, wherever it stands', async () => {
  const names = 'Count|quantity|QTY|Qty.|copies|units|Anzahl|Stück|Quantité|cantidad|number|No. of shares|How many?';
  for (const name of `${names}|Shares held|Holding|Bottles|amount|qty (pcs)|Total qty|数量`.split('|')) {
    await assertReads(CLEAN.replace('count', name), ESTATE);
    await assertReads(`item,Ann,Ben,${name}\npiano,900,400,1\nshare,12.5,13,1200`, ESTATE);
  }
  await assertRefused(CLEAN.replace('count', 'quantiy'), /did you mean "quantity"/);
  await assertRefused('item,count,qty,Ann\npiano,1,2,3', /both this and column 2/);
});

test("fairpyx's capacities, conflicts and lists are read, and its errors name its own keys", async () => {
  assert.deepEqual((await instanceOf(example('courses.json'))).capacities, ['2', '2', '2']);
  const lists = await instanceOf('{"valuations":[[1,2],[3,4]],"item_capacities":5,"agent_conflicts":[[1],[]]}');
  assert.deepEqual(
    [lists.counts, lists.atMost?.[0]],
    [
      ['5', '5'],
      [null, '0'],
    ],
  );
  await assertRefused('{"valuations":{"A":{"x":1}},"item_capacities":{"x":-1}}', /item_capacities\["x"\].*negative/);
});

test('JSON numbers keep every digit', async () => {
  const { counts, values } = await instanceOf(
    '{"counts":[1234567890123456789012345],"values":[[0.1],["40/3"],[1e30]]}',
  );
  assert.deepEqual([counts, values], [['1234567890123456789012345'], [['1/10'], ['40/3'], [`1${'0'.repeat(30)}`]]]);
});
