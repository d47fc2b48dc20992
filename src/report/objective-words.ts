// What an objective reached, and how far from the best that can be.
import { listed } from '../decide/reasons/words.js';
import type { Alternative } from '../fallback/alternative.js';
import { floorRoot } from '../numbers/integers.js';
import { divide, type Rational, rational, subtract } from '../numbers/rational.js';
import { counted } from '../problem/fields.js';
import { type AmountStyle, BARE, fromExact, magnitude, showAmount, showPercent } from './numbers.js';

/** What each objective measures, which way is better, and whether its figure is a worth. */
const OBJECTIVES: Readonly<Record<string, readonly [measure: string, best: string, isWorth?: true]>> = {
  welfare: ['The total worth of the shares to their holders is', 'largest', true],
  'min-welfare': ['The total worth of the shares to their holders is', 'smallest', true],
  nash: ["The product of the shares' worths to their holders is", 'largest'],
  leximin: ['From the worst off upwards, the shares are worth', 'best', true],
  'min-envy': ['The largest envy is', 'least', true],
  'envy-ratio': ["The lowest ratio of anyone's own share to another, counted up to 1, is", 'highest'],
  'fewest-left': ['The number of things left over is', 'fewest'],
  margin: ['The narrowest margin by which anybody prefers their own share to another is', 'widest', true],
  'least-paid': ['The total that people pay out of their own pockets is', 'least', true],
};

const LONGEST_PRODUCT = 40;
const MILLION = 10n ** 6n;

function productWords([people, product]: readonly string[]): string {
  const { num, den } = fromExact(product);
  const digits = `${num / den}`.length;
  const figure = digits > LONGEST_PRODUCT ? `a number of ${counted(digits, 'digit')}` : showAmount({ num, den });
  return `${figure}, over the ${counted(BigInt(people), 'person', 'people')} who get something of value`;
}

function productGap([people, product]: readonly string[], bound: readonly string[]): string {
  if (bound[0] !== people)
    return `Up to ${counted(BigInt(bound[0]), 'person', 'people')} might get something of value.`;
  const { num, den } = divide(fromExact(bound[1]), fromExact(product));
  const degree = Math.max(1, Number(people));
  const root = floorRoot((num * MILLION ** BigInt(degree)) / den, degree);
  return `At best, the worths could be ${showPercent(rational(root + 1n - MILLION, MILLION))} higher on average.`;
}

function gapWords(name: string, found: Rational, bound: Rational, style: AmountStyle): string {
  const gap = magnitude(subtract(bound, found));
  if (name === 'leximin' && gap.num === 0n) return 'The worst off is proved to be as well off as is possible.';
  const part = found.num === 0n ? '' : ` (${showPercent(divide(gap, magnitude(found)))})`;
  const subject = name === 'leximin' ? 'the worst off' : 'it';
  return `It is proved that ${subject} cannot pass ${showAmount(bound, style)}, so the best is at most ${showAmount(gap, style)}${part} away.`;
}

export function objectiveWords(optimised: NonNullable<Alternative['optimised']>, amounts = BARE): string {
  const { name, value, optimal, bound } = optimised;
  const [measure, best, isWorth] = OBJECTIVES[name] ?? [`The objective ${name} is`, 'best'];
  const style = isWorth ? amounts : BARE;
  const figure =
    name === 'nash' ? productWords(value) : listed(value.map((each) => showAmount(fromExact(each), style)));
  if (optimal) return `${measure} ${figure}: the ${best} possible with these guarantees.`;
  const opening = `${measure} ${figure}: the ${best} found`;
  if (!bound) return `${opening}, but not proved to be the ${best} possible.`;
  return `${opening}. ${name === 'nash' ? productGap(value, bound) : gapWords(name, fromExact(value[0]), fromExact(bound[0]), style)}`;
}
