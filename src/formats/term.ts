import type { Rational } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import { counted, quoted } from '../problem/fields.js';
import { type NameIndex, splitOutsideQuotes, unquoted } from './names.js';
import { type NumberKind, readTypedNumber } from './typed-number.js';

/** The text of one flag. */
export class Term {
  readonly entries: string[];

  constructor(
    private readonly flag: string,
    text: string,
    private readonly example: string,
  ) {
    this.entries = splitOutsideQuotes(text, /[,;\n]/g).filter((entry) => entry !== '');
  }

  refuse(fault: string): never {
    throw new InputError(`${this.flag}: ${fault}`);
  }

  refuseShape(fault: string): never {
    return this.refuse(
      `${fault} Write it like ${this.example}, with double quotes around a name that has punctuation.`,
    );
  }

  halves(entry: string, separator: RegExp): string[] {
    const halves = splitOutsideQuotes(entry, separator);
    return halves.length === 2 ? halves : this.refuseShape(`cannot read ${quoted(entry)}.`);
  }

  number(text: string, kind: NumberKind): Rational {
    const read = readTypedNumber(text, kind, 'point');
    return 'value' in read ? read.value : this.refuse(read.fault);
  }

  limit(text: string): bigint | null {
    return /^(-|none|null|any)$/i.test(text) ? null : this.number(text, 'copies').num;
  }

  indices(name: string, index: NameIndex): number[] {
    if (name === '*') return [...index.names.keys()];
    return [index.find(unquoted(name)) ?? this.refuse(index.missing(unquoted(name)))];
  }

  /** The text for each agent or item: by name, in order, or one for all. `*` stands for those not named. */
  byName(index: NameIndex): (string | undefined)[] {
    const { length } = index.names;
    if (this.entries.some((entry) => /^0\d\d/.test(entry)))
      this.refuse('commas divide this list. Leave them out of its numbers.');
    if (!this.entries.some((entry) => entry.includes('='))) {
      if (this.entries.length === 1) return Array(length).fill(this.entries[0]);
      if (this.entries.length === length) return this.entries;
      this.refuseShape(`there are ${counted(this.entries.length, 'number')} for ${counted(length, index.noun)}.`);
    }
    const given = new Map<number | '*', string>();
    for (const [name, text] of this.entries.map((entry) => this.halves(entry, /=/g))) {
      const key = name === '*' ? name : this.indices(name, index)[0];
      if (given.has(key)) this.refuse(`${quoted(name)} is given twice. Remove one.`);
      given.set(key, text);
    }
    return index.names.map((_, at) => given.get(at) ?? given.get('*'));
  }
}
