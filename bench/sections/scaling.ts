import { namedRandom, uniformBigInt } from '../../src/experiments/generators/distributions.js';
import type { NumberInput } from '../../src/problem/instance.js';
import { allCases, type Case, changed, generated, type Settings } from '../cases.js';
import { printParagraph } from '../output.js';
import { printVariants } from './variants.js';

const FAMILIES = ['portfolio', 'market-price', 'ratings', 'trucks'];
const POWERS_OF_TEN = [0n, 6n, 18n, 60n];
const STUDENTS = [
  [100, 1000],
  [400, 4000],
];

/** Without the remainders, a multiple of an answer would be an answer. */
function scaled(tried: Case, power: bigint): Case {
  const { counts, capacities } = tried.instance;
  const [factor, random] = [10n ** power, namedRandom(tried.id, Number(power))];
  const times = (count: NumberInput): string => `${BigInt(count) * factor + uniformBigInt(random, [0n, factor - 1n])}`;
  return changed(tried, {
    counts: counts.map(times),
    capacities: capacities?.map((most) => most && `${BigInt(most) * factor}`),
  });
}

export async function scaling(settings: Settings): Promise<void> {
  const groups = FAMILIES.map((family) => {
    const cases = allCases(settings, (name) => name === family);
    return POWERS_OF_TEN.map((power) => ({
      name: `${family} × 10^${power}`,
      cases: cases.map((tried) => scaled(tried, power)),
    }));
  });
  printParagraph(
    'Counts and capacities are multiplied by the factor, and each count gets a random remainder below it.',
  );
  await printVariants('instances', groups, settings.timeLimit);
}

export async function students(settings: Settings): Promise<void> {
  const courses = (count: number) => ({
    name: `${count}`,
    cases: generated('courses', settings, { agents: [count, count] }),
  });
  await printVariants(
    'students',
    STUDENTS.map((counts) => counts.map(courses)),
    settings.timeLimit,
  );
}

/** The same estate, with every amount scaled so that its largest value is about `largest`. */
function priced(tried: Case, largest: number, unit: string): Case {
  const { values, money = {} } = tried.instance;
  const factor = largest / Math.max(...values.flat().map(Number));
  const scale = (amount: unknown): number => Math.round(Number(amount) * factor);
  const scaleAll = (amounts: unknown) =>
    Array.isArray(amounts) ? amounts.map((amount) => amount && scale(amount)) : undefined;
  return changed(tried, {
    values: values.map((row) => row.map(scale)),
    money: { unit, cash: scale(money.cash), canPay: scaleAll(money.canPay), salePrices: scaleAll(money.salePrices) },
  });
}

export async function cents(settings: Settings): Promise<void> {
  const groups = ['buyout', 'rent'].map((family) => {
    const cases = allCases(settings, (name) => name === family);
    return [
      { name: `${family}, whole units on a thousand`, cases: cases.map((tried) => priced(tried, 1e3, '1')) },
      { name: `${family}, cents on a billion`, cases: cases.map((tried) => priced(tried, 1e9, '0.01')) },
    ];
  });
  await printVariants('instances', groups, settings.timeLimit);
}
