// Reading the lists, objects and names of untrusted data, with errors that say where.
import { InputError } from './errors.js';
import { grouped, SIZE_LIMITS } from './size-limits.js';

/** The way to a value, such as `['values', 1, 2]`. */
export type Path = readonly (string | number)[];

const QUOTED_LENGTH = 60;

export const quoted = (text: string): string =>
  `"${text.length > QUOTED_LENGTH ? `${text.slice(0, QUOTED_LENGTH)}…` : text}"`;

export const counted = (count: number | bigint, one: string, many = `${one}s`): string =>
  `${grouped(count)} ${Number(count) === 1 ? one : many}`;

const pathText = ([key, ...steps]: Path): string =>
  key + steps.map((step) => `[${typeof step === 'number' ? step : quoted(step)}]`).join('');

/** Keeps the place apart from the fault, so that a table or an editor can name its own cell instead. */
export class FieldError extends InputError {
  constructor(
    readonly path: Path,
    readonly fault: string,
  ) {
    super(`${pathText(path)}: ${fault}`);
  }
}

export function shown(value: unknown): string {
  if (typeof value === 'string') return quoted(value);
  if (value === undefined) return 'nothing';
  if (Array.isArray(value)) return 'a list';
  if (typeof value === 'function') return 'a function';
  return typeof value === 'object' && value !== null ? 'an object' : String(value).slice(0, QUOTED_LENGTH);
}

export type Fields = Readonly<Record<string, unknown>>;

export const isFields = (value: unknown): value is Fields =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** JavaScript sorts keys such as "101" to the front. A parser can keep the order of the file under this key. */
export const WRITTEN_ORDER = Symbol('written order');

export const keysOf = (fields: Fields & { [WRITTEN_ORDER]?: string[] }): string[] =>
  fields[WRITTEN_ORDER] ?? Object.keys(fields);

export function asList(value: unknown, path: Path, what: string): readonly unknown[] {
  if (Array.isArray(value)) return value;
  throw new FieldError(path, `this must be a list of ${what}, in square brackets, but is ${shown(value)}.`);
}

/** The agents or the item types, as the length that a list must have. */
export interface Axis {
  readonly noun: 'agent' | 'item';
  readonly length: number;
}

export type Read<Value> = (value: unknown, path: Path) => Value;

export function readEach<Value>(value: unknown, path: Path, { noun, length }: Axis, read: Read<Value>): Value[] {
  const list = asList(value, path, `one entry per ${noun}`);
  if (list.length !== length) {
    const has = counted(list.length, 'entry', 'entries');
    throw new FieldError(path, `this has ${has} for ${counted(length, noun)}. Give exactly one per ${noun}.`);
  }
  // One path serves all the entries, since reading stops at the first that is wrong.
  const [entries, at] = [new Array<Value>(length), [...path, 0]];
  for (let index = 0; index < length; index++) {
    at[path.length] = index;
    entries[index] = read(list[index], at);
  }
  return entries;
}

export function readNames(value: unknown, key: string, axis: Axis): string[] {
  if (value == null) return Array.from({ length: axis.length }, (_, index) => `${axis.noun} ${index + 1}`);
  const seen = new Set<string>();
  return readEach(value, [key], axis, (name, path) => {
    if (typeof name !== 'string') throw new FieldError(path, `a name must be text in quotes, not ${shown(name)}.`);
    if (name.trim() === '') throw new FieldError(path, `this ${axis.noun} has no name. Give it one.`);
    if (name.length > SIZE_LIMITS.nameLength) {
      throw new FieldError(
        path,
        `this name is over the limit of ${grouped(SIZE_LIMITS.nameLength)} letters. Shorten it.`,
      );
    }
    if (seen.has(name)) {
      const mend = axis.noun === 'item' ? 'Rename one, or list it once with the sum of the counts' : 'Rename one';
      throw new FieldError(path, `duplicate name: two ${axis.noun}s are called ${quoted(name)}. ${mend}.`);
    }
    seen.add(name);
    return name;
  });
}
