// Limits as people state them, in a flag, a row or a sheet, and the limits of an instance that each stands for.
import { quoted } from '../../problem/fields.js';
import type { LimitJson } from '../instance-json.js';
import { NameIndex } from '../names.js';
import { isLoadWord } from '../table/term-words.js';
import { wordsOf } from '../table/words.js';
import { groupsOf, namesProperty, type Property } from './properties.js';

export interface Rule extends Pick<LimitJson, 'name' | 'atLeast' | 'atMost' | 'together'> {
  /** Items and groups, or one property; none for everything. */
  readonly what: readonly string[];
  /** None for everybody. */
  readonly who: readonly string[];
  /** The name of a property, or a plain number for each item. */
  readonly sizes?: string | readonly string[];
  readonly refuse: (fault: string) => never;
}

type Counted = Pick<LimitJson, 'name' | 'sizes'> & { readonly items?: readonly number[] };

/** The names that rules may use. */
export class Vocabulary {
  readonly agents: NameIndex;
  readonly items: NameIndex;
  private readonly groups: ReturnType<typeof groupsOf>;

  constructor(
    names: Record<'agents' | 'items', readonly string[]>,
    private readonly properties: readonly Property[] = [],
  ) {
    this.agents = new NameIndex(names.agents, 'agent');
    this.items = new NameIndex(names.items, 'item');
    this.groups = properties.filter(({ sizes }) => !sizes).flatMap(groupsOf);
  }

  private propertyOf(what: string): Property | undefined {
    const { properties } = this;
    return (
      properties.find(({ name }) => wordsOf(name) === wordsOf(what)) ??
      properties.find(({ name }) => namesProperty(what, name))
    );
  }

  private membersOf(what: string, rule: Rule): Counted & { items: readonly number[] } {
    const item = this.items.find(what);
    if (item !== undefined) return { items: [item] };
    const isLike = (name: string): boolean => namesProperty(what, name) && namesProperty(name, what);
    const group =
      this.groups.find(({ name }) => wordsOf(name) === wordsOf(what)) ?? this.groups.find(({ name }) => isLike(name));
    const mend = 'To bound a size or a group, give the items a column such as "Weight" or "Category".';
    return group ?? rule.refuse(`${this.items.missing(what)} Nor is there such a column or group. ${mend}`);
  }

  /** A property of numbers is one sum, and one of words has a limit for each of its groups. */
  private countedBy(rule: Rule): Counted[] {
    const [first, second] = rule.what;
    const isItem = first !== undefined && this.items.has(first);
    if (first === undefined || first === '*' || (!isItem && !second && wordsOf(first).split(' ').every(isLoadWord)))
      return [{}];
    const property = second === undefined && !isItem ? this.propertyOf(first) : undefined;
    if (property?.sizes && !/^(per|each) /i.test(first)) return [{ name: property.name, sizes: [...property.sizes] }];
    if (property) return groupsOf(property).map(({ name, items }) => ({ name: `${property.name}: ${name}`, items }));
    const members = rule.what.map((what) => this.membersOf(what, rule));
    return [
      {
        name: second === undefined ? members[0].name : undefined,
        items: [...new Set(members.flatMap(({ items }) => items))],
      },
    ];
  }

  private sizesOf(rule: Rule, { items = [...this.items.names.keys()], sizes: own }: Counted): string[] | undefined {
    if (typeof rule.sizes !== 'string') {
      if (rule.sizes && rule.sizes.length !== items.length) rule.refuse('give one size for each item that is counted.');
      return rule.sizes ? [...rule.sizes] : own;
    }
    const sizes =
      this.propertyOf(rule.sizes)?.sizes ??
      rule.refuse(`the items have no column of numbers ${quoted(rule.sizes)}. Add it.`);
    return items.map((item) => sizes[item]);
  }

  limitsOf(rule: Rule): LimitJson[] {
    const { atLeast, atMost, together } = rule;
    const named = rule.who.filter((name) => name !== '*');
    const agents = named.map(
      (name) => this.agents.names[this.agents.find(name) ?? rule.refuse(this.agents.missing(name))],
    );
    const all = this.countedBy(rule);
    return all.map((counted) => ({
      name: rule.name && all.length > 1 ? `${rule.name} (${counted.name})` : (rule.name ?? counted.name),
      items: counted.items?.map((item) => this.items.names[item]),
      sizes: this.sizesOf(rule, counted),
      agents: agents.length > 0 ? [...new Set(agents)] : undefined,
      atLeast,
      atMost,
      together,
    }));
  }
}

/** One rule for all the agents who have the same bound. */
export function rulesByAgent(
  agents: readonly string[],
  bounds: readonly (string | null | undefined)[],
  key: 'atLeast' | 'atMost',
  rest: Pick<Rule, 'what' | 'refuse'>,
): Rule[] {
  const byBound = new Map<string, string[]>();
  for (const [agent, bound] of bounds.entries()) {
    if (bound == null || (key === 'atLeast' && bound === '0')) continue;
    const who = byBound.get(bound) ?? [];
    byBound.set(bound, who);
    who.push(agents[agent]);
  }
  return [...byBound].map(([bound, who]) => ({ ...rest, who: who.length < agents.length ? who : [], [key]: bound }));
}

/** Each pair once, in whichever order it was given. */
export function clashRules(pairs: readonly Pick<Rule, 'what' | 'refuse'>[]): Rule[] {
  const byNames = new Map(
    pairs.map((pair) => [JSON.stringify(pair.what.map((name) => name.toLowerCase()).sort()), pair]),
  );
  return [...byNames.values()].map((pair) => ({ ...pair, who: [], atMost: '1' }));
}
