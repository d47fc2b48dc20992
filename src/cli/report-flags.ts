// The flags that shape what is printed and written, and change no result.
import { InvalidArgumentError, Option } from 'commander';
import type { Particulars } from '../report/report.js';

export interface ReportFlags extends Omit<Particulars, 'fingerprints'> {
  readonly full?: boolean;
}

const LONGEST_CURRENCY = 12;

function currencyName(text: string): string {
  if (text.trim().length > LONGEST_CURRENCY || /\d/.test(text))
    throw new InvalidArgumentError("Give a sign, a code or a word, such as '$', EUR or kr.");
  return text.trim();
}

export const currencyFlag = (): Option =>
  new Option('--currency <sign>', "show amounts in a currency: '$', EUR, kr").argParser(currencyName);

export const fullFlag = (): Option => new Option('--full', "print everybody's share, however many people there are");

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** "5 March 2027", which reads the same in every country. */
export function today(): string {
  const now = new Date();
  return `${now.getDate()} ${MONTHS[now.getMonth()]} ${now.getFullYear()}`;
}
