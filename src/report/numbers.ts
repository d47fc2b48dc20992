// Numbers for people. A figure is exact unless it is marked with ≈, and only zero is ever shown as 0.
import { abs, gcd, roundDiv } from '../numbers/integers.js';
import { formatRational, type Rational, rational } from '../numbers/rational.js';
import { counted } from '../problem/fields.js';
import { grouped } from '../problem/size-limits.js';

const SIGNIFICANT_DIGITS = 3;
const LONGEST_FRACTION = 15;

/** `units / 10^places`, written out. */
function decimal(units: bigint, places: number): string {
  const digits = `${abs(units)}`.padStart(places + 1, '0');
  const point = digits.length - places;
  return `${units < 0n ? '-' : ''}${grouped(digits.slice(0, point))}${places > 0 ? '.' : ''}${digits.slice(point)}`;
}

const shifted = ({ num, den }: Rational, places: number): bigint => roundDiv(num * 10n ** BigInt(places), den);

/** The decimal places that show a number exactly, or `null` if its digits never end. */
export function exactPlaces({ den }: Rational): number | null {
  let places = 0;
  for (let rest = den; rest !== 1n; places++) {
    const factor = gcd(rest, 10n);
    if (factor === 1n) return null;
    rest /= factor;
  }
  return places;
}

export const showCount = (count: bigint): string => decimal(count, 0);

/** `leastPlaces` pads with zeros, so that amounts of money line up. */
export function showNumber(value: Rational, leastPlaces = 0): string {
  const exact = exactPlaces(value);
  const leadingZeros = `${value.den}`.length - `${abs(value.num)}`.length;
  const places = Math.max(leastPlaces, exact ?? Math.max(2, leadingZeros + SIGNIFICANT_DIGITS));
  return (exact === null ? '≈' : '') + decimal(shifted(value, places), places);
}

/** How the amounts of one report are written. */
export interface AmountStyle {
  /** The decimal places to pad to: 2 if there are cents anywhere, else 0. */
  readonly places: number;
  /** As the user gave it: "$", "EUR", "kr". */
  readonly currency?: string;
}

export const BARE: AmountStyle = { places: 0 };

/** A worth or a payment: "-$1,200.50", "EUR 1,200", "1,200 kr". Without a currency it is `showNumber`. */
export function showWorth(value: Rational, { places, currency }: AmountStyle): string {
  const shown = showNumber(value, places);
  if (!currency) return shown;
  if (/\p{Sc}$/u.test(currency)) return shown.replace(/\d/, (digit) => currency + digit);
  return /^[A-Z]{3}$/.test(currency) ? `${currency} ${shown}` : `${shown} ${currency}`;
}

/** As `showWorth`, with the fraction too where that is short: `40/3 (≈13.33)`. */
export function showAmount(value: Rational, style = BARE): string {
  const shown = showWorth(value, style);
  const fraction = formatRational(value);
  return exactPlaces(value) === null && fraction.length <= LONGEST_FRACTION ? `${fraction} (${shown})` : shown;
}

/** For a file that is read back: exact, and without separators. */
export const plainDigits = (value: Rational): string =>
  exactPlaces(value) === null ? formatRational(value) : showNumber(value).replaceAll(',', '');

export const magnitude = ({ num, den }: Rational): Rational => ({ num: abs(num), den });

/** To a tenth of a per cent, but "0%" is nothing and "100%" is everything. */
export function showPercent(part: Rational): string {
  const tenths = shifted(part, 3);
  if (part.den === 1n) return `${showCount(100n * part.num)}%`;
  if (tenths === 0n) return 'under 0.1%';
  return tenths === 1000n && part.num < part.den ? 'over 99.9%' : `${decimal(tenths, 1)}%`;
}

/** Undoes `formatRational`, for the exact numbers in results and witnesses. */
export function fromExact(text: string): Rational {
  const [num, den = '1'] = text.split('/');
  return rational(BigInt(num), BigInt(den));
}

export const showCopies = (count: bigint): string => counted(count, 'copy', 'copies');

/** "3 × chair". */
export const showLot = (copies: bigint, item: string): string => `${showCount(copies)} × ${item}`;

/** As `showLot`, but one thing goes by its name alone. */
export const showThings = (copies: bigint, item: string): string => (copies === 1n ? item : showLot(copies, item));
