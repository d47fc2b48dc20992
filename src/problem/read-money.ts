import { divide, type Rational, rational, ZERO } from '../numbers/rational.js';
import { type Axis, FieldError, type Read, readEach, shown } from './fields.js';
import type { Money } from './instance.js';
import type { NumberReader } from './number-fields.js';
import { readKeys } from './references.js';

const KEYS = ['cash', 'unit', 'canPay', 'salePrices'];
export const CENT = rational(1n, 100n);

const isAny = (value: unknown): boolean => typeof value === 'string' && value.trim().toLowerCase() === 'any';

export function readMoney(value: unknown, [byAgent, byItem]: readonly Axis[], numbers: NumberReader): Money {
  const fields = readKeys(value, ['money'], KEYS, '{"cash": 42000, "canPay": "any"}');
  const unit = fields.unit == null ? CENT : numbers.amount(fields.unit, ['money', 'unit']);
  if (unit.num <= 0n) {
    const mend = 'Give the smallest amount that can change hands, such as 0.01 or 1.';
    throw new FieldError(['money', 'unit'], `the unit must be above 0, but is ${shown(fields.unit)}. ${mend}`);
  }
  const readAmount: Read<Rational> = (entry, path) => {
    const amount = numbers.amount(entry, path);
    if (divide(amount, unit).den === 1n) return amount;
    const fault = `${shown(entry)} is not a multiple of the unit, ${shown(fields.unit ?? 0.01)}.`;
    throw new FieldError(path, `${fault} Round it, or give a smaller unit.`);
  };
  const notNegative =
    (noun: string, mend: string): Read<Rational | null> =>
    (entry, path) => {
      const amount = entry == null ? null : readAmount(entry, path);
      if (!amount || amount.num >= 0n) return amount;
      throw new FieldError(path, `${noun} cannot be negative, but is ${shown(entry)}. ${mend}`);
    };
  const readPrice = notNegative('a sale price', 'Write 0 or more, or null for what cannot be sold.');
  const readFigure = notNegative('what someone can pay', 'Write 0 or more, or "any" for no limit.');
  const readBudget: Read<Rational | null> = (entry, path) => (isAny(entry) ? null : readFigure(entry, path));

  const cash = fields.cash == null ? ZERO : readAmount(fields.cash, ['money', 'cash']);
  const unpriced = Array(byItem.length).fill(null);
  const salePrices = readEach(fields.salePrices ?? unpriced, ['money', 'salePrices'], byItem, readPrice);
  const budgets = fields.canPay ?? (cash.num < 0n && salePrices.every((price) => price === null) ? 'any' : 0);
  const canPay = Array.isArray(budgets)
    ? readEach(budgets, ['money', 'canPay'], byAgent, readBudget)
    : Array(byAgent.length).fill(readBudget(budgets, ['money', 'canPay']));
  return { cash, unit, canPay, salePrices };
}
