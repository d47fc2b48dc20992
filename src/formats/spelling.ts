// Numbers as people type them and spreadsheets print them, rewritten in the plain form that `parseRational` reads.
import { SIZE_LIMITS } from '../problem/size-limits.js';
import type { Decimal } from './options.js';

/** The plain form under each decimal mark with which the text makes sense: at least one. */
export interface Spelling extends Readonly<Partial<Record<Decimal, string>>> {
  readonly currency?: string;
  readonly isPercentage?: boolean;
}

const CODES =
  'USD|EUR|GBP|CHF|JPY|CNY|RMB|CAD|AUD|NZD|INR|SEK|NOK|DKK|PLN|CZK|HUF|BRL|MXN|ZAR|RUB|KRW|SGD|HKD|ILS|TRY|RON|UAH';
const CURRENCY = new RegExp(
  `[A-Z]{0,2}\\$|\\p{Sc}|${CODES}|euros?|kr\\.?|S?Fr\\.?|Rs\\.?|zł|Kč|Ft|руб\\.?|円|元|원|грн\\.?|лв\\.?|lei|TL|Rp\\.?`,
  'iu',
);
const PLAIN = /^-?\d+$/;
const WITH_CENTS = /^-?\d{1,15}\.\d\d?$/;
const SIGNED = /^(?:\( ?(?<bracketed>[^()]*?) ?\)|- ?(?<after>.*)|(?<before>.*\d) ?-|\+? ?(?<positive>.*))$/s;
const DIGITS: Record<Decimal, RegExp> = {
  point: /^(?=\.?\d)(\d*|[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*|[1-9]\d?(?:,\d\d)+,\d{3})(?:\.(\d*))?(e[+-]?\d+)?$/i,
  comma: /^(?=,?\d)(\d*|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(\d+))?(e[+-]?\d+)?$/i,
};
/** A fraction of two longest numbers, with their thousands separators. */
const LONGEST = 3 * SIZE_LIMITS.digits;

/** Arabic, Persian, Devanagari and Thai: each script's zero ends in a hexadecimal 0 or 6. */
const OTHER_DIGITS = /[٠-٩۰-۹०-९๐-๙]/g;
const westernDigit = (digit: string): string => String((digit.charCodeAt(0) - (/[०-९]/.test(digit) ? 6 : 0)) % 16);

// Not NFKC as a whole, which would turn 1½ into 11/2 and 10² into 102.
const tidied = (text: string): string =>
  text
    .replace(/[\uff01-\uff5e]|^[¼-¾⅐-⅞]$/g, (character) => character.normalize('NFKC'))
    .replace(/[\u200b-\u200f\u202a-\u202e]/g, '')
    .replace(/[−‐-—]/g, '-')
    .replace(OTHER_DIGITS, westernDigit)
    .replace(/٫/g, '.')
    .replace(/⁄/g, '/')
    .replace(/[’ʼ٬]/g, "'")
    .replace(/\s+/g, ' ');

function plainForm(digits: string, decimal: Decimal, isPercentage: boolean): string | undefined {
  if (/^\d+ ?\/ ?\d+$/.test(digits)) return isPercentage ? `${digits}00` : digits;
  const [isNumber, whole, separator, decimals, exponent = ''] = DIGITS[decimal].exec(digits) ?? [];
  if (!isNumber || (exponent && (isPercentage || separator))) return undefined;
  return `${whole.replace(/\D/g, '') || 0}${decimals ? `.${decimals}` : ''}${isPercentage ? 'e-2' : exponent}`;
}

/** `undefined` if the text is no number under either decimal mark. */
export function spellingOf(text: string): Spelling | undefined {
  if (PLAIN.test(text)) return { point: text, comma: text };
  if (WITH_CENTS.test(text)) return { point: text };
  if (text.length > LONGEST || /^[A-Za-z ]*$/.test(text) || !/\p{N}/u.test(text)) return undefined;
  const tidy = tidied(text);
  const currency = CURRENCY.exec(tidy)?.[0];
  const [before, after = ''] = currency ? tidy.split(currency, 2) : [tidy];
  const isCurrencyMisplaced = /\d/.test(before) && /\d/.test(after);
  if (isCurrencyMisplaced || before.length + (currency ?? '').length + after.length < tidy.length) return undefined;
  // "12,-" is twelve with no cents.
  const amount = (before.trim() + after.trim()).replace(/(?<=\d)[.,:]--?$/, '');
  const { bracketed, after: minus, before: trailing, positive } = SIGNED.exec(amount)?.groups ?? {};
  const unsigned = positive ?? bracketed ?? minus ?? trailing;
  const isPercentage = unsigned.endsWith('%');
  const digits = isPercentage ? unsigned.slice(0, -1).trimEnd() : unsigned;
  const [point, comma] = (['point', 'comma'] as const).map((decimal) => {
    const plain = plainForm(digits, decimal, isPercentage);
    return plain && positive === undefined ? `-${plain}` : plain;
  });
  return point || comma ? { point, comma, currency, isPercentage } : undefined;
}

/** The currency that a heading names: "Amount ($)", "Betrag in EUR". */
export const currencyIn = (heading: string): string | undefined =>
  heading
    .split(/[\s()[\],/]+/)
    .find((word) => /\p{Sc}/u.test(word) || (word !== '' && CURRENCY.exec(word)?.[0] === word));

/** Nothing, or the dash with which accountants write nothing. */
export const isBlank = (text: string): boolean => /^(?:\p{Sc}\s*)?(?:[-−–—]\s*\p{Sc}?)?$/u.test(text);

export const isAmbiguous = ({ point, comma }: Spelling): boolean => Boolean(point && comma && point !== comma);

/** The decimal mark that a number shows its writer to use, if it makes sense under only one. */
export const decimalShown = ({ point, comma }: Spelling): Decimal | undefined =>
  point && comma ? undefined : point ? 'point' : 'comma';
