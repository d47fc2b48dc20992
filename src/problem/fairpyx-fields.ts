import { asList, FieldError, isFields, keysOf, type Path, quoted, shown } from './fields.js';
import { didYouMean } from './suggest.js';

function refuseStrangers(keys: readonly string[], names: readonly string[], path: Path): void {
  const known = new Set(names);
  const stranger = keys.find((key) => !known.has(key));
  if (stranger === undefined) return;
  const mend = didYouMean(stranger, names) || ' Add it there, or remove it here.';
  throw new FieldError(path, `${quoted(stranger)} is not in the valuations.${mend}`);
}

/** fairpyx takes an object by name, a list, or one number for all. */
export function inOrder(
  value: unknown,
  names: readonly string[],
  path: Path,
  missing: (name: string) => unknown,
): unknown {
  if (value == null || Array.isArray(value)) return value;
  if (!isFields(value)) return names.map(() => value);
  refuseStrangers(keysOf(value), names, path);
  return names.map((name) => (Object.hasOwn(value, name) ? value[name] : missing(name)));
}

/** In Python, names are often numbers. */
export function asName(name: unknown, path: Path): string {
  if (typeof name === 'string' || typeof name === 'number') return `${name}`;
  throw new FieldError(path, `a name must be text in quotes, not ${shown(name)}.`);
}

/** Reads lists of items. A number is a place only where no item is named by one. */
export function itemListReader(items: readonly string[]): (list: unknown, path: Path) => number[] {
  const places = new Map(items.map((item, at) => [item, at]));
  const areNumbered = items.some((item) => /^\d+$/.test(item));
  return (list, path) => {
    const names = asList(list, path, 'items').map((item) =>
      asName(typeof item === 'number' && !areNumbered ? (items[item] ?? item) : item, path),
    );
    if (!names.every((name) => places.has(name))) refuseStrangers(names, items, path);
    return [...new Set(names)].map((name) => places.get(name) as number);
  };
}
