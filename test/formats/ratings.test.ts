// Ranks, choices and words in place of values.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { readInput } from '../../src/index.js';
import { assertReads, assertRefused, instanceOf } from './support.js';

const RANKS = 'item,Ann,Ben\npiano,1,3\nquilt,2,1\ncanoe,3,2';
const BIDS = readFileSync(new URL('../fixtures/files/14a-reviewer-bids.cat', import.meta.url), 'utf8');

const valuesOf = async (source, options = {}) => (await instanceOf(source, options)).values.map(String);

test('ranks are scored as stated, however they are written', async () => {
  const scored = await readInput(RANKS, { ranks: true });
  assert.match(scored.how, /first of 3 is worth 3/);
  for (const [text, options] of [
    [RANKS, { ranks: true }],
    ['item,Ann,Ben\npiano,1st,third\nquilt,2e,1er\ncanoe,3.,#2', { ranks: true }],
    ['Name,1st choice,2nd choice,3rd choice\nAnn,piano,quilt,canoe\nBen,quilt,canoe,piano'],
    ['Name,First,Second,Third\nAnn,piano,quilt,canoe\nBen,quilt,canoe,piano'],
    ['Rank,Ann,Ben\n1,piano,quilt\n2,quilt,canoe\n3,canoe,piano'],
  ])
    assert.deepEqual(await instanceOf(text, options), scored.instance, text);
  assert.deepEqual(scored.instance.values.map(String), ['3,2,1', '1,3,2']);
  assert.deepEqual(await valuesOf(RANKS, { ranks: true, scale: '10,6,3' }), ['10,6,3', '3,10,6']);
  await assertRefused(RANKS, /no points for rank 3/, { ranks: true, scale: '10,6' });
});

test('what may be ranks is asked about, until a flag says', async () => {
  for (const title of ['Priorité (1 = le plus souhaité)', "Number them with 1 the one you'd pick first", 'Rangfolge']) {
    await assertRefused(`${title}\n${RANKS}`, /--ranks.*--no-ranks/);
    assert.deepEqual(await valuesOf(`${title}\n${RANKS}`, { ranks: false }), ['1,2,3', '3,1,2']);
  }
  await assertRefused(`${RANKS}\nlamp,4,4`, /once each/);
  assert.match((await readInput('item,Ann,Ben\na,1,2\nb,1,1\nc,3,2\nd,4,4\ne,5,5')).warnings[0], /ranks with ties/);
  assert.deepEqual((await readInput(`From 1 (worst) to 3\n${RANKS}`)).warnings, []);
});

test('words need a scale', async () => {
  const words = 'paper,Ann,Ben\ntides,Yes,no\nmoss,maybe,conflict';
  await assertRefused(words, /--scale "yes=…,maybe=…,no=…/);
  const { values, atMost } = await instanceOf(words, { scale: 'yes=3,maybe=1,no=0' });
  assert.deepEqual(
    [values.map(String), atMost[1]],
    [
      ['3,1', '0,0'],
      [null, '0'],
    ],
  );
  await assertRefused(words, /"maybe"|maybe=/, { scale: 'yes=3,no=0' });
});

test("PrefLib's categories and orders are scored as stated, or by a scale", async () => {
  assert.match((await readInput(BIDS)).warnings[0], /Yes is worth 3, Maybe is worth 2, No is worth 1/);
  assert.deepEqual(await valuesOf(BIDS, { scale: 'yes=5,maybe=1,no=0' }), [
    '5,1,0,5,0',
    '5,1,0,5,0',
    '1,0,5,0,1',
    '0,5,0,0,5',
  ]);
  const tied = '# DATA TYPE: toi\n# NUMBER ALTERNATIVES: 4\n1: {2,4},1';
  const expected = {
    agents: ['voter 1'],
    items: ['item 1', 'item 2', 'item 3', 'item 4'],
    counts: ['2', '2', '2', '2'],
  };
  const barred = { values: [['1', '2', '0', '2']], atMost: [[null, null, '0', null]] };
  await assertReads(tied, { ...expected, ...barred }, undefined, { ranks: true, blank: 'cannot', counts: '2' });
});

test('a PrefLib file that is cut short or at odds with its header is refused', async () => {
  await assertRefused(BIDS.trimEnd().replace(/\n.*$/, ''), /promises 4 voters/);
  await assertRefused(BIDS.replace('1: 3,', '1: 9,'), /line 23.*no alternative 9/);
  await assertRefused(BIDS.replace('TYPE: cat', 'TYPE: wmd'), /\.wmd files are not read/);
});
