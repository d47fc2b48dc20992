// An instance in the JSON of the manual, read strictly and with few words. `evenhand convert` makes that of any other
// input, and says better what is wrong with one.

import { parseRational } from '../numbers/parse.js';
import { divide, ONE, type Rational, rational, ZERO } from '../numbers/rational.js';
import type { Instance, Limit, Money } from '../problem/instance.js';
import { during, reject } from './rejection.js';
import { expected, parseJson, readEach, readFields, readList, readObject, readText } from './untrusted-json.js';

const KEYS = 'agents items counts values graph entitlements capacities atLeast atMost limits money'.split(' ');
const REMARKS = /^(_.*|\$schema|id|name|title|description|comment|notes?|source)$/;

type Read<Value> = (value: unknown) => Value;

function number(value: unknown): Rational {
  const isExact = typeof value !== 'number' || Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  const parsed = isExact && typeof value !== 'object' ? parseRational(String(value).trim()) : '';
  return typeof parsed === 'string' ? expected('a number, in quotes if it is long', value) : parsed;
}

const such =
  (what: string, holds: (amount: Rational) => boolean): Read<Rational> =>
  (value) =>
    holds(number(value)) ? number(value) : expected(what, value);

const positive = such('a number above 0', ({ num }) => num > 0n);
const size = such('0 or more', ({ num }) => num >= 0n);
const copies: Read<bigint> = (value) =>
  such('a number of copies', ({ num, den }) => num >= 0n && den === 1n)(value).num;

const flag: Read<boolean> = (value) => (typeof value === 'boolean' ? value : expected('true or false', value));

const or =
  <Value, Usual>(read: Read<Value>, usual: Usual): Read<Value | Usual> =>
  (value) =>
    value == null ? usual : read(value);

const listOf =
  <Value>(read: Read<Value>, length?: number): Read<Value[]> =>
  (value) =>
    readEach('entry', readList(value, length), read);

const each = <Value>(length: number, read: Read<Value>, usual: Value): Read<Value[]> =>
  or(listOf(read, length), new Array(length).fill(usual));

function withKeys(value: unknown, keys: readonly string[]): <Value>(key: string, read: Read<Value>) => Value {
  const fields = readFields(value, [...keys, ...Object.keys(readObject(value)).filter((key) => REMARKS.test(key))]);
  return (key, read) => during(key, () => read(fields[key]));
}

const distinct = <Value>(list: Value[]): Value[] =>
  new Set(list).size === list.length ? list : reject('an entry comes twice');

function names(noun: string, length: number): Read<string[]> {
  const numbered = Array.from({ length }, (_, index) => `${noun} ${index + 1}`);
  return (value) => distinct(or(listOf(readText, length), numbered)(value));
}

/** By name or by index. */
function memberOf(members: readonly string[]): Read<number> {
  const indices = new Map<unknown, number>(members.flatMap((name, index) => [name, index].map((key) => [key, index])));
  return (value) => indices.get(value) ?? expected('a name or an index', value);
}

function readLimits(value: unknown, agents: readonly string[], items: readonly string[]): Limit[] {
  const [someAgents, someItems] = [agents, items].map((all) => or(listOf(memberOf(all)), [...all.keys()]));
  return readEach('limit', value, (limit) => {
    const field = withKeys(limit, ['items', 'sizes', 'agents', 'atLeast', 'atMost', 'together']);
    const counted = distinct(field('items', someItems));
    return {
      name: field('name', or(readText, '')).trim() ? field('name', readText) : null,
      items: counted,
      sizes: field('sizes', each(counted.length, size, ONE)),
      agents: distinct(field('agents', someAgents)),
      atLeast: field('atLeast', or(number, null)),
      atMost: field('atMost', or(number, null)),
      together: field('together', or(flag, false)),
    };
  });
}

function readMoney(value: unknown, agentCount: number, itemCount: number): Money {
  const field = withKeys(value, ['cash', 'unit', 'canPay', 'salePrices']);
  const unit = field('unit', or(positive, rational(1n, 100n)));
  const isWhole = (amount: Rational): boolean => divide(amount, unit).den === 1n;
  const price = such('0 or more units', (amount) => amount.num >= 0n && isWhole(amount));
  const budget: Read<Rational | null> = (entry) => (entry === null || entry === 'any' ? null : price(entry));
  const cash = field('cash', or(such('a multiple of the unit', isWhole), ZERO));
  const salePrices = field('salePrices', each(itemCount, or(price, null), null));
  const usual = cash.num < 0n && salePrices.every((entry) => entry === null) ? 'any' : 0;
  const forAll = (given: unknown): unknown =>
    Array.isArray(given) ? given : new Array(agentCount).fill(given ?? usual);
  return { cash, unit, salePrices, canPay: field('canPay', (given) => listOf(budget, agentCount)(forAll(given))) };
}

/** JSON text, with quotes around each number that a double might not keep. */
export function parseExactly(text: string): unknown {
  const quote = (token: string): string => (token[0] === '"' || /^-?[\d.]{1,15}$/.test(token) ? token : `"${token}"`);
  return parseJson('the instance', text.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|-?\d[\d.eE+-]*/g, quote));
}

export function readPlainInstance(input: unknown): Instance {
  const field = withKeys(input, KEYS);
  const rows = field('values', readList);
  const [agentCount, itemCount] = [rows.length, field('values', () => readList(rows[0])).length];
  if (itemCount === 0) reject('there are no items');
  const agents = field('agents', names('agent', agentCount));
  const items = field('items', names('item', itemCount));
  const bounds = <Usual>(usual: Usual) =>
    each(agentCount, listOf(or(copies, usual), itemCount), new Array(itemCount).fill(usual));
  const arcs = field('graph', or(listOf(listOf(memberOf(agents), 2)), null));
  return {
    agents,
    items,
    counts: field('counts', each(itemCount, copies, 1n)),
    values: field('values', listOf(listOf(number, itemCount))),
    graph: arcs?.map(([from, to]) => [from, to] as const) ?? null,
    entitlements: field('entitlements', each(agentCount, positive, ONE)),
    capacities: field('capacities', each(agentCount, or(copies, null), null)),
    atLeast: field('atLeast', bounds(0n)),
    atMost: field('atMost', bounds(null)),
    limits: field('limits', (list) => readLimits(list ?? [], agents, items)),
    money: field('money', (money) => (money == null ? null : readMoney(money, agentCount, itemCount))),
  };
}
