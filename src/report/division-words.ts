import { multiply } from '../numbers/rational.js';
import type { Division, Envy, Person } from './division.js';
import { showAmount, showNumber, showPercent } from './numbers.js';

/** "Worth 1,200 to Ann: 41.4% of the whole." A division adds the entitlement, where those differ. */
export function worthWords(person: Person, division?: Division): string {
  const { name, worth, total, share, entitlement } = person;
  const places = division?.places;
  const opening = `Worth ${showNumber(worth, places)} to ${name}`;
  if (share === null) {
    const due = showNumber(multiply(total, entitlement), places);
    return `${opening}, where a proportional share of everything would be worth ${due}.`;
  }
  const entitled = division?.isWeighted ? ` (entitlement: ${showPercent(entitlement)})` : '';
  return `${opening}: ${showPercent(share)} of the whole${total.num < 0n ? ' burden' : ''}${entitled}.`;
}

export function envyWords({ people, places, isWeighted }: Division, { agent, other, amount }: Envy): string {
  const scaled = isWeighted ? ', allowing for their entitlements' : '';
  return `${people[agent].name} envies ${people[other].name} by ${showAmount(amount, places)}${scaled}.`;
}
