// Entitlements, capacities, bounds and the graph as short texts, for flags and forms.
import type { Rational } from '../numbers/rational.js';
import { InputError } from '../problem/errors.js';
import { counted, quoted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { NameIndex, splitOutsideQuotes, unquoted } from './names.js';
import type { Terms } from './options.js';
import { MIXED_SHARES, mixesShares, type NumberKind, readTypedNumber } from './typed-number.js';

/** The text of one flag. */
class Term {
  readonly entries: string[];

  constructor(
    private readonly flag: string,
    text: string,
    private readonly example: string,
  ) {
    this.entries = splitOutsideQuotes(text, /[,;\n]/g).filter((entry) => entry !== '');
  }

  refuse(fault: string): never {
    throw new InputError(`${this.flag}: ${fault}`);
  }

  refuseShape(fault: string): never {
    return this.refuse(
      `${fault} Write it like ${this.example}, with double quotes around a name that has punctuation.`,
    );
  }

  halves(entry: string, separator: RegExp): string[] {
    const halves = splitOutsideQuotes(entry, separator);
    return halves.length === 2 ? halves : this.refuseShape(`cannot read ${quoted(entry)}.`);
  }

  number(text: string, kind: NumberKind): Rational {
    const read = readTypedNumber(text, kind, 'point');
    return 'value' in read ? read.value : this.refuse(read.fault);
  }

  limit(text: string): bigint | null {
    return /^(-|none|null|any)$/i.test(text) ? null : this.number(text, 'copies').num;
  }

  indices(name: string, index: NameIndex): number[] {
    if (name === '*') return [...index.names.keys()];
    return [index.find(unquoted(name)) ?? this.refuse(index.missing(unquoted(name)))];
  }

  /** The text for each agent: by name, in order, or one for all. `*` stands for those not named. */
  perAgent(agents: NameIndex): (string | undefined)[] {
    const { length } = agents.names;
    if (!this.entries.some((entry) => entry.includes('='))) {
      if (this.entries.length === 1) return Array(length).fill(this.entries[0]);
      if (this.entries.length === length) return this.entries;
      this.refuseShape(`there are ${counted(this.entries.length, 'number')} for ${counted(length, 'agent')}.`);
    }
    const given = new Map<number | '*', string>();
    for (const [name, text] of this.entries.map((entry) => this.halves(entry, /=/g))) {
      const key = name === '*' ? name : this.indices(name, agents)[0];
      if (given.has(key)) this.refuse(`${quoted(name)} is given twice. Remove one.`);
      given.set(key, text);
    }
    return agents.names.map((_, agent) => given.get(agent) ?? given.get('*'));
  }
}

function readEntitlements(text: string, agents: NameIndex): Rational[] {
  const term = new Term('--entitlements', text, 'Ann=1/2,Ben=1/4,Cy=1/4');
  const shares = term
    .perAgent(agents)
    .map(
      (share, agent) =>
        share ?? term.refuse(`${quoted(agents.names[agent])} has none. Name every agent, or add *=1 for the rest.`),
    );
  if (mixesShares(shares)) term.refuse(MIXED_SHARES);
  return shares.map((share) => term.number(share, 'entitlement'));
}

function readCapacities(text: string, agents: NameIndex, before: Instance['capacities']): (bigint | null)[] {
  const term = new Term('--capacities', text, 'Ann=3,Ben=5');
  return term.perAgent(agents).map((most, agent) => (most === undefined ? before[agent] : term.limit(most)));
}

/** Entries with `*` come first, so that one for a single pair overrides them wherever it stands. */
function readBounds(
  flag: string,
  text: string,
  agents: NameIndex,
  items: NameIndex,
  before: Instance['atMost'],
): (bigint | null)[][] {
  const term = new Term(flag, text, 'Ann:piano=1,*:chair=2');
  const bounds = before.map((row) => [...row]);
  const entries = term.entries.map((entry) => {
    const [pair, copies] = term.halves(entry, /=/g);
    const [agent, item] = term.halves(pair, /:/g);
    return { who: term.indices(agent, agents), what: term.indices(item, items), copies: term.limit(copies) };
  });
  entries.sort((one, other) => other.who.length * other.what.length - one.who.length * one.what.length);
  for (const { who, what, copies } of entries)
    for (const agent of who) for (const item of what) bounds[agent][item] = copies;
  return bounds;
}

function readGraph(text: string, agents: NameIndex): [number, number][] {
  const term = new Term('--graph', text, '"Ann>Ben,Ben<>Cy"');
  const arcs = new Map<string, [number, number]>();
  const connect = (tails: readonly number[], heads: readonly number[]): void => {
    for (const from of tails) for (const to of heads) if (from !== to) arcs.set(`${from} ${to}`, [from, to]);
  };
  for (const entry of term.entries) {
    const [left, right] = term.halves(entry, /<?-?>/g).map((name) => term.indices(name, agents));
    connect(left, right);
    if (splitOutsideQuotes(entry, /<-?>/g).length > 1) connect(right, left);
  }
  return [...arcs.values()];
}

export function withTerms(instance: Instance, { entitlements, capacities, atLeast, atMost, graph }: Terms): Instance {
  if ([entitlements, capacities, atLeast, atMost, graph].every((text) => text === undefined)) return instance;
  const agents = new NameIndex(instance.agents, 'agent');
  const items = new NameIndex(instance.items, 'item');
  const least =
    atLeast === undefined ? instance.atLeast : readBounds('--at-least', atLeast, agents, items, instance.atLeast);
  return {
    ...instance,
    entitlements: entitlements === undefined ? instance.entitlements : readEntitlements(entitlements, agents),
    capacities:
      capacities === undefined ? instance.capacities : readCapacities(capacities, agents, instance.capacities),
    atLeast: least.map((row) => row.map((copies) => copies ?? 0n)),
    atMost: atMost === undefined ? instance.atMost : readBounds('--at-most', atMost, agents, items, instance.atMost),
    graph: graph === undefined ? instance.graph : readGraph(graph, agents),
  };
}
