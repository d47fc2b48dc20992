import { bitLength, lcm } from '../numbers/integers.js';
import { DOUBLE_DIGITS, type NumberFault, parseRational, significantDigits } from '../numbers/parse.js';
import { type Rational, rational } from '../numbers/rational.js';
import { FieldError, type Path, shown } from './fields.js';
import { grouped, SIZE_LIMITS } from './size-limits.js';

const FAULTS: Record<NumberFault, string> = {
  'not-a-number': 'is not a number. Write an integer, a decimal or a fraction, such as 12, 12.5 or 40/3.',
  'zero-denominator': 'divides by zero. Give the fraction another denominator.',
  'too-many-digits': `has more than the limit of ${grouped(SIZE_LIMITS.digits)} digits. Round it, or use a larger unit.`,
  'exponent-too-large': `has an exponent beyond the limit of ±${grouped(SIZE_LIMITS.exponent)}. Use another unit.`,
};

function digitsOf(value: bigint): number {
  const size = Math.abs(Number(value));
  if (size < 10) return 1;
  return Math.floor(((size < 2 ** 32 ? 32 - Math.clz32(size) : bitLength(value)) - 1) * Math.log10(2)) + 1;
}

/** Large tables are mostly small whole numbers, and sharing them spares most of the memory. */
const COMMON = Array.from({ length: 256 }, (_, whole) => rational(BigInt(whole)));

export function readNumber(value: unknown, path: Path): Rational {
  const common = (typeof value === 'number' || typeof value === 'bigint') && COMMON[Number(value)];
  if (common) return common;
  if (typeof value === 'bigint' && digitsOf(value) <= SIZE_LIMITS.digits) return rational(value);
  if (typeof value === 'bigint') throw new FieldError(path, `this number ${FAULTS['too-many-digits']}`);
  if (Number.isSafeInteger(value)) return rational(BigInt(value as number));
  if (Number.isInteger(value) && significantDigits(`${value}`) > DOUBLE_DIGITS) {
    throw new FieldError(path, `${value} is too long for a JavaScript number to be exact. Pass a bigint or a string.`);
  }
  const isReadable = typeof value === 'string' || typeof value === 'number';
  const parsed = isReadable ? parseRational(`${value}`.trim()) : 'not-a-number';
  if (typeof parsed === 'string') throw new FieldError(path, `${shown(value)} ${FAULTS[parsed]}`);
  return parsed;
}

/** Reads the numbers of one document, and refuses them once they are together too long to work with. */
export class NumberReader {
  private digits = 0;
  private values = 0;
  private denominator = 1n;
  private denominatorDigits = 0;

  amount(value: unknown, path: Path): Rational {
    const number = readNumber(value, path);
    this.digits += digitsOf(number.num);
    if (number.den !== 1n && this.denominator % number.den !== 0n) {
      this.denominator = lcm(this.denominator, number.den);
      this.denominatorDigits = digitsOf(this.denominator) - 1;
    }
    if (this.denominatorDigits > SIZE_LIMITS.digits) {
      const fault = `the common denominator of the fractions passes the limit of ${grouped(SIZE_LIMITS.digits)} digits here.`;
      throw new FieldError(path, `${fault} Round them to decimals.`);
    }
    if (this.digits + this.values * this.denominatorDigits > SIZE_LIMITS.totalDigits) {
      const fault = `written out in full, the numbers pass the limit of ${grouped(SIZE_LIMITS.totalDigits)} digits here.`;
      throw new FieldError(path, `${fault} Round them, or use another unit.`);
    }
    return number;
  }

  readonly value = (value: unknown, path: Path): Rational => {
    this.values++;
    return this.amount(value, path);
  };

  readonly entitlement = (value: unknown, path: Path): Rational => {
    const share = this.amount(value, path);
    if (share.num > 0n) return share;
    const mend = 'Give a share such as 1, 2 or 1/4, or leave this agent out.';
    throw new FieldError(path, `an entitlement must be positive, but is ${shown(value)}. ${mend}`);
  };

  readonly copies = (value: unknown, path: Path): bigint => {
    const { num, den } = this.amount(value, path);
    if (num < 0n) {
      const mend = 'Write 0 or more; for a chore or a debt, make the value negative instead.';
      throw new FieldError(path, `a count of copies cannot be negative, but is ${shown(value)}. ${mend}`);
    }
    if (den !== 1n) {
      const mend = 'Copies cannot be split: round it, or count in a smaller unit.';
      throw new FieldError(path, `a count of copies must be a whole number, but is ${shown(value)}. ${mend}`);
    }
    return num;
  };

  /** `null` for no bound. */
  readonly bound = (value: unknown, path: Path): bigint | null => (value == null ? null : this.copies(value, path));
}
