// A random instance, written in a random layout among random extra columns and rows, comes back or names its doubt.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import Papa from 'papaparse';
import { InputError, readInput } from '../../src/index.js';
import { randomInteger, seededRandom } from '../../src/numbers/random.js';
import { instanceOf, workbookParts, zipped } from './support.js';

const ROUNDS = Number(process.env.FUZZ_ROUNDS ?? 400);

const list = (text) => text.split(/,\s*/);
const PEOPLE = list('Ann, Ben, Nora, Zoë, Tiwa, Min-jun, Jürgen, Иван, 花子, Mary Ann, Rose, Hunter, Max, Will, Grant');
const THINGS = list('Piano, oak table, Rug, ACME share, Gold coin, Sofá, Lamp 2, Cash box, dim sum, Weight bench, Van');
const COUNTS = list('count, Qty, Anzahl, Quantité, 数量');
const FIGURES =
  list(`FMV, Appraised value, Low est., Schätzwert, Valor de mercado, Insured for, Cost, Amount ($), Year bought,
  Weight (kg), Prisée, 時価`);
const TEXTS = list('Notes, Location, Maker, Bemerkung');
const TERMS = {
  entitlements: list('entitlement, Share of estate, Erbquote'),
  capacities: list('capacity, Max items, Can take'),
  canPay: list('Can pay up to, Max payment, Kann zahlen'),
};

function scene(seed) {
  const random = seededRandom(seed);
  const between = (low, high) => randomInteger(random, low, high);
  const some = (names, count) =>
    names
      .map((name) => [random(), name])
      .sort(([left], [right]) => left - right)
      .slice(0, count)
      .map(([, name]) => name);
  const one = (names) => some(names, 1)[0];
  const [agents, items] = [some(PEOPLE, between(2, 5)), some(THINGS, between(2, 6))];
  const prices = items.map(() => between(40, 900));
  const near = () => prices.map((price) => Math.round(price * (0.6 + 0.8 * random())));
  const counts = random() < 0.6 ? items.map(() => between(1, 12)) : undefined;
  const values = agents.map(near);
  const terms = Object.fromEntries(
    some(Object.keys(TERMS), between(0, 2)).map((key) => [key, agents.map(() => between(1, 9))]),
  );
  const cash = random() < 0.3 ? between(1000, 9000) : undefined;
  const { canPay, ...others } = terms;
  const money = canPay || cash ? { canPay, cash } : undefined;
  return {
    random,
    between,
    some,
    one,
    near,
    terms,
    cash,
    instance: { agents, items, counts, values, ...others, money },
  };
}

/** Each of `lines` is a heading and a cell for each item. Rows about the people come last. */
function wideTable({ random, between, some, one, near, terms, cash, instance }, hasItemsDown) {
  const { agents, items, counts, values } = instance;
  const people = agents.map((name, agent) => [name, ...values[agent]]);
  const figures = some(FIGURES, between(0, 2)).map((heading) => [heading, ...near()]);
  const texts = some(TEXTS, between(0, 1)).map((heading) => [heading, ...items.map(() => one(['attic', 'worn']))]);
  const split = between(0, figures.length);
  const counted = counts ? [[one(COUNTS), ...counts]] : [];
  const lines = [
    [hasItemsDown ? 'Item' : 'Heir', ...items],
    ...counted,
    ...figures.slice(0, split),
    ...people,
    ...figures.slice(split),
    ...texts,
  ];
  const across = (label, cellOf) => {
    for (const line of lines)
      line.push(line === lines[0] ? label : people.includes(line) ? cellOf(people.indexOf(line)) : '');
  };
  if (random() < 0.3) across('Total', (agent) => values[agent].reduce((sum, value) => sum + value));
  for (const [key, cells] of Object.entries(terms)) across(one(TERMS[key]), (agent) => cells[agent]);
  if (cash) across(one(['Cash', 'Bank account', 'Girokonto']), (agent) => (agent === 0 ? cash : ''));
  return hasItemsDown ? lines[0].map((_, at) => lines.map((line) => line[at])) : lines;
}

function longTable({ one, near, some, between, terms, cash, instance: { agents, items, counts, values } }) {
  const figures = some(FIGURES, between(0, 1)).map((heading) => [heading, ...near()]);
  const ofItems = [...(counts ? [[one(COUNTS), ...counts]] : []), ...figures];
  const header = [
    'Person',
    'Item',
    'Value',
    ...ofItems.map(([heading]) => heading),
    ...Object.keys(terms).map((key) => one(TERMS[key])),
  ];
  const rows = agents.flatMap((name, agent) =>
    items.map((thing, item) => [
      name,
      thing,
      values[agent][item],
      ...ofItems.map((line) => line[item + 1]),
      ...Object.values(terms).map((cells) => cells[agent]),
    ]),
  );
  return [header, ...rows, ...(cash ? [header.map((_, at) => ['', 'Cash', cash][at] ?? '')] : [])];
}

test('a random table gives its instance back, or a message that names a heading of it', async () => {
  let returned = 0;
  for (let seed = 0; seed < ROUNDS; seed++) {
    const made = scene(seed);
    const layout = made.one(['items', 'agents', 'long']);
    const table = layout === 'long' ? longTable(made) : wideTable(made, layout === 'items');
    const rows = made.random() < 0.3 ? [['Estate of May Lee'], [], ...table] : table;
    const delimiter = made.one([',', ';', '\t', undefined]);
    const source = delimiter ? Papa.unparse(rows, { delimiter }) : zipped(workbookParts({ Values: rows }));
    const expected = await instanceOf(JSON.stringify(made.instance));
    const { instance, warnings } = await readInput(source).catch((error) =>
      error instanceof InputError ? { warnings: [error.message] } : Promise.reject(error),
    );
    if (JSON.stringify(instance) === JSON.stringify(expected)) {
      returned++;
      continue;
    }
    const names = ({ agents, items }) => [...agents, ...items];
    const [meant, read] = [names(expected), instance ? names(instance) : []];
    const wrong = [...meant.filter((name) => !read.includes(name)), ...read.filter((name) => !meant.includes(name))];
    const doubted = instance ? wrong : table.flat().filter((cell) => typeof cell === 'string');
    const isNamed = (name) => warnings.some((warning) => warning.includes(`"${name}"`));
    const shown = `seed ${seed}:\n${Papa.unparse(rows)}\n${JSON.stringify(instance)}\n${warnings.join('\n')}`;
    assert.ok(instance ? doubted.length > 0 && doubted.every(isNamed) : doubted.some(isNamed), shown);
  }
  assert.ok(returned > 0.9 * ROUNDS, `${returned} of ${ROUNDS} came back`);
});
