// The fixtures were written by the version that they name. They must open for ever, so they are never regenerated.

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { instanceToJson } from '../../src/formats/instance-json.js';
import { NEW_LIMIT } from '../../web/model/draft.js';
import { emptyStarter, starter } from '../../web/model/starters.js';
import { toInstance, toOptions } from '../../web/model/to-instance.js';
import { fromFragment, toFragment } from '../../web/state/share-link.js';
import { load, readShelf, save } from '../../web/state/shelf.js';

const fixture = (name: string) => readFileSync(new URL(`../fixtures/web/${name}`, import.meta.url), 'utf8').trim();
const SAVED = JSON.parse(fixture('saved-v1.json'));
const EXAMPLE = starter('estate', 'en');
const linkTo = (content: unknown) => `#v2=${deflateSync(JSON.stringify(content)).toString('base64url')}`;

/** As in a browser, the entries are the storage's own properties. */
function stock(entries: Record<string, string>) {
  const methods = {
    getItem: (key) => storage[key] ?? null,
    setItem: (key, text) => Object.assign(storage, { [key]: text }),
  };
  const storage = Object.assign(Object.create(methods), entries);
  Object.defineProperty(globalThis, 'localStorage', { value: storage, configurable: true });
  return storage;
}

function assertHolds(whole, part) {
  if (typeof part !== 'object' || part === null) return assert.equal(whole, part);
  if (Array.isArray(part)) assert.equal(whole.length, part.length);
  for (const key of Object.keys(part)) assertHolds(whole[key], part[key]);
}

test('a link and saved work of version 1 open, and mean what they meant', async () => {
  stock({ 'evenhand:division:old': fixture('saved-v1.json') });
  const { division } = load('old');
  assertHolds(division, SAVED.division);
  assert.deepEqual(await fromFragment(fixture('link-v1.txt')), division);
  assert.deepEqual(instanceToJson(toInstance(division.draft)), {
    agents: ['Zoë', 'Ben'],
    items: ['piano', 'share', 'debt'],
    counts: ['1', '100000000000000000000', '2'],
    values: [
      ['900', '25/2', '-30'],
      ['40/3', '131/10', '0'],
    ],
    graph: [['Zoë', 'Ben']],
    entitlements: ['2', '1'],
    capacities: [null, '90000000000000000000'],
    atLeast: [
      ['1', '0', '0'],
      ['0', '0', '0'],
    ],
    atMost: [
      [null, null, null],
      ['0', null, '1'],
    ],
  });
});

test('a link and saved work of version 2 open, and mean what they meant', async () => {
  stock({ 'evenhand:division:new': fixture('saved-v2.json') });
  const { division } = load('new');
  assertHolds(division, JSON.parse(fixture('saved-v2.json')).division);
  assert.deepEqual(await fromFragment(fixture('link-v2.txt')), division);
  assert.deepEqual(instanceToJson(toInstance(division.draft)), {
    agents: ['Zoë', 'Ben'],
    items: ['house', 'crate'],
    counts: ['1', '1200'],
    values: [
      ['310000', '25/2'],
      ['300000', '0'],
    ],
    atMost: [
      ['1', '1'],
      ['1', '0'],
    ],
    limits: [
      { name: 'van', items: ['crate'], sizes: ['5/2'], agents: ['Zoë'], atMost: '1000' },
      { atLeast: '1', together: true },
    ],
    money: { cash: '-9000', unit: '1/2', canPay: ['150000', null], salePrices: ['290000', null] },
  });
  const { gap, polish } = toOptions(division.draft.choices);
  assert.deepEqual([gap, polish], ['1/1000', false]);
});

test('a link gives back what was shared', async () => {
  for (const division of [EXAMPLE, emptyStarter('seats', 'de'), JSON.parse(fixture('saved-v2.json')).division]) {
    const fragment = await toFragment(division);
    assert.match(fragment, /^#v2=[\w-]+$/);
    assert.deepEqual(await fromFragment(fragment), division);
  }
});

test('a link that is cut short, inconsistent, oversized or too new is refused in words', async () => {
  const altered = (change: object) => linkTo({ ...EXAMPLE, draft: { ...EXAMPLE.draft, ...change } });
  assert.deepEqual(await fromFragment(altered({})), EXAMPLE);
  const damaged = [
    fixture('link-v1.txt').slice(0, -9),
    '#v1=',
    '#v1=%%%',
    linkTo(null),
    linkTo({ ...EXAMPLE, title: ' '.repeat(2 ** 24) }),
    altered({ people: EXAMPLE.draft.people.slice(1) }),
    altered({ measures: ['Weight'] }),
    ...[{ items: [99] }, { people: [3] }, { measure: 0 }].map((limit) =>
      altered({ limits: [{ ...NEW_LIMIT, ...limit }] }),
    ),
    altered({ graph: [[0, 3]] }),
    altered({ rules: [{ person: 0, item: 99, kind: 'never', copies: '' }] }),
  ];
  for (const fragment of damaged) await assert.rejects(fromFragment(fragment), /damaged/);
  await assert.rejects(fromFragment('#v3=anything'), /newer version/);
});

test('saved work that cannot be read is counted, and left as it is', () => {
  const foreign = {
    'evenhand:division:newer': JSON.stringify({ ...SAVED, version: 3 }),
    'evenhand:division:torn': '{"ver',
    other: 'x',
  };
  const storage = stock(foreign);
  assert.ok(save('mine', EXAMPLE));
  const { saved, unreadable } = readShelf();
  assert.deepEqual([saved.map(({ id }) => id), unreadable], [['mine'], 2]);
  for (const [key, text] of Object.entries(foreign)) assert.equal(storage[key], text);
});
