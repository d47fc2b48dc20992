// The numbers that follow a notion's name, as in `ef:2/3` or `group-ef:2:1`.

import { parseRational } from '../numbers/parse.js';
import { ONE, type Rational } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import { quoted } from '../problem/fields.js';

/** A name as it was asked for, and its parameters. Those that it does not have are 1. */
export interface Asked {
  readonly name: string;
  /** The name without its parameters. */
  readonly stem: string;
  readonly alpha: Rational;
  readonly k: number;
  readonly h: number;
  readonly mostCopies: bigint;
}

const EXAMPLES: Readonly<Record<string, string>> = { α: '2/3', k: '2', h: '1', K: '3' };

/** `ef:α` becomes `ef:2/3`. */
export const exampleOf = (form: string): string => form.replace(/(?<=:)./g, (letter) => EXAMPLES[letter]);

/** `written` holds the text of each parameter by its letter. */
export function readParameters(name: string, written: ReadonlyMap<string, string>, agentCount: number): Asked {
  function read(letter: string, wanted: string, isAllowed: (value: Rational) => boolean): Rational {
    const text = written.get(letter);
    const value = text === undefined ? ONE : parseRational(text);
    if (typeof value !== 'string' && isAllowed(value)) return value;
    throw new InputError(`In ${quoted(name)}, ${letter} is ${quoted(text ?? '')}, but it must be ${wanted}.`);
  }
  const groupSize = (letter: string): number => {
    const wanted = `a whole number from 1 to ${agentCount}, the number of agents`;
    return Number(read(letter, wanted, ({ num, den }) => den === 1n && num >= 1n && num <= agentCount).num);
  };
  return {
    name,
    stem: name.split(':')[0],
    alpha: read('α', 'a number above 0 and at most 1, such as 0.9 or 2/3', ({ num, den }) => num > 0n && num <= den),
    k: groupSize('k'),
    h: groupSize('h'),
    mostCopies: read('K', 'a whole number of copies, 1 or more', ({ num, den }) => den === 1n && num >= 1n).num,
  };
}
