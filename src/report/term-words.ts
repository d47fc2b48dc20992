// The terms of a division in plain words. People and things that are bound alike share a sentence.
import { listed, named } from '../decide/reasons/words.js';
import { formatRational } from '../numbers/rational.js';
import { counted } from '../problem/fields.js';
import type { Instance, Limit } from '../problem/instance.js';
import { limitSentence } from './limit-words.js';
import { type AmountStyle, BARE, fromExact, showCount, showNumber, showWorth } from './numbers.js';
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

class Terms {
  constructor(
    private readonly instance: Instance,
    private readonly style: AmountStyle,
    private readonly mostNames: number,
  ) {}

  private people(people: readonly number[], last?: string): string {
    return named(this.instance.agents, people, last, this.mostNames);
  }

  private things(things: readonly number[]): string {
    return named(this.instance.items, things, 'and', this.mostNames);
  }

  /** "Everybody gets", "Ann gets", "Ann and Ben each get". */
  private subject(people: readonly number[], one = 'gets', many = 'each get'): string {
    if (people.length === 1) return `${this.people(people)} ${one}`;
    return people.length === this.instance.agents.length ? `Everybody ${one}` : `${this.people(people)} ${many}`;
  }

  budgets(): string[] {
    const budgets = (this.instance.money?.canPay ?? []).map((most) => most && formatRational(most));
    return Array.from(placesOf(budgets), ([most, people]) =>
      most === '0'
        ? `${this.subject(people, 'pays', 'pay')} nothing out of their own pocket.`
        : `${this.subject(people, 'pays', 'each pay')} at most ${showWorth(fromExact(most), this.style)}.`,
    );
  }

  capacities(): string[] {
    const noun = isRent(this.instance) ? 'room' : 'thing';
    return Array.from(
      placesOf(this.instance.capacities),
      ([most, people]) => `${this.subject(people)} at most ${counted(most, noun)} in all.`,
    );
  }

  limit({ name, items, sizes, agents, atLeast, atMost, together }: Limit): string {
    const { instance, mostNames } = this;
    const isSized = sizes.some(({ num, den }) => num !== den);
    const sizeWords = (item: number, at: number): string => `${instance.items[item]} as ${showNumber(sizes[at])}`;
    const sentence = limitSentence({
      people: agents.length > 1 && agents.length === instance.agents.length ? null : this.people(agents),
      isOnePerson: agents.length === 1,
      together,
      things: isSized || (items.length > 1 && items.length === instance.items.length) ? null : this.things(items),
      sizes: isSized ? `counting ${listed(items.map(sizeWords), 'and', mostNames)}` : null,
      least: atLeast ? showNumber(atLeast) : '',
      most: atMost ? showNumber(atMost) : '',
    });
    return name === null ? sentence : `${name}: ${sentence}`;
  }

  bounds(bounds: Instance['atMost'], words: 'at least' | 'at most'): string[] {
    const { items } = this.instance;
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
      if (bound === 0n) return `${this.things(things)} cannot go to ${this.people(people, 'or')}.`;
      const each = things.length === items.length ? 'each thing' : `each of ${this.things(things)}`;
      return `${this.subject(people)} ${words} ${showCount(bound)} ${things.length > 1 ? `of ${each}` : `× ${items[things[0]]}`}.`;
    });
  }
}

/**
 * The terms narrow what the other guarantees mean, so a report that is handed on must state them. `most` bounds the terms
 * that are spelled out, and the names in each.
 */
export function termEntries(instance: Instance, style = BARE, most = 12): Entry[] {
  const words = new Terms(instance, style, Math.max(most, 2));
  const terms = [
    ...words.budgets(),
    ...words.capacities(),
    ...instance.limits.map((limit) => words.limit(limit)),
    ...words.bounds(instance.atLeast, 'at least'),
    ...words.bounds(instance.atMost, 'at most'),
  ];
  if (terms.length === 0) return [];
  if (most === 0) return [{ label: 'Terms', text: 'Every limit and other term that was given is kept.' }];
  const details = terms.slice(0, most);
  if (terms.length > most) details.push(`${counted(terms.length - most, 'more term')}.`);
  return [{ label: 'Terms', text: 'Only divisions that keep to these count.', details }];
}
