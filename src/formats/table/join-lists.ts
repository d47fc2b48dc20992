// Several lists as one table, with their items and people matched by name.
import { quoted } from '../../problem/fields.js';
import { checkShape } from '../../problem/size-limits.js';
import { folded } from '../names.js';
import type { Reading } from '../reading.js';
import { type Cell, CellError, isFilled, type Line, placeOf, saysTheSame } from './cell.js';
import { AGENT_TERMS, type Amount, type CellMatrix, ITEM_TERMS, type Labelled, type Parts } from './parts.js';

type Side = 'agents' | 'items';

function refuseContradiction(cell: Cell, earlier: Cell, of: Cell): never {
  const fault = `${quoted(of.text)} has ${quoted(cell.text)} here, but ${quoted(earlier.text)} in ${placeOf(earlier)}.`;
  throw new CellError(cell, `${fault} Make them agree, or give it only once.`);
}

/** The different names of all the lists, and where each list's names stand among them. */
function united(lists: readonly Line[]): { names: Cell[]; places: number[][] } {
  const [names, indices] = [[] as Cell[], new Map<string, number>()];
  const places = lists.map((list) => {
    const seen = new Set<string>();
    return list.map((name) => {
      const key = folded(name.text);
      if (seen.has(key))
        throw new CellError(name, `duplicate name: ${quoted(name.text)} is in this list twice. Remove one.`);
      seen.add(key);
      if (!indices.has(key)) indices.set(key, names.push(name) - 1);
      return indices.get(key) as number;
    });
  });
  return { names, places };
}

/** Every list may name the same bank account, which is still one. */
function onceEach(amounts: readonly Amount[][]): Amount[] {
  const kept: Amount[] = [];
  for (const list of amounts) {
    const earlier = new Map(kept.map((amount) => [folded(amount.label.text), amount.cell]));
    for (const amount of list) {
      const twin = earlier.get(folded(amount.label.text));
      if (!twin) kept.push(amount);
      else if (!saysTheSame(twin, amount.cell)) refuseContradiction(amount.cell, twin, amount.label);
    }
  }
  return kept;
}

export function joinLists(lists: readonly Parts[], { warnings }: Reading): Parts {
  const sides = { agents: united(lists.map(({ agents }) => agents)), items: united(lists.map(({ items }) => items)) };
  const { agents, items } = sides;
  checkShape(agents.names.length, items.names.length);
  const line = (side: Side, of: (list: Parts) => Line | undefined): Line | undefined => {
    if (!lists.some(of)) return undefined;
    const { names, places } = sides[side];
    const cells = names.map((name): Cell => ({ ...name, text: '', fault: undefined }));
    for (const [list, parts] of lists.entries()) {
      for (const [at, cell] of (of(parts) ?? []).entries()) {
        const place = places[list][at];
        if (!isFilled(cells[place])) cells[place] = cell;
        else if (isFilled(cell) && !saysTheSame(cell, cells[place]))
          refuseContradiction(cell, cells[place], names[place]);
      }
    }
    return cells;
  };
  const labelled = (side: Side, key: 'properties' | 'loads'): Labelled[] => {
    const labels = new Map(lists.flatMap((list) => list[key]).map(({ label }) => [folded(label.text), label]));
    const cellsIn = (name: string) => (list: Parts) =>
      list[key].find(({ label }) => folded(label.text) === name)?.cells;
    return [...labels].map(([name, label]) => ({ label, cells: line(side, cellsIn(name)) ?? [] }));
  };
  const matrix = (key: 'values' | 'atLeast' | 'atMost'): CellMatrix | undefined => {
    if (!lists.some((list) => list[key])) return undefined;
    const cells: CellMatrix = agents.names.map(() => Array(items.names.length).fill(undefined));
    for (const [list, parts] of lists.entries()) {
      for (const [agent, row] of (parts[key] ?? []).entries()) {
        for (const [item, cell] of row.entries()) {
          const [who, what] = [agents.places[list][agent], items.places[list][item]];
          const earlier = cells[who][what];
          if (cell && earlier) {
            const pair = `${quoted(agents.names[who].text)} already values ${quoted(items.names[what].text)}`;
            throw new CellError(cell, `duplicate valuation: ${pair} in ${placeOf(earlier)}. Remove one.`);
          }
          cells[who][what] = cell ?? earlier;
        }
      }
    }
    return cells;
  };
  const valued = lists.filter((list) => list.agents.length > 0);
  const odd = valued.find(({ holds }) => holds !== valued[0].holds);
  if (odd)
    throw new CellError(odd.agents[0], 'some lists give totals for a lot and some do not. Write them all in one way.');
  const values = matrix('values') ?? [];
  for (const [item, name] of items.names.entries()) {
    const knowing = agents.names.filter((_, agent) => values[agent][item]);
    if (knowing.length !== 1 || agents.names.length === 1) continue;
    warnings.add(
      `Only ${quoted(knowing[0].text)} lists ${quoted(name.text)}. If others call it otherwise, use one name.`,
      'lone item',
    );
  }
  return {
    agents: agents.names,
    items: items.names,
    values,
    atLeast: matrix('atLeast'),
    atMost: matrix('atMost'),
    properties: labelled('items', 'properties'),
    loads: labelled('agents', 'loads'),
    amounts: onceEach(lists.map(({ amounts }) => [...amounts])),
    holds: valued[0].holds,
    ...Object.fromEntries(ITEM_TERMS.map((key) => [key, line('items', (list) => list[key])])),
    ...Object.fromEntries(AGENT_TERMS.map((key) => [key, line('agents', (list) => list[key])])),
  };
}
