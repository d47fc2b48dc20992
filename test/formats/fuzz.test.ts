// Whatever a file holds, a reader gives a valid result or throws an InputError. FUZZ_ROUNDS makes the run longer.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseJson } from '../../src/formats/json.js';
import { readAllocationInput } from '../../src/formats/read-allocation.js';
import { readDraft } from '../../src/formats/read-input.js';
import { InputError, type ReadOptions } from '../../src/index.js';
import { type Random, randomInteger, seededRandom } from '../../src/numbers/random.js';
import { readInstance } from '../../src/problem/validate.js';
import { CLEAN, ESTATE, example, instanceOf, workbookParts, zipped } from './support.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 200);
const WORDS = `item agent name value count qty no total subtotal notes entitlement share capacity sees max Lot price
  Ann Ben piano 0 1 2 -1 1,200 1.5 1/0 50% $5 (3) 1e99999 __proto__ constructor length null true`.split(/\s+/);
const PIECES = [
  ...WORDS,
  ...',;|\t\n\r"\'[]{}:=*<>&#/\\ -.\0\ufeff\ud800€',
  'sep=',
  'at least',
  '[]',
  '{}',
  '&#x110000;',
];
const OPTIONS: ReadOptions[] = [
  {},
  {},
  {},
  { layout: 'items' },
  { layout: 'agents' },
  { layout: 'long' },
  { decimal: 'comma' },
  { ignore: ['Ann'] },
  { agents: ['Ann'] },
  { ranks: true },
  { blank: 'cannot', lotTotals: true, thousandths: true },
];

const pick = <Value>(random: Random, list: readonly Value[]): Value => list[randomInteger(random, 0, list.length - 1)];

/** Replaces, drops or repeats a few words and signs. */
function mutated(random: Random, text: string): string {
  const tokens = text.match(/\w+|\W/g) ?? [];
  for (let edits = randomInteger(random, 1, 4); edits > 0; edits--) {
    const inserted = pick(random, [[], [pick(random, PIECES)], [pick(random, PIECES)], [pick(random, tokens)]]);
    tokens.splice(randomInteger(random, 0, tokens.length), pick(random, [0, 1, 1, 1, 6]), ...inserted);
  }
  return tokens.join('');
}

function randomTable(random: Random): string {
  const columns = randomInteger(random, 1, 5);
  const cell = (isLabel: boolean): string =>
    isLabel || random() < 0.15 ? pick(random, ['', ...WORDS]) : `${randomInteger(random, 0, 3)}`;
  const line = (row: number): string =>
    Array.from({ length: columns }, (_, column) => cell(row * column === 0)).join(';');
  return Array.from({ length: randomInteger(random, 1, 5) }, (_, row) => line(row)).join('\n');
}

function fuzz(name: string, attempt: (random: Random) => Promise<unknown>): void {
  test(`${name} are read or refused, and nothing else`, async () => {
    let refused = 0;
    for (let seed = 0; seed < ROUNDS; seed++) {
      await attempt(seededRandom(seed)).catch((error) => {
        assert.ok(error instanceof InputError, `seed ${seed}: ${error.stack}`);
        assert.doesNotMatch(error.message, /undefined|NaN|\[object/, `seed ${seed}`);
        refused++;
      });
    }
    assert.ok(refused > 0 && refused < ROUNDS, `${refused} of ${ROUNDS} were refused`);
  });
}

async function readAndReread(source: string | Uint8Array, options: ReadOptions = {}): Promise<void> {
  await readDraft(source, options);
  const instance = await instanceOf(source, options);
  const again = await instanceOf(JSON.stringify(instance)).catch((error) => error);
  assert.deepEqual(again, instance);
}

for (const name of [
  'will.csv',
  'chores.csv',
  'food-bank.csv',
  'house-sold.csv',
  'rent.csv',
  'timetable.csv',
  'lorries.csv',
])
  fuzz(`mutants of ${name}`, (random) => readAndReread(mutated(random, `${example(name)}`), pick(random, OPTIONS)));

for (const name of ['piano.json', 'courses.json', 'plain.txt'])
  fuzz(`mutants of ${name}`, (random) => readAndReread(mutated(random, `${example(name)}`)));

fuzz('tables of random keywords', (random) => readAndReread(randomTable(random), pick(random, OPTIONS)));

fuzz('documents of random shapes', (random) => {
  const entry = (depth: number): unknown => {
    const entries = Array.from({ length: depth && randomInteger(random, 0, 2) }, () => entry(depth - 1));
    const byName = Object.fromEntries(entries.map((value, at) => [`k${at}`, value]));
    return depth > 0 && random() < 0.8 ? pick(random, [entries, byName]) : pick(random, [1, 1, 0, null, 'k0', true]);
  };
  const [first, ...others] = pick(random, [
    ['values', 'agents', 'items', 'counts', 'graph', 'capacities', 'atMost'],
    ['valuations', 'agents', 'items', 'item_capacities', 'agent_capacities', 'agent_conflicts'],
  ]);
  return readAndReread(
    JSON.stringify({ [first]: random() < 0.4 ? [[1], [2]] : entry(2), [pick(random, others)]: entry(2) }),
  );
});

fuzz('workbooks with broken XML', (random) => {
  const parts = workbookParts({
    Values: [
      ['item', 'Ann'],
      ['piano', 900],
      ['vase', { xml: 's="0"><f>1</f><v>2.5</v>' }],
    ],
  });
  const path = pick(random, Object.keys(parts));
  return readAndReread(zipped({ ...parts, [path]: mutated(random, parts[path]) }));
});

fuzz('files with a broken byte', (random) => {
  const bytes = Uint8Array.from(example(pick(random, ['template.xlsx', 'will.csv'])));
  bytes[randomInteger(random, 0, bytes.length - 1)] = randomInteger(random, 0, 255);
  return readAndReread(bytes);
});

fuzz('mutated terms', (random) => {
  const terms = {
    entitlements: 'Ann=1/2,*=1',
    capacities: '3,-',
    atLeast: 'Ann:piano=1',
    atMost: '*:*=2',
    graph: 'Ann<>Ben',
    canPay: 'Ann=500,*=any',
    salePrice: 'piano=300',
    limit: 'Ann:piano+share=1..5',
    clashes: 'piano+share',
    scale: 'yes=3,no=0',
  };
  const [flag, text] = pick(random, Object.entries(terms));
  return readAndReread(CLEAN, { [flag]: mutated(random, text) });
});

fuzz('mutated allocations', (random) => {
  const forms = [
    'item,Ann,Ben\npiano,1,0\nshare,0,9',
    'agent,item,copies\nAnn,piano,1',
    '{"allocation":{"Ann":{"piano":1}}}',
    '1 0\n0 9',
  ];
  return readAllocationInput(
    readInstance(ESTATE),
    random() < 0.2 ? randomTable(random) : mutated(random, pick(random, forms)),
  );
});

test('whatever JSON.parse reads, the JSON reader reads alike, but for long numbers and repeated keys', () => {
  let compared = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const text = mutated(seededRandom(seed), '{"a": [1, -2.5, "some words in a text", null], "b": {"c": "x\\ty"}}');
    let expected: unknown;
    try {
      expected = JSON.parse(text);
    } catch {
      continue;
    }
    if (/1e9|"(\w*)":.*"\1":/.test(text)) continue;
    assert.deepEqual(parseJson(text), expected, text);
    compared++;
  }
  assert.ok(compared > 0);
});
