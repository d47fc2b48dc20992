import { commonDenominator, divide, type Rational, scaleToIntegers } from '../numbers/rational.js';
import type { Instance, Money } from './instance.js';
import { raisedValues } from './raised-values.js';
import { writeBounds, writeCapacities, writeCounts } from './terms/copies.js';
import { writeLimits } from './terms/limits.js';
import { writeMoney } from './terms/money.js';
import type { Load, Terms } from './terms/terms.js';
import { TermsWriter } from './terms/writer.js';

/** An instance's money, in whole units. */
export interface Purse {
  /** The type that stands for money, which is the last. Its count is the cash. */
  readonly item: number;
  /** What one unit is worth, on the scale of the problem's values. */
  readonly unitValue: bigint;
  readonly canPay: readonly (bigint | null)[];
  readonly salePrices: readonly (bigint | null)[];
}

/** An instance in whole numbers, together with what counts as admissible. */
export interface Problem {
  readonly instance: Instance;
  readonly agentCount: number;
  /** With money, one more than the instance has. */
  readonly itemCount: number;
  readonly counts: readonly bigint[];
  /** The instance's values times `scale`. One scale serves all agents, so sums across agents keep their meaning. */
  readonly values: readonly (readonly bigint[])[];
  readonly scale: bigint;
  /** In the ratios of the instance's entitlements. */
  readonly entitlements: readonly bigint[];
  /** Whether an admissible allocation hands out every copy that is not sold. */
  readonly complete: boolean;
  readonly money: Purse | null;
  readonly terms: Terms;
  /** Whether any term but the counts restricts the allocation. */
  readonly isRestricted: boolean;
}

type Numbers = Omit<Problem, 'complete' | 'terms' | 'isRestricted'>;

const inUnits = ({ unit }: Money, amount: Rational): bigint => divide(amount, unit).num;

function inWholeNumbers(instance: Instance): Numbers {
  const { money } = instance;
  const rows = money ? raisedValues(instance).map((row) => [...row, money.unit]) : instance.values;
  const scale = commonDenominator(rows.map((row) => ({ num: 1n, den: commonDenominator(row) })));
  const values = rows.map((row) => scaleToIntegers(row, scale));
  return {
    instance,
    agentCount: rows.length,
    itemCount: rows[0].length,
    counts: money ? [...instance.counts, inUnits(money, money.cash)] : instance.counts,
    values,
    scale,
    entitlements: scaleToIntegers(instance.entitlements),
    money: money && {
      item: instance.items.length,
      unitValue: values[0][instance.items.length],
      canPay: money.canPay.map((budget) => budget && inUnits(money, budget)),
      salePrices: money.salePrices.map((price) => price && inUnits(money, price)),
    },
  };
}

export function compile(numbers: Numbers, complete: boolean): Problem {
  const { instance, money } = numbers;
  const terms = new TermsWriter(numbers.agentCount, numbers.itemCount);
  writeBounds(terms, instance);
  writeCounts(terms, instance, complete);
  const countRows = terms.rows.length;
  writeCapacities(terms, instance);
  writeLimits(terms, instance);
  if (money) writeMoney(terms, numbers, money);
  const isBounded = terms.least.some((least) => least !== 0n) || terms.most.some((most) => most !== null);
  return { ...numbers, complete, terms, isRestricted: isBounded || terms.rows.length > countRows };
}

/** One call asks many questions of one instance, and compiling a large one takes a while. */
const compiled = new WeakMap<Instance, Problem[]>();

export function toProblem(instance: Instance, complete: boolean): Problem {
  const known = compiled.get(instance) ?? [];
  const problem =
    known.find((other) => other.complete === complete) ?? compile(known[0] ?? inWholeNumbers(instance), complete);
  if (!known.includes(problem)) compiled.set(instance, [...known, problem]);
  return problem;
}

export const hasOnlyGoods = (problem: Problem): boolean =>
  problem.values.every((row) => row.every((value) => value >= 0n));

/** Whether some bundle may fit one agent and not another. */
export function hasUnequalLimits({ terms, itemCount }: Problem): boolean {
  const [first] = terms.loads;
  const isSame = (load: Load, other: Load): boolean =>
    load === other || (load.most === other.most && load.items === other.items && load.sizes === other.sizes);
  return (
    terms.most.some((most, cell) => most !== terms.most[cell % itemCount]) ||
    terms.loads.some(
      (loads) => loads.length !== first.length || loads.some((load, place) => !isSame(load, first[place])),
    )
  );
}
