// A workbook's numbers are binary fractions, of which a spreadsheet shows and keeps 15 decimal digits.
import { DOUBLE_DIGITS, significantDigits } from '../../numbers/parse.js';
import type { Cell } from '../table/cell.js';

export type Content = Omit<Cell, 'row' | 'column'>;

const LONGEST_DOUBLE = 17;
/** The odds that digits which are no such fraction would fit one all the same. */
const CHANCE = 1e-5;

/** The fraction with a small denominator that has these 15 digits, by continued fractions. */
function fractionBehind(nearest: number): string | undefined {
  const size = Math.abs(nearest);
  const slack = 10 ** (Math.floor(Math.log10(size)) + 1 - DOUBLE_DIGITS);
  let [num, den, lastNum, lastDen, rest] = [Math.floor(size), 1, 1, 0, size % 1];
  while (den * den * slack <= CHANCE) {
    if (Math.abs(num / den - size) <= slack) return den === 1 ? undefined : `${nearest < 0 ? '-' : ''}${num}/${den}`;
    const whole = Math.floor(1 / rest);
    [num, den, lastNum, lastDen, rest] = [whole * num + lastNum, whole * den + lastDen, num, den, 1 / rest - whole];
  }
  return undefined;
}

/** `isWorkedOut`: the digits come from a formula or are shown as a fraction or percentage, so that nobody typed them. */
export function storedNumber(digits: string, isWorkedOut: boolean, shownAs?: Cell['shownAs']): Content {
  const nearest = Number(digits);
  // More digits than any double needs were written by a program that meant them.
  if (significantDigits(digits) > LONGEST_DOUBLE || !Number.isFinite(nearest) || nearest === 0)
    return { text: digits, isStoredNumber: true, shownAs };
  const isLarge = Math.abs(nearest) >= 10 ** DOUBLE_DIGITS;
  const text =
    isLarge && /^-?\d+$/.test(digits)
      ? digits
      : `${Number(nearest.toPrecision(isLarge ? LONGEST_DOUBLE : DOUBLE_DIGITS))}`;
  const length = Number.isInteger(nearest) && !isLarge ? 0 : significantDigits(text);
  // The last digits of a rounded fraction may be zeros.
  const fraction = isWorkedOut && !isLarge && length >= DOUBLE_DIGITS - 2 ? fractionBehind(nearest) : undefined;
  const isFull = !fraction && length >= DOUBLE_DIGITS - (isLarge ? 1 : 0);
  const doubt = `${text} may be rounded, as a spreadsheet keeps ${DOUBLE_DIGITS} digits. To keep a long number or a fraction exact, type it after an apostrophe.`;
  return { text: fraction ?? text, isStoredNumber: true, shownAs, doubt: isFull ? doubt : undefined };
}

/** From ISO 8601. It can be a name, but no number. */
export function storedDate(moment: string): Content {
  const text = moment
    .slice(0, 19)
    .replace(/T00:00:00$/, '')
    .replace(/(?<=\d\d:\d\d):00$/, '')
    .replace('T', ' ');
  const fault = 'this is a date or a time, which a spreadsheet makes of entries such as 1/2.';
  return { text, fault: `${fault} Format the cell as a number or as text, and type it again.` };
}

export const storedError = (text: string): Content => ({
  text,
  fault: `the spreadsheet shows the error ${text.slice(0, 20)} here. Mend its formula.`,
});

export const NO_RESULT: Content = {
  text: '=…',
  fault: 'this formula has no saved result. Open the workbook in a spreadsheet and save it.',
};
