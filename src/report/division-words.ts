// What a share is worth to its holder, and why they would or would not swap it.
import { listed } from '../decide/reasons/words.js';
import { compare, divide, formatRational, multiply, ONE, type Rational, subtract, ZERO } from '../numbers/rational.js';
import type { Division, Envy, Person } from './division.js';
import { exactPlaces, magnitude, showCount, showNumber, showPercent, showThings, showWorth } from './numbers.js';
import type { Entry } from './report.js';
import { possessive } from './user-text.js';
import type { Comparison } from './views.js';

const listOfLots = (lots: Division['leftOver']): string =>
  lots.map(({ item, copies }) => showThings(copies, item)).join(', ') || 'nothing';

/** "house, 3 × chair". */
export const thingsOf = ({ holdings }: Person): string => listOfLots(holdings);

/** What envy means in this division, where it is not the plain kind. */
export function feasibleWords({ isFeasible, people }: Division): string[] {
  if (!isFeasible) return [];
  const unsure = people.some(({ isUnsure }) => isUnsure)
    ? ' The best such part is hard to find here, so envy may be somewhat larger than is shown.'
    : '';
  return [
    `Envy here counts only what a person could really take: their own share is compared with the best part of another's that their limits allow.${unsure}`,
  ];
}

/** "Worth 1,200 to Ann: 41.4% of the whole." It adds the entitlement, where those differ. */
export function worthWords(person: Person, division: Division): string {
  const { name, worth, money, total, share, entitlement } = person;
  const show = (amount: Rational): string => showWorth(amount, division);
  if (division.settlement?.isRent) {
    const rent = `${show(magnitude(worth))} ${worth.num < 0n ? 'less' : 'more'} than`;
    return `Worth ${show(subtract(worth, money))} to ${name}: ${worth.num === 0n ? 'the same as' : rent} the rent.`;
  }
  const opening = `Worth ${show(worth)} to ${name}${money.num === 0n ? '' : ', the money included'}`;
  if (share === null)
    return `${opening}, where a proportional share of everything would be worth ${show(multiply(total, entitlement))}.`;
  const entitled = division.isWeighted ? ` (entitlement: ${showPercent(entitlement)})` : '';
  return `${opening}: ${showPercent(share)} of the whole${total.num < 0n ? ' burden' : ''}${entitled}.`;
}

/** What envy is a part of: the larger of the two figures that are compared. A room less its rent is near 0, so there it is the rent. */
function envyBase({ settlement }: Division, { worth }: Person, { scaled }: Comparison) {
  if (settlement?.isRent) return { of: 'rent', amount: settlement.cash } as const;
  const isOfBurden = compare(magnitude(scaled), magnitude(worth)) < 0;
  return isOfBurden ? ({ of: 'burden', amount: worth } as const) : ({ of: 'share', amount: scaled } as const);
}

export const envyPart = (division: Division, person: Person, comparison: Comparison): Rational =>
  divide(comparison.envy, magnitude(envyBase(division, person, comparison).amount));

/** "12.5% of the whole rent". The caller has the words for the person's own burden and for the other's share. */
function envyShare(division: Division, person: Person, comparison: Comparison, burden: string, share: string): string {
  const whole = { rent: 'the whole rent', burden, share }[envyBase(division, person, comparison).of];
  return `${showPercent(envyPart(division, person, comparison))} of ${whole}`;
}

export function envyWords(division: Division, envy: Envy): string {
  const [person, other] = [division.people[envy.agent], division.people[envy.other]];
  const scaled = division.isWeighted ? ', allowing for their entitlements' : '';
  const then = compare(envy.scaled, envy.worth) === 0 ? '' : 'then ';
  const share = envy.part
    ? `what ${person.name} could take of that share`
    : `what ${possessive(other.name)} share is ${then}worth to ${person.name}`;
  const part = envyShare(division, person, envy, `${possessive(person.name)} own burden`, share);
  return `${person.name} envies ${other.name} by ${envy.part?.isBest === false ? 'at least ' : ''}${showWorth(envy.envy, division)}${scaled}: ${part}.`;
}

function worthClause(division: Division, { name }: Person, other: Person, { worth, part }: Comparison): string {
  const show = (amount: Rational): string => showWorth(amount, division);
  if (part) {
    const best = part.isBest ? 'at best' : 'as the best found';
    return `Of ${possessive(other.name)} share ${name} could take ${best} ${listOfLots(part.lots)}, worth ${show(worth)}`;
  }
  const things = show(subtract(worth, other.money));
  const paid = show(magnitude(other.money));
  if (division.settlement?.isRent) {
    const rent = other.money.num > 0n ? `comes with ${paid}` : `costs ${paid}`;
    return `${possessive(other.name)} room (${thingsOf(other)}) is worth ${things} to ${name} and ${rent}`;
  }
  const money = other.money.num < 0n ? `less ${paid} to pay` : `and ${paid} in money`;
  const parts = other.money.num === 0n || other.holdings.length === 0 ? '' : ` (${things} in things, ${money})`;
  return `${possessive(other.name)} share is worth ${show(worth)} to ${name}${parts}`;
}

function scalingClause(division: Division, person: Person, other: Person, { scaled }: Comparison): string {
  const ratio = divide(person.entitlement, other.entitlement);
  if (compare(ratio, ONE) === 0) return '';
  const times =
    ratio.num > ratio.den && exactPlaces(ratio) !== null ? `${showNumber(ratio)} times` : `${formatRational(ratio)} of`;
  return `. ${person.name} is entitled to ${times} what ${other.name} is, so it counts as ${showWorth(scaled, division)}`;
}

/** One comparison as it was really made, in the values of `agent` alone. */
function comparisonWords(division: Division, agent: number, comparison: Comparison): string {
  const [person, other] = [division.people[agent], division.people[comparison.other]];
  const { envy, isEnvied } = comparison;
  const gap = showWorth(magnitude(envy), division);
  const outcome =
    envy.num === 0n
      ? 'a swap would change nothing'
      : envy.num < 0n
        ? `a swap would lose ${gap}`
        : isEnvied
          ? `a swap would gain ${gap}, or ${envyShare(division, person, comparison, 'their own burden', 'that')}`
          : `a swap would gain ${gap}, which is only the rounding of the payments`;
  return `${worthClause(division, person, other, comparison)}${scalingClause(division, person, other, comparison)}: ${outcome}.`;
}

/** Whether somebody would swap, with a line for the `most` tempting shares. It shows nobody else's values. */
export function swapWords(
  division: Division,
  agent: number,
  most = Infinity,
): Required<Pick<Entry, 'mark' | 'text' | 'details'>> {
  const { people } = division;
  const { name, worth, money, comparisons, isUnsure } = people[agent];
  const envied = comparisons.filter(({ isEnvied }) => isEnvied).map(({ other }) => possessive(people[other].name));
  const verdict =
    envied.length > 0
      ? `would rather have ${listed(envied, 'or')} share`
      : isUnsure
        ? 'would not swap for any of the parts that were found'
        : 'would not swap with anybody';
  const own = division.settlement?.isRent
    ? `Own room: worth ${showWorth(subtract(worth, money), division)} to ${name}, at a rent of ${showWorth(subtract(ZERO, money), division)}.`
    : `Own share: worth ${showWorth(worth, division)} to ${name}.`;
  const lines = comparisons.slice(0, most).map((comparison) => comparisonWords(division, agent, comparison));
  const others = people.length - 1 - lines.length;
  if (others > 0)
    lines.push(
      `${lines.pop()} ${others > 1 ? `None of the other ${showCount(BigInt(others))} is` : 'The remaining one is no'} more tempting.`,
    );
  return {
    mark: envied.length > 0 ? 'no' : isUnsure ? 'unknown' : 'yes',
    text: `${name} ${verdict}.`,
    details: [own, ...lines],
  };
}
