// A division among many people, in a few lines.
import { listed } from '../decide/reasons/words.js';
import { sum } from '../numbers/integers.js';
import { compare, divide, type Rational, rational } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import { counted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import type { Division } from './division.js';
import { envyWords } from './division-words.js';
import { magnitude, showCount, showLot, showPercent, showWorth } from './numbers.js';
import type { Entry } from './report.js';

/** A report on more people than this opens with a summary, and a terminal shows no more than that. */
export const MOST_PEOPLE_IN_FULL = 30;

const MOST_NAMED = 3;
const TOP_CHOICES = 3;

const outOf = (part: number | bigint, whole: number | bigint): string =>
  `${showCount(BigInt(part))} of ${showCount(BigInt(whole))} (${showPercent(rational(BigInt(part), BigInt(whole)))})`;

/** How many of the things open to somebody they prefer to the best that they get. `Infinity` if they get nothing. */
function rankOfBest({ values, counts, atMost }: Instance, bundle: readonly bigint[], agent: number): number {
  const own = values[agent];
  const held = own.filter((_, item) => bundle[item] > 0n);
  if (held.length === 0) return Infinity;
  const best = held.reduce((leader, value) => (compare(value, leader) > 0 ? value : leader));
  return own.filter((value, item) => counts[item] > 0n && atMost[agent][item] !== 0n && compare(value, best) > 0)
    .length;
}

function choiceWords(instance: Instance, allocation: Allocation): string {
  const ranks = allocation.map((bundle, agent) => rankOfBest(instance, bundle, agent));
  const [first, top, any] = [1, TOP_CHOICES, Infinity].map((most) => ranks.filter((rank) => rank < most).length);
  const near =
    top > first && instance.items.length > TOP_CHOICES ? `, and ${showCount(BigInt(top))} one of their top three` : '';
  const none = ranks.length - any;
  const empty = none > 0 ? ` ${counted(none, 'person gets', 'people get')} nothing.` : '';
  return `${outOf(first, ranks.length)} get a first choice${near}.${empty}`;
}

function worstOffWords(division: Division): string {
  const { people, isWeighted } = division;
  const ranked = people
    .map(({ name, worth, entitlement }) => ({ name, worth, level: divide(worth, entitlement) }))
    .sort((left, right) => compare(left.level, right.level));
  const worst = ranked.filter(({ level }) => compare(level, ranked[0].level) === 0).map(({ name }) => name);
  const names =
    worst.length > MOST_NAMED + 1
      ? [...worst.slice(0, MOST_NAMED), `${showCount(BigInt(worst.length - MOST_NAMED))} more`]
      : worst;
  const [least, middle, most] = [0, ranked.length >> 1, ranked.length - 1].map((at) =>
    showWorth(ranked[at].worth, division),
  );
  const measure = isWeighted ? ' (ranked by worth for their entitlement)' : '';
  return `${listed(names)}, with ${least} in their own values. The middle person has ${middle}, and the best off ${most}${measure}.`;
}

function leftOverWords({ counts }: Instance, { leftOver }: Division): string {
  if (leftOver.length === 0) return 'Nothing.';
  const largest = leftOver.toSorted((left, right) => Number(right.copies - left.copies)).slice(0, MOST_NAMED);
  const lots = listed(largest.map(({ item, copies }) => showLot(copies, item)));
  return `${outOf(sum(leftOver.map(({ copies }) => copies)), sum(counts))}${leftOver.length > MOST_NAMED ? ', above all' : ':'} ${lots}.`;
}

function envySummary(division: Division): Entry {
  const { envies, people } = division;
  if (envies.length === 0)
    return {
      label: 'Envy',
      text: people.some(({ isUnsure }) => isUnsure)
        ? 'None was found.'
        : division.isFeasible
          ? 'Nobody envies what they could take.'
          : 'Nobody envies anybody.',
    };
  const envious = outOf(new Set(envies.map(({ agent }) => agent)).size, people.length);
  return {
    mark: 'no',
    label: 'Envy',
    text: `${envious} envy somebody. The largest: ${envyWords(division, envies[0])}`,
  };
}

function moneySummary(division: Division): Entry[] {
  if (!division.settlement) return [];
  const sides = (['pay', 'receive'] as const).flatMap((verb) => {
    const amounts = division.people.flatMap(({ money }) =>
      (verb === 'pay' ? money.num < 0n : money.num > 0n) ? magnitude(money) : [],
    );
    const show = (at: number): string => showWorth(amounts.sort(compare).at(at) as Rational, division);
    return amounts.length > 0 ? `${showCount(BigInt(amounts.length))} ${verb} from ${show(0)} to ${show(-1)}` : [];
  });
  return [{ label: 'Money', text: `${sides.join(', and ') || 'None changes hands'}.` }];
}

export const summaryEntries = (instance: Instance, allocation: Allocation, division: Division): Entry[] => [
  { label: 'First choices', text: choiceWords(instance, allocation) },
  { label: 'Worst off', text: worstOffWords(division) },
  { label: 'Left over', text: leftOverWords(instance, division) },
  ...moneySummary(division),
  envySummary(division),
];
