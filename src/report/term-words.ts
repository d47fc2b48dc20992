// The terms of a division in plain words. People and things that are bound alike share a sentence.
import { named } from '../decide/reasons/words.js';
import { formatRational } from '../numbers/rational.js';
import { counted } from '../problem/fields.js';
import type { Instance, Limit } from '../problem/instance.js';
import { limitName } from '../problem/limit-name.js';
import { type AmountStyle, BARE, fromExact, showCount, showWorth } from './numbers.js';
import type { Entry } from './report.js';
import { isRent } from './settlement.js';

/** The places at which each value stands. `null` is passed over. */
function placesOf<Value>(values: readonly (Value | null)[]): Map<Value, number[]> {
  const places = new Map<Value, number[]>();
  for (const [place, value] of values.entries()) {
    if (value === null) continue;
    if (!places.get(value)?.push(place)) places.set(value, [place]);
  }
  return places;
}

/** "Everybody gets", "Ann gets", "Ann and Ben each get". */
function subject({ agents }: Instance, people: readonly number[], one: string, many = one): string {
  if (people.length === 1) return `${agents[people[0]]} ${one}`;
  return people.length === agents.length ? `Everybody ${one}` : `${named(agents, people)} ${many}`;
}

const gets = (instance: Instance, people: readonly number[]): string => subject(instance, people, 'gets', 'each get');

const capacityTerms = (instance: Instance): string[] =>
  Array.from(
    placesOf(instance.capacities),
    ([most, people]) =>
      `${gets(instance, people)} at most ${counted(most, isRent(instance) ? 'room' : 'thing')} in all.`,
  );

function boundTerms(instance: Instance, bounds: Instance['atMost'], words: 'at least' | 'at most'): string[] {
  const { items } = instance;
  const alike = new Map<string, { bound: bigint; people: number[]; things: number[] }>();
  for (const item of items.keys()) {
    const column = bounds.map((row) => (words === 'at least' && row[item] === 0n ? null : row[item]));
    const groups = placesOf(column);
    // Whoever can have none also has at most what all the others may.
    const [allowed, ...others] = [...groups.keys()].filter((bound) => bound !== 0n);
    if (allowed !== undefined && others.length === 0 && words === 'at most' && !column.includes(null))
      groups.set(allowed, [...column.keys()]);
    for (const [bound, people] of groups) {
      const key = `${bound} ${people}`;
      if (!alike.get(key)?.things.push(item)) alike.set(key, { bound, people, things: [item] });
    }
  }
  return Array.from(alike.values(), ({ bound, people, things }) => {
    if (bound === 0n) return `${named(items, things)} cannot go to ${named(instance.agents, people, 'or')}.`;
    const each = things.length === items.length ? 'each thing' : `each of ${named(items, things)}`;
    return `${gets(instance, people)} ${words} ${showCount(bound)} ${things.length > 1 ? `of ${each}` : `× ${items[things[0]]}`}.`;
  });
}

function limitTerm(instance: Instance, limit: Limit): string {
  const rule = limitName(instance, { ...limit, name: null });
  const each = !limit.together && limit.agents.length === instance.agents.length ? ' for each person' : '';
  return limit.name === null ? `${rule[0].toUpperCase()}${rule.slice(1)}${each}.` : `${limit.name}: ${rule}${each}.`;
}

function budgetTerms(instance: Instance, style: AmountStyle): string[] {
  const budgets = (instance.money?.canPay ?? []).map((most) => most && formatRational(most));
  return Array.from(placesOf(budgets), ([most, people]) =>
    most === '0'
      ? `${subject(instance, people, 'pays', 'pay')} nothing out of their own pocket.`
      : `${subject(instance, people, 'pays', 'each pay')} at most ${showWorth(fromExact(most), style)}.`,
  );
}

/** The terms narrow what the other guarantees mean, so a report that is handed on must state them. */
export function termEntries(instance: Instance, style = BARE, most = 12): Entry[] {
  const terms = [
    ...budgetTerms(instance, style),
    ...capacityTerms(instance),
    ...instance.limits.map((limit) => limitTerm(instance, limit)),
    ...boundTerms(instance, instance.atLeast, 'at least'),
    ...boundTerms(instance, instance.atMost, 'at most'),
  ];
  if (terms.length === 0) return [];
  if (most === 0) return [{ label: 'Terms', text: 'Every limit and other term that was given is kept.' }];
  const details = terms.slice(0, most);
  if (terms.length > most) details.push(`${counted(terms.length - most, 'more term')}.`);
  return [{ label: 'Terms', text: 'Only divisions that keep to these count.', details }];
}
