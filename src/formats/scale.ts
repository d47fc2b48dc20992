// What words and ranks are worth.
import { formatRational } from '../numbers/rational.js';
import { folded, unquoted } from './names.js';
import { Term } from './term.js';

/** What a scale gives for a thing that the person cannot take. */
export const CANNOT = 'cannot';

export const saysCannot = (text: string): boolean => /^(cannot|can['’]t|conflict|coi|unavailable)$/i.test(text);

/** From a word or a rank, folded, to a number in plain form or `CANNOT`. */
export type Scale = ReadonlyMap<string, string>;

export function readScale(text = ''): Scale {
  const term = new Term('--scale', text, 'yes=3,maybe=1,no=0 or, for ranks, 10,6,3');
  return new Map(
    term.entries.map((entry, at) => {
      const [word, worth] = text.includes('=') ? term.halves(entry, /=/g) : [`${at + 1}`, entry];
      return [folded(unquoted(word)), saysCannot(worth) ? CANNOT : formatRational(term.number(worth, 'value'))];
    }),
  );
}

/** Borda's points. */
export const worthOfRank = (rank: number, ranks: number): string => `${ranks + 1 - rank}`;

export const rankScoring = (ranks: number): string =>
  `the first of ${ranks} is worth ${ranks}, each next one 1 less, and what is not ranked 0`;
