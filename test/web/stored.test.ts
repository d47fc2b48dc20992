// The fixtures were written by version 1. They must open for ever, so they are never regenerated.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { deflateSync } from 'node:zlib';
import { instanceToJson } from '../../src/formats/instance-json.js';
import { toInstance } from '../../web/model/conversion.js';
import { BLANK, EXAMPLE } from '../../web/model/starters.js';
import { fromFragment, toFragment } from '../../web/state/share-link.js';
import { load, readShelf, save } from '../../web/state/shelf.js';

const fixture = (name: string) => readFileSync(new URL(`../fixtures/web/${name}`, import.meta.url), 'utf8').trim();
const SAVED = JSON.parse(fixture('saved-v1.json'));
const linkTo = (content: unknown) => `#v1=${deflateSync(JSON.stringify(content)).toString('base64url')}`;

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

test('a link and saved work of version 1 open, and mean what they meant', async () => {
  stock({ 'evenhand:division:old': fixture('saved-v1.json') });
  assert.deepEqual(load('old').division, SAVED.division);
  assert.deepEqual(await fromFragment(fixture('link-v1.txt')), SAVED.division);
  assert.deepEqual(instanceToJson(toInstance(SAVED.division.draft)), {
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

test('a link gives back what was shared', async () => {
  for (const division of [EXAMPLE, BLANK, SAVED.division]) {
    const fragment = await toFragment(division);
    assert.match(fragment, /^#v1=[\w-]+$/);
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
    altered({ graph: [[0, 3]] }),
    altered({ rules: [{ person: 0, item: 99, kind: 'never', copies: '' }] }),
  ];
  for (const fragment of damaged) await assert.rejects(fromFragment(fragment), /damaged/);
  await assert.rejects(fromFragment('#v2=anything'), /newer version/);
});

test('saved work that cannot be read is counted, and left as it is', () => {
  const foreign = {
    'evenhand:division:newer': JSON.stringify({ ...SAVED, version: 2 }),
    'evenhand:division:torn': '{"ver',
    other: 'x',
  };
  const storage = stock(foreign);
  assert.ok(save('mine', EXAMPLE));
  const { saved, unreadable } = readShelf();
  assert.deepEqual([saved.map(({ id }) => id), unreadable], [['mine'], 2]);
  for (const [key, text] of Object.entries(foreign)) assert.equal(storage[key], text);
});
