// At market prices the agents fall into groups that share nothing, and a group may be unable to split its copies
// evenly. Moving one group's prices against another's, until a copy can pass between them at no waste, gives the
// remainders somewhere to go. Every allocation on the cells that then waste nothing is still efficient.
import { logOf } from '../numbers/integers.js';
import { pricesUnder } from '../prices/loss.js';
import { cellOf } from '../problem/allocation.js';
import type { Problem } from '../problem/problem.js';

/** A cell that stops wasting once the weights of `to` have fallen, against those of `from`, by the logarithm `gap`. */
interface Link {
  readonly cell: number;
  readonly from: number;
  readonly to: number;
  readonly gap: number;
}

/** By agent: the first agent of their group. `bidders` lists, type by type, those who waste nothing on it. */
function groupsOf(agentCount: number, bidders: readonly (readonly number[])[]): number[] {
  let groups = Array.from({ length: agentCount }, (_, agent) => agent);
  for (const among of bidders) {
    const joined = new Set(among.map((agent) => groups[agent]));
    const first = Math.min(...joined);
    if (joined.size > 1) groups = groups.map((group) => (joined.has(group) ? first : group));
  }
  return groups;
}

/** Dijkstra's shortest paths from each root in turn that no earlier one has reached. */
function shortestLinks(links: readonly Link[], roots: readonly number[]): Link[] {
  const fall = new Map<number, number>();
  const taken: Link[] = [];
  for (const root of roots) {
    if (!fall.has(root)) fall.set(root, 0);
    for (;;) {
      let nearest: Link | null = null;
      let least = Infinity;
      for (const link of links) {
        const distance = fall.has(link.to) ? Infinity : (fall.get(link.from) ?? Infinity) + link.gap;
        if (distance < least) [nearest, least] = [link, distance];
      }
      if (!nearest) break;
      fall.set(nearest.to, least);
      taken.push(nearest);
    }
  }
  return taken;
}

/** Sets of cells, each ascending, that include all those which waste nothing under `weights`. */
export function* facesAround(problem: Problem, weights: readonly bigint[]): Generator<number[]> {
  const { values, counts, agentCount } = problem;
  const prices = pricesUnder(problem, weights);
  const bids = values.map((row, agent) => row.map((value) => weights[agent] * value));
  const bidders = prices.map((price, item) => [...values.keys()].filter((agent) => bids[agent][item] === price));
  const tight = bidders.flatMap((among, item) => among.map((agent) => cellOf(problem, agent, item)));
  const priced = [...prices.keys()].filter((item) => prices[item] !== 0n && counts[item] > 0n);
  const groups = groupsOf(
    agentCount,
    priced.map((item) => bidders[item]),
  );
  const links = priced.flatMap((item) =>
    bids.flatMap((row, agent): Link[] => {
      const ends = [groups[agent], groups[bidders[item][0]]];
      if (ends[0] === ends[1] || (prices[item] > 0n && row[item] <= 0n)) return [];
      const [from, to] = prices[item] > 0n ? ends : ends.reverse();
      return [{ cell: cellOf(problem, agent, item), from, to, gap: Math.abs(logOf(prices[item]) - logOf(row[item])) }];
    }),
  );
  const reversed = links.map((link) => ({ ...link, from: link.to, to: link.from }));
  // The root takes in the others' remainders, and a group with many types has the most ways to do so.
  const typesOf = (group: number): number => priced.filter((item) => groups[bidders[item][0]] === group).length;
  const roots = [...new Set(groups)].sort((left, right) => typesOf(right) - typesOf(left));
  const seen = new Set<string>();
  for (const root of roots) {
    for (const arcs of prices.some((price) => price > 0n) ? [links, reversed] : [reversed, links]) {
      const added = shortestLinks(arcs, [root, ...roots]).map(({ cell }) => cell);
      const cells = [...tight, ...added].sort((left, right) => left - right);
      if (!seen.has(`${cells}`)) yield cells;
      seen.add(`${cells}`);
    }
  }
}
