// Counts, entitlements, capacities, bounds and the graph as short texts, for flags and forms.
import type { Rational } from '../numbers/rational.js';
import { quoted } from '../problem/fields.js';
import type { Instance } from '../problem/instance.js';
import { NameIndex, splitOutsideQuotes } from './names.js';
import type { Terms } from './options.js';
import { Term } from './term.js';
import { MIXED_SHARES, mixesShares } from './typed-number.js';

function readEntitlements(text: string, agents: NameIndex): Rational[] {
  const term = new Term('--entitlements', text, 'Ann=1/2,Ben=1/4,Cy=1/4');
  const shares = term
    .byName(agents)
    .map(
      (share, agent) =>
        share ?? term.refuse(`${quoted(agents.names[agent])} has none. Name every agent, or add *=1 for the rest.`),
    );
  if (mixesShares(shares)) term.refuse(MIXED_SHARES);
  return shares.map((share) => term.number(share, 'entitlement'));
}

function readCounts(text: string, items: NameIndex, before: Instance['counts']): bigint[] {
  const term = new Term('--counts', text, '3, or piano=1,*=3');
  return term
    .byName(items)
    .map((count, item) => (count === undefined ? before[item] : term.number(count, 'copies').num));
}

function readCapacities(text: string, agents: NameIndex, before: Instance['capacities']): (bigint | null)[] {
  const term = new Term('--capacities', text, 'Ann=3,Ben=5');
  return term.byName(agents).map((most, agent) => (most === undefined ? before[agent] : term.limit(most)));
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

export function withTerms(instance: Instance, terms: Terms): Instance {
  const { counts, entitlements, capacities, atLeast, atMost, graph, oneEach } = terms;
  if (!oneEach && [counts, entitlements, capacities, atLeast, atMost, graph].every((text) => text === undefined))
    return instance;
  const agents = new NameIndex(instance.agents, 'agent');
  const items = new NameIndex(instance.items, 'item');
  const least =
    atLeast === undefined ? instance.atLeast : readBounds('--at-least', atLeast, agents, items, instance.atLeast);
  const most = oneEach ? instance.atMost.map((row) => row.map((copies) => (copies === 0n ? 0n : 1n))) : instance.atMost;
  return {
    ...instance,
    counts: counts === undefined ? instance.counts : readCounts(counts, items, instance.counts),
    entitlements: entitlements === undefined ? instance.entitlements : readEntitlements(entitlements, agents),
    capacities:
      capacities === undefined ? instance.capacities : readCapacities(capacities, agents, instance.capacities),
    atLeast: least.map((row) => row.map((copies) => copies ?? 0n)),
    atMost: atMost === undefined ? most : readBounds('--at-most', atMost, agents, items, most),
    graph: graph === undefined ? instance.graph : readGraph(graph, agents),
  };
}
