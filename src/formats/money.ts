// Money from a file and from flags. The two are put together before either is checked, since `--unit` bears on both.
import { formatRational, type Rational, subtract, ZERO } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import { counted, FieldError, isFields, quoted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { NumberReader, readNumber } from '../problem/number-fields.js';
import { readLimits } from '../problem/read-limits.js';
import { CENT, readMoney } from '../problem/read-money.js';
import type { InstanceJson } from './instance-json.js';
import { NameIndex } from './names.js';
import type { ReadOptions } from './options.js';
import { isAmbiguous, spellingOf } from './spelling.js';
import { Term } from './term.js';

/** What a file says of money, not yet checked. */
export interface GivenMoney {
  /** As the key `money` of an instance. */
  readonly fields?: unknown;
  /** By agent; `undefined` where the default holds. */
  readonly canPay?: readonly (string | null | undefined)[];
  readonly rent?: string;
}

/** What to ask for, unless the user says otherwise. */
export interface Defaults {
  readonly objective?: string;
  readonly efficient?: string[];
}

const FLAGS = { cash: '--cash', unit: '--unit', canPay: '--can-pay', salePrices: '--sale-price' };

export const saysNoLimit = (text: string): boolean => /^(∞|any|unlimited|no limit)$/i.test(text);

export const hasMoneyFlags = ({ cash, unit, canPay, salePrice, rent }: ReadOptions): boolean =>
  [cash, unit, canPay, salePrice, rent].some((text) => text !== undefined);

function amountIn(term: Term, text: string, { decimal, unit }: ReadOptions): Rational {
  const spelling = spellingOf(text.trim());
  if (!spelling || !isAmbiguous(spelling)) return term.number(text, 'value');
  // Money seldom has three decimal places.
  if (decimal || unit || text.includes(',')) return term.number(spelling[decimal ?? 'point'] ?? text, 'value');
  return term.refuse(
    `${quoted(text)} could be ${spelling.comma}. Leave out the thousands separator, or pass --decimal.`,
  );
}

function singleAmount(flag: string, text: string | undefined, options: ReadOptions): Rational | undefined {
  return text === undefined ? undefined : amountIn(new Term(flag, text, '42000.50'), text, options);
}

/** `null` for no limit or no sale, and `undefined` for whoever is not named. */
function amountsByName(term: Term, index: NameIndex, options: ReadOptions): (string | null | undefined)[] {
  const only = term.entries.join(',');
  const isOneAmount =
    /^\D?\d{1,3}(,\d{3})+(\.\d+)?$/.test(only) && (/,0/.test(only) || term.entries.length !== index.names.length);
  const texts = isOneAmount ? index.names.map(() => only) : term.byName(index);
  return texts.map((text) =>
    text === undefined
      ? undefined
      : saysNoLimit(text) || /^(-|none|null)$/i.test(text)
        ? null
        : formatRational(amountIn(term, text, options)),
  );
}

/** Everyone gets one room. Rooms that are over stay empty, which `complete` would not allow. */
function asRentSplit(instance: Instance): { instance: Instance; defaults: Defaults } {
  const [rooms, tenants] = [instance.counts.reduce((sum, count) => sum + count, 0n), instance.agents.length];
  if (rooms < tenants) {
    const mend = 'Give a room that is shared a count of 2, or enter a couple as one person.';
    throw new InputError(
      `The rent is for one room each, but there are ${counted(rooms, 'room')} for ${tenants} people. ${mend}`,
    );
  }
  const housed = { ...instance, capacities: instance.agents.map(() => 1n) };
  if (rooms === BigInt(tenants)) return { instance: housed, defaults: { objective: 'leximin' } };
  const limits = [
    ...instance.limits,
    ...readLimits([{ name: 'a room each', atLeast: 1 }], instance, new NumberReader()),
  ];
  return { instance: { ...housed, limits }, defaults: { objective: 'leximin', efficient: ['pareto'] } };
}

/** Throws a `FieldError` for what is wrong with the file's own amounts. */
export function withMoney(
  instance: Instance,
  given: GivenMoney,
  options: ReadOptions,
): { instance: Instance; defaults: Defaults } {
  const { agents, items } = instance;
  const axes = [{ noun: 'agent', length: agents.length } as const, { noun: 'item', length: items.length } as const];
  const read = (fields: unknown) => readMoney(fields, axes, new NumberReader());
  if (given.fields != null && !isFields(given.fields)) read(given.fields);
  const fields = { ...(given.fields as object | undefined) } as Record<string, unknown>;
  const rent =
    singleAmount('--rent', options.rent, options) ??
    (given.rent === undefined ? undefined : readNumber(given.rent, ['money', 'cash']));
  if (rent && rent.num < 0n) throw new InputError('--rent: the rent cannot be negative. Give what is paid in all.');
  const cash = singleAmount('--cash', options.cash, options);
  if (cash) fields.cash = formatRational(cash);
  if (rent)
    fields.cash = formatRational(
      subtract(fields.cash == null ? ZERO : readNumber(fields.cash, ['money', 'cash']), rent),
    );
  const unit = singleAmount('--unit', options.unit, options);
  if (unit) fields.unit = formatRational(unit);
  const flagged = (flag: string, text: string | undefined, example: string, index: NameIndex) =>
    text === undefined ? [] : amountsByName(new Term(flag, text, example), index, options);
  const prices = flagged(FLAGS.salePrices, options.salePrice, 'house=290000,car=7500', new NameIndex(items, 'item'));
  const budgets = flagged(FLAGS.canPay, options.canPay, 'any, or Ann=150000,Ben=0', new NameIndex(agents, 'agent'));
  const listed = fields.salePrices ?? items.map(() => null);
  if (Array.isArray(listed))
    fields.salePrices = listed.map((price, item) => (prices[item] === undefined ? price : prices[item]));
  try {
    const usual = read(fields).canPay.map((amount) => amount && formatRational(amount));
    const canPay = usual.map((amount, agent) =>
      [budgets[agent], given.canPay?.[agent], amount].find((each) => each !== undefined),
    );
    const priced = { ...instance, money: read({ ...fields, canPay }) };
    return rent ? asRentSplit(priced) : { instance: priced, defaults: {} };
  } catch (error) {
    if (!(error instanceof FieldError)) throw error;
    const [, key, at] = error.path as [string, keyof typeof FLAGS, number];
    const isFlags =
      { cash: cash ?? options.rent, unit, canPay: budgets[at], salePrices: prices[at] }[key] !== undefined;
    throw isFlags ? new InputError(`${key === 'cash' && !cash ? '--rent' : FLAGS[key]}: ${error.fault}`) : error;
  }
}

/** For an editor: a table's money with its cells as they were written. */
export function withDraftMoney(json: InstanceJson, { fields, canPay, rent }: GivenMoney): InstanceJson {
  const { cash: given, salePrices } = fields as { cash: string; salePrices?: (string | null)[] };
  const cash = subtract(readNumber(given, ['cash']), readNumber(rent ?? 0, ['rent']));
  const usual = cash.num < 0n && !salePrices?.some(Boolean) ? null : '0';
  const budgets = json.agents.map((_, agent) => (canPay?.[agent] === undefined ? usual : canPay[agent]));
  const money = { cash: formatRational(cash), unit: formatRational(CENT), canPay: budgets, salePrices };
  return { ...json, money, ...(rent !== undefined && { capacities: json.agents.map(() => '1') }) };
}
