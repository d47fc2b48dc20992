import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { Ajv } from 'ajv';
import { InputError } from '../../src/index.js';
import { SIZE_LIMITS } from '../../src/problem/size-limits.js';
import { example, instanceOf } from './support.js';

const schema = JSON.parse(readFileSync(new URL('../../schema/instance.schema.json', import.meta.url), 'utf8'));
const fits = new Ajv({ allowUnionTypes: true }).compile(schema);

const isRead = (document: unknown): Promise<boolean> =>
  instanceOf(JSON.stringify(document), { format: 'json' }).then(
    () => true,
    (error) => (error instanceof InputError ? false : Promise.reject(error)),
  );

const SCALARS = [
  0,
  1,
  -1,
  2.5,
  1e21,
  null,
  true,
  [],
  {},
  ...'|0|7|-7|-0|+7| 7 |7.0|7.5|.5|7.|0.0|1e3|14/2|1/0|0/3|1,200|x|1 2'.split('|'),
];

const PLACES: Record<string, (entry: unknown) => object> = {
  value: (entry) => ({ values: [[entry]] }),
  agent: (entry) => ({ agents: [entry] }),
  item: (entry) => ({ items: [entry] }),
  count: (entry) => ({ counts: [entry] }),
  entitlement: (entry) => ({ entitlements: [entry] }),
  capacity: (entry) => ({ capacities: [entry] }),
  'lower bound': (entry) => ({ atLeast: [[entry]] }),
  'upper bound': (entry) => ({ atMost: [[entry]] }),
  "limit's bound": (entry) => ({ limits: [{ atMost: entry }] }),
  "limit's size": (entry) => ({ limits: [{ sizes: [entry], atLeast: 1 }] }),
  "limit's name": (entry) => ({ limits: [{ name: entry, atLeast: 1 }] }),
  "limit's together": (entry) => ({ limits: [{ together: entry, atLeast: 1 }] }),
  cash: (entry) => ({ money: { cash: entry } }),
  unit: (entry) => ({ money: { unit: entry } }),
  budget: (entry) => ({ money: { canPay: [entry] } }),
  'sale price': (entry) => ({ money: { salePrices: [entry] } }),
};

async function assertAgreeOn(document: unknown): Promise<void> {
  assert.equal(fits(document), await isRead(document), JSON.stringify(document));
}

for (const [place, fieldsWith] of Object.entries(PLACES)) {
  test(`the schema and the reader agree on what a ${place} may be`, async () => {
    for (const entry of SCALARS) await assertAgreeOn({ values: [[1]], ...fieldsWith(entry) });
  });
}

test('the schema and the reader agree on keys and shapes', async () => {
  for (const key of [...Object.keys(schema.properties), '$schema', 'notes', '_draft', 'count'])
    for (const entry of [null, 1, 'x', {}]) await assertAgreeOn({ values: [[1]], [key]: entry });
  for (const arc of [[0, 1], [0], [0, 1, 1], [0, -1], [0, 0.5], ['agent 1', 1], [0, null], 0])
    await assertAgreeOn({ values: [[1], [1]], graph: [arc] });
  for (const document of [
    {},
    [],
    { values: [] },
    { values: [[]] },
    { values: [1] },
    { values: [[1], [1]], agents: ['a', 'a'] },
  ])
    await assertAgreeOn(document);
});

test('the JSON example fits the schema, and so does whatever convert writes', async () => {
  assert.ok(fits(JSON.parse(example('piano.json').toString())));
  for (const name of ['will.csv', 'chores.csv', 'courses.json', 'plain.txt', 'house-sold.csv', 'timetable.csv'])
    assert.ok(fits(await instanceOf(example(name), { graph: '*>*', atMost: '*:*=3' })), name);
});

test("the schema states the reader's limits", () => {
  const { properties, definitions } = schema;
  assert.deepEqual(
    [properties.agents.maxItems, properties.values.maxItems, properties.items.maxItems, definitions.name.maxLength],
    [SIZE_LIMITS.agents, SIZE_LIMITS.agents, SIZE_LIMITS.items, SIZE_LIMITS.nameLength],
  );
});
