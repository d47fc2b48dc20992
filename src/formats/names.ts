import { quoted } from '../problem/fields.js';
import { didYouMean } from '../problem/suggest.js';
import { isBlank } from './spelling.js';

/** Without what people vary when they type a name twice. */
export const folded = (name: string): string => name.normalize().toLowerCase().replace(/\s+/g, ' ').trim();

/** Finds names as they are written, or else in another letter case if only one fits. */
export class NameIndex {
  private readonly exact: Map<string, number>;
  private readonly loose = new Map<string, number | undefined>();

  constructor(
    readonly names: readonly string[],
    readonly noun: string,
    private readonly fold = folded,
  ) {
    this.exact = new Map(names.map((name, index) => [name, index]));
    for (const [index, key] of names.map(fold).entries()) this.loose.set(key, this.loose.has(key) ? undefined : index);
  }

  find(name: string): number | undefined {
    return this.exact.get(name) ?? this.loose.get(this.fold(name));
  }

  has(name: string): boolean {
    return this.loose.has(this.fold(name));
  }

  /** What to say of a name that was not found. */
  missing(name: string): string {
    const some = this.names.slice(0, 8).map(quoted).join(', ') + (this.names.length > 8 ? ', …' : '');
    return `there is no ${this.noun} ${quoted(name)}.${didYouMean(name, this.names) || ` Use one of ${some}.`}`;
  }
}

/** Cuts text at a separator, but not inside double quotes. */
export function splitOutsideQuotes(text: string, separator: RegExp): string[] {
  const masked = text.replace(/"[^"]*"/g, (inside) => '"'.repeat(inside.length));
  const pieces: string[] = [];
  let start = 0;
  for (const { 0: found, index } of masked.matchAll(separator)) {
    pieces.push(text.slice(start, index).trim());
    start = index + found.length;
  }
  return [...pieces, text.slice(start).trim()];
}

export const unquoted = (text: string): string =>
  text.replace(/^"(.*)"$/s, (_, inside) => inside.replaceAll('""', '"'));

/** The names in a cell that lists several. One name may have a comma in it. */
export const namesListed = (text: string, index: NameIndex): string[] =>
  index.has(text)
    ? [text]
    : splitOutsideQuotes(text, /[,;\n]/g)
        .map(unquoted)
        .filter((name) => !isBlank(name));
