import { InputError } from '../problem/errors.js';
import { FieldError, type Fields, isFields, keysOf, shown } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { readAllocation } from '../problem/validate.js';
import { NameIndex } from './names.js';
import type { FileOptions } from './options.js';
import { type Account, type Content, readSource, type Source } from './source.js';
import { spellingOf } from './spelling.js';
import { isNumber } from './table/cell.js';
import type { Reading } from './table/parts.js';

/** An object by name as a list in the instance's order. Whatever is not named gets `usual`. */
function inOrder(byName: unknown, names: NameIndex, usual: unknown): unknown {
  if (!isFields(byName)) return byName;
  const list = names.names.map(() => usual);
  for (const name of keysOf(byName)) {
    const index = names.find(name);
    if (index === undefined) throw new FieldError(['allocation'], names.missing(name));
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

function allocationOfResult(result: Fields, instance: Instance, { remarks }: Reading): unknown {
  refuseOtherNames(result, instance);
  if (result.allocation != null) return result.allocation;
  if (!isFields(result.alternative)) {
    throw new InputError(`This result holds no allocation: its status is ${shown(result.status)}. Give one that does.`);
  }
  remarks.push('the alternative of a result that has no allocation of its own');
  return result.alternative.allocation;
}

async function allocationIn(instance: Instance, content: Content, reading: Reading): Promise<bigint[][]> {
  if (content.format === 'text') {
    const lines = content.text
      .trim()
      .split(/[\r\n]+/)
      .map((line) => line.trim());
    return readAllocation(
      instance,
      lines.filter(Boolean).map((line) => line.split(/\s+/)),
    );
  }
  if (content.format === 'table') {
    const { rows } = content.grid;
    const isBare = rows.length > 0 && rows.every((row) => row.every(isNumber));
    if (isBare)
      return readAllocation(
        instance,
        rows.map((row) => row.map(({ text }) => text)),
      );
    const { readAllocationTable } = await import('./table/allocation.js');
    return readAllocationTable(instance, content.grid, reading);
  }
  const { parseJson } = await import('./json.js');
  const document = parseJson(content.text);
  const isResultKey = (key: string): boolean => /^(allocation|status)$/.test(key) && !instance.agents.includes(key);
  const isResult = isFields(document) && (typeof document.status === 'string' || keysOf(document).some(isResultKey));
  const items = new NameIndex(instance.items, 'item');
  const bundles = inOrder(
    isResult ? allocationOfResult(document, instance, reading) : document,
    new NameIndex(instance.agents, 'agent'),
    {},
  );
  return readAllocation(
    instance,
    Array.isArray(bundles) ? bundles.map((bundle) => inOrder(tallied(bundle, items), items, 0)) : bundles,
  );
}

/** Reads an allocation from a result document, a bare matrix with a row per agent, or a table with names. */
export function readAllocationInput(
  instance: Instance,
  source: Source,
  options: FileOptions = {},
): Promise<{ allocation: bigint[][] } & Account> {
  return readSource(
    source,
    options,
    async (content, reading) => [{ allocation: await allocationIn(instance, content, reading) }, 'an allocation'],
    { flag: '--allocation-sheet', usual: 'Allocation' },
  );
}
