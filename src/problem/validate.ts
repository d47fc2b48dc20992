import { ONE, type Rational } from '../numbers/rational.js';
import { InputError } from './errors.js';
import { FAIRPYX_KEYS, fromFairpyx } from './fairpyx.js';
import {
  type Axis,
  asList,
  FieldError,
  type Fields,
  isFields,
  type Read,
  readEach,
  readNames,
  shown,
} from './fields.js';
import type { Instance } from './instance.js';
import { NumberReader, readNumber } from './number-fields.js';
import { readLimits } from './read-limits.js';
import { readMoney } from './read-money.js';
import { referenceReader } from './references.js';
import { checkShape } from './size-limits.js';
import { screenUnknownKeys } from './unknown-keys.js';

const KEYS = 'agents items counts values graph entitlements capacities atLeast atMost limits money'.split(' ');
const EXAMPLE = '{"values": [[900, 12], [400, 13]]}';

function readGraph(value: unknown, agents: readonly string[]): [number, number][] {
  const readEnd = referenceReader('agent', agents);
  const arcs = new Map<number, [number, number]>();
  for (const [index, arc] of asList(value, ['graph'], 'arcs').entries()) {
    if (!Array.isArray(arc) || arc.length !== 2) {
      throw new FieldError(['graph', index], 'an arc must be a pair of agents, such as ["Ann", "Ben"] or [0, 1].');
    }
    const [from, to] = [0, 1].map((end) => readEnd(arc[end], ['graph', index, end]));
    if (from !== to) arcs.set(from * agents.length + to, [from, to]);
  }
  return [...arcs.values()];
}

/** The names say how many there are if they are given, and the values otherwise. */
function axesOf({ agents, items, values }: Fields): [Axis, Axis] {
  if (values == null) throw new InputError(`The instance has no "values". Give one row per agent: ${EXAMPLE}.`);
  const rows = asList(values, ['values'], 'one row per agent');
  if (rows.length === 0) throw new FieldError(['values'], 'there are no agents. Give one row of values per agent.');
  const firstRow = asList(rows[0], ['values', 0], 'one value per item');
  if (firstRow.length === 0) throw new FieldError(['values', 0], 'there are no items. Give one value per item.');
  return [
    { noun: 'agent', length: (Array.isArray(agents) ? agents : rows).length },
    { noun: 'item', length: (Array.isArray(items) ? items : firstRow).length },
  ];
}

const matrixOf =
  <Value>(items: Axis, read: Read<Value>): Read<Value[]> =>
  (row, path) =>
    readEach(row, path, items, read);

function readFields(input: Fields): Instance {
  const [byAgent, byItem] = axesOf(input);
  checkShape(byAgent.length, byItem.length);
  const numbers = new NumberReader();
  const optional = <Value>(key: string, axis: Axis, read: Read<Value>, usual: () => Value): Value[] =>
    input[key] == null ? Array.from({ length: axis.length }, usual) : readEach(input[key], [key], axis, read);
  const bounds = <Value>(key: string, read: Read<Value>, usual: Value): Value[][] =>
    optional(key, byAgent, matrixOf(byItem, read), () => Array(byItem.length).fill(usual));
  const agents = readNames(input.agents, 'agents', byAgent);
  const items = readNames(input.items, 'items', byItem);
  return {
    agents,
    items,
    counts: optional('counts', byItem, numbers.copies, () => 1n),
    values: readEach(input.values, ['values'], byAgent, matrixOf(byItem, numbers.value)),
    graph: input.graph == null ? null : readGraph(input.graph, agents),
    entitlements: optional('entitlements', byAgent, numbers.entitlement, () => ONE),
    capacities: optional('capacities', byAgent, numbers.bound, () => null),
    atLeast: bounds('atLeast', (value, path) => numbers.bound(value, path) ?? 0n, 0n),
    atMost: bounds('atMost', numbers.bound, null),
    limits: input.limits == null ? [] : readLimits(input.limits, { agents, items }, numbers),
    money: input.money == null ? null : readMoney(input.money, [byAgent, byItem], numbers),
  };
}

export const isFairpyx = (input: unknown): boolean => isFields(input) && 'valuations' in input && !('values' in input);

/** Checks an instance, in our shape or that of fairpyx, and fills in its defaults. Throws `InputError`. */
export function readInstance(input: unknown, warn: (warning: string, kind: string) => void = () => {}): Instance {
  if (!isFields(input)) throw new InputError(`An instance must be an object such as ${EXAMPLE}, not ${shown(input)}.`);
  screenUnknownKeys(input, isFairpyx(input) ? FAIRPYX_KEYS : KEYS, (warning) => warn(warning, 'unknown key'));
  if (!isFairpyx(input)) return readFields(input);
  const { fields, sourceOf } = fromFairpyx(input, (warning) => warn(warning, 'missing value'));
  try {
    return readFields(fields);
  } catch (error) {
    throw error instanceof FieldError ? new FieldError(sourceOf(error.path), error.fault) : error;
  }
}

/** Checks the shape of an allocation and that it is in whole copies. Whether it is admissible is not asked here. */
export function readAllocation({ agents, items }: Instance, input: unknown): bigint[][] {
  const bundle = matrixOf({ noun: 'item', length: items.length }, new NumberReader().copies);
  return readEach(input, ['allocation'], { noun: 'agent', length: agents.length }, bundle);
}

/** What each agent receives, beside an allocation. There are none for an instance without money. */
export function readAmounts({ agents, money }: Instance, input: unknown): Rational[] {
  if (input == null && !money) return [];
  if (input == null) {
    const mend = 'Give what each agent receives, negative for one who pays, as "money" beside "allocation".';
    throw new InputError(`The instance has money, but the division has none. ${mend}`);
  }
  if (!money) {
    const mend = 'Say what there is and what people can pay, as with --cash and --can-pay any.';
    throw new InputError(`The division has amounts of money, but the instance has none. ${mend}`);
  }
  return readEach(input, ['money'], { noun: 'agent', length: agents.length }, readNumber);
}
