import assert from 'node:assert/strict';
import { test } from 'node:test';
import { assertReads, assertRefused, CLEAN, ESTATE, instanceOf } from './support.js';

const TERMS = {
  ...ESTATE,
  graph: [['Ann', 'Ben']],
  entitlements: ['2/3', '1/3'],
  capacities: [null, '5'],
  atLeast: [
    ['1', '0'],
    ['0', '0'],
  ],
  atMost: [
    [null, '700'],
    [null, '700'],
  ],
};

test('flags give every term', () =>
  assertReads(CLEAN, TERMS, undefined, {
    entitlements: 'ben=1/3, Ann=2/3',
    capacities: 'Ben=5',
    atLeast: 'Ann:piano=1',
    atMost: '*:share=700',
    graph: 'Ann>Ben',
  }));

test('every layout of table gives every term', async () => {
  const tables = [
    'item,count,Ann,Ben,Ann at least,at most\npiano,1,900,400,1,\nshare,1200,12.5,13,,700\nentitlement,,2/3,1/3,,\ncapacity,,,5,,\nsees,,Ben,,,',
    'agent,piano,share,entitlement,capacity,sees\ncount,1,1200,,,\nAnn,900,12.5,2/3,,Ben\nBen,400,13,1/3,5,\nmin Ann,1,,,,\nat most,,700,,,',
    'agent,item,value,count,entitlement,capacity,sees,at least,at most\nAnn,piano,900,1,2/3,,Ben,1,\nAnn,share,12.5,1200,,,,,700\nBen,piano,400,,1/3,5,,,\nBen,share,13,,,,,,700',
  ];
  for (const table of tables) await assertReads(table, TERMS);
});

test('the short forms of the flags', async () => {
  const read = (options: object) => instanceOf(`${CLEAN}capacity,,7,8`, options);
  assert.deepEqual((await read({ entitlements: '75%,25%' })).entitlements, ['3/4', '1/4']);
  assert.deepEqual((await read({ entitlements: 'Ann=2,*=1' })).entitlements, ['2', '1']);
  assert.deepEqual((await read({ capacities: '3' })).capacities, ['3', '3']);
  assert.deepEqual((await read({ capacities: '-,3' })).capacities, [null, '3']);
  assert.deepEqual((await read({ capacities: 'Ben=3' })).capacities, ['7', '3']);
  assert.deepEqual((await read({ atMost: 'Ann:piano=0,*:*=9' })).atMost?.flat(), ['0', '9', '9', '9']);
  assert.deepEqual((await read({ graph: 'Ann<>Ben' })).graph?.flat(), ['Ann', 'Ben', 'Ben', 'Ann']);
  const quoted = await instanceOf('item,"Lee, Jo"\n"vase: blue",1', { atLeast: '"Lee, Jo":"vase: blue"=1' });
  assert.deepEqual(quoted.atLeast, [['1']]);
});

test('a bad term names its flag and the mend', async () => {
  await assertRefused(CLEAN, /^--entitlements.*Did you mean "Ann"/, { entitlements: 'Anne=1,Ben=2' });
  await assertRefused(CLEAN, /"Ben" has none/, { entitlements: 'Ann=1' });
  await assertRefused(CLEAN, /must be positive/, { entitlements: '0,1' });
  await assertRefused(CLEAN, /percentages/, { entitlements: '50%,50' });
  await assertRefused(CLEAN, /^--capacities: there are 3 numbers for 2 agents/, { capacities: '1,2,3' });
  await assertRefused(CLEAN, /^--at-least.*Write it like/, { atLeast: 'piano=1' });
  await assertRefused(CLEAN, /^--graph.*Write it like/, { graph: 'Ann-Ben' });
  await assertRefused(`${CLEAN}entitlement,,2,`, /cell D4.*every agent/);
});

test("a will's shares are found under other labels, or pointed out", async () => {
  const shared = { ...ESTATE, entitlements: ['3/5', '2/5'] };
  await assertReads(`${CLEAN}Share of estate,,60%,40%`, shared);
  assert.deepEqual((await instanceOf('item,Ann,Ben\npiano,9,4\nShare under the will,3/5,2/5')).entitlements, [
    '3/5',
    '2/5',
  ]);
  assert.deepEqual((await instanceOf('item,Ann,Ben\npiano,9,4\nShare (%),60,40')).entitlements, ['60', '40']);
  const asItem = { agents: ['Ann', 'Ben'], items: ['Share'], counts: ['1'], values: [['60'], ['40']] };
  await assertReads('item,Ann,Ben\nShare,60,40', asItem, /--rows "Share=entitlement"/);
  await assertReads(CLEAN.replace('Ann', 'Ann (60%)'), { ...ESTATE, agents: ['Ann (60%)', 'Ben'] }, /--entitlements/);
});
