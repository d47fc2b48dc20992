import { FieldError, type Fields, isFields, type Path, quoted, type Read, shown } from './fields.js';
import { didYouMean } from './suggest.js';

/** Reads an agent or an item that is given by name or by 0-based index. */
export function referenceReader(noun: 'agent' | 'item', names: readonly string[]): Read<number> {
  const indices = new Map(names.map((name, index) => [name, index]));
  return (value, path) => {
    const index = typeof value === 'string' ? indices.get(value) : typeof value === 'bigint' ? Number(value) : value;
    if (typeof index === 'number' && index in names) return index;
    const guess = typeof value === 'string' ? didYouMean(value, names) : '';
    const mend = guess || ` Give an ${noun}'s name, or an index from 0 to ${names.length - 1}.`;
    throw new FieldError(path, `there is no ${noun} ${shown(value)}.${mend}`);
  };
}

/** An object within an instance. A key that is not known is refused, since it was meant as a term. */
export function readKeys(value: unknown, path: Path, keys: readonly string[], example: string): Fields {
  if (!isFields(value)) throw new FieldError(path, `this must be an object such as ${example}, not ${shown(value)}.`);
  const stray = Object.keys(value).find((key) => value[key] !== undefined && !keys.includes(key) && key[0] !== '_');
  if (stray === undefined) return value;
  const mend = `${didYouMean(stray, keys)} The keys are ${keys.join(', ')}.`;
  throw new FieldError(path, `there is no key ${quoted(stray)}.${mend}`);
}
