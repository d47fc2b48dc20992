import { formatRational } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import { FieldError, type Fields, isFields, keysOf, readEach, shown } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { NumberReader } from '../problem/number-fields.js';
import { readAllocation } from '../problem/validate.js';
import { NameIndex } from './names.js';
import type { FileOptions } from './options.js';
import type { Reading } from './reading.js';
import { type Account, accountFor, type Content, kindOf, openSource, type Source } from './source.js';
import { spellingOf } from './spelling.js';
import { isNumber } from './table/cell.js';

interface Division {
  readonly allocation: bigint[][];
  /** What each agent receives, negative for one who pays. */
  readonly money?: string[];
}

/** An object by name as a list in the instance's order. Whatever is not named gets `usual`. */
function inOrder(byName: unknown, names: NameIndex, usual: unknown, key = 'allocation'): unknown {
  if (!isFields(byName)) return byName;
  const list = names.names.map(() => usual);
  for (const name of keysOf(byName)) {
    const index = names.find(name);
    if (index === undefined) throw new FieldError([key], names.missing(name));
    list[index] = byName[name];
  }
  return list;
}

/** A bundle may list its items by name, once for each copy, as fairpyx does. A row of numbers is never taken for that. */
function tallied(bundle: unknown, items: NameIndex): unknown {
  if (!Array.isArray(bundle) || !bundle.every((entry) => typeof entry === 'string')) return bundle;
  if (bundle.length > 0 && bundle.every(spellingOf)) return bundle;
  if (bundle.length === items.names.length && !bundle.some((name) => items.has(name))) return bundle;
  const copies = new Map<string, number>();
  for (const written of bundle) {
    const name = items.names[items.find(written) ?? -1] ?? written;
    copies.set(name, (copies.get(name) ?? 0) + 1);
  }
  return Object.fromEntries(copies);
}

/** A result that names its agents and items must be one for this instance. */
function refuseOtherNames(result: Fields, instance: Instance): void {
  for (const key of ['agents', 'items'] as const) {
    const names = result[key];
    const at = Array.isArray(names) ? instance[key].findIndex((name, index) => names[index] !== name) : -1;
    if (at < 0) continue;
    const fault = `this is ${shown((names as unknown[])[at])}, but the instance has ${shown(instance[key][at])} here.`;
    throw new FieldError([key, at], `${fault} Use the instance that this result was made from.`);
  }
}

function divisionOfResult(result: Fields, instance: Instance, { remarks }: Reading): Fields {
  refuseOtherNames(result, instance);
  if (result.allocation != null) return result;
  if (!isFields(result.alternative)) {
    throw new InputError(`This result holds no allocation: its status is ${shown(result.status)}. Give one that does.`);
  }
  remarks.push('the alternative of a result that has no allocation of its own');
  return result.alternative;
}

function divisionInJson(document: unknown, instance: Instance, reading: Reading): Division {
  const isResultKey = (key: string): boolean => /^(allocation|status)$/.test(key) && !instance.agents.includes(key);
  const isResult = isFields(document) && (typeof document.status === 'string' || keysOf(document).some(isResultKey));
  const given = isResult ? divisionOfResult(document, instance, reading) : { allocation: document };
  const [agents, items] = [new NameIndex(instance.agents, 'agent'), new NameIndex(instance.items, 'item')];
  const bundles = inOrder(given.allocation, agents, {});
  const allocation = readAllocation(
    instance,
    Array.isArray(bundles) ? bundles.map((bundle) => inOrder(tallied(bundle, items), items, 0)) : bundles,
  );
  if (given.money == null) return { allocation };
  const axis = { noun: 'agent', length: instance.agents.length } as const;
  const money = readEach(inOrder(given.money, agents, 0, 'money'), ['money'], axis, new NumberReader().value);
  return { allocation, money: money.map(formatRational) };
}

async function divisionIn(instance: Instance, content: Content, reading: Reading): Promise<Division> {
  const ofMatrix = (rows: string[][]): Division => ({ allocation: readAllocation(instance, rows) });
  if (content.format === 'json') {
    return divisionInJson((await import('./json.js')).parseJson(content.text), instance, reading);
  }
  if (content.format !== 'table') {
    const lines = content.text.split(/[\r\n]+/).map((line) => line.trim());
    return ofMatrix(lines.filter(Boolean).map((line) => line.split(/\s+/)));
  }
  const [{ chooseSheet }, { readAllocationTable }] = await Promise.all([
    import('./table/choose-sheet.js'),
    import('./table/allocation.js'),
  ]);
  const wanted = reading.options.sheet ?? content.tabs.find(({ name }) => name === 'Allocation')?.name;
  const sheet = chooseSheet(content.tabs, wanted, '--allocation-sheet', reading);
  const isBare = sheet.rows.length > 0 && sheet.rows.every((row) => row.every(isNumber));
  return isBare
    ? ofMatrix(sheet.rows.map((row) => row.map(({ text }) => text)))
    : readAllocationTable(instance, sheet, reading);
}

/** Reads a division from a result document, a bare matrix with a row per agent, or a table with names. */
export function readAllocationInput(
  instance: Instance,
  source: Source,
  options: FileOptions = {},
): Promise<Division & Account> {
  return accountFor(options, async (reading) => {
    const content = await openSource(source, reading);
    const division = await divisionIn(instance, content, reading);
    return [division, kindOf(content), division.money ? 'an allocation with money' : 'an allocation'];
  });
}
