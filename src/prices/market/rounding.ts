// Dependent rounding, after Gandhi, Khuller, Parthasarathy and Srinivasan. Money moves round a cycle of split
// copies, or along a path between two agents who have only one split copy each, until some holding is whole. An
// agent's spending changes only through their last split copy, and so by less than its price.
import type { Task } from '../../linear/task.js';
import { abs, min } from '../../numbers/integers.js';
import { type Spending, type Transfer, transfer } from './spending.js';

/** Who holds a fraction of what, from both sides. */
interface Splits {
  readonly ofAgent: Set<number>[];
  readonly ofItem: Set<number>[];
}

/** Whole copies, indexed `[item][agent]`. Uses up `spending`. */
export function* roundSpending(spending: Spending, agentCount: number): Task<bigint[][]> {
  const { prices, bidders, money } = spending;
  const fraction = (item: number, agent: number): bigint => {
    const rest = money[item][agent] % prices[item];
    return rest < 0n ? rest - prices[item] : rest;
  };
  const ofItem = bidders.map((among, item) => new Set(among.filter((agent) => fraction(item, agent) !== 0n)));
  const ofAgent = Array.from({ length: agentCount }, () => new Set<number>());
  for (const [item, holders] of ofItem.entries()) for (const agent of holders) ofAgent[agent].add(item);

  for (let start = 0; start < agentCount; start++) {
    while (ofAgent[start].size > 0) {
      const path = cycleOrPath({ ofAgent, ofItem }, start);
      const ends = path.map(({ from, to, item }) => {
        const price = abs(prices[item]);
        const [giving, taking] = [fraction(item, from), fraction(item, to)];
        return { forward: min(giving, price - taking), back: min(taking, price - giving) };
      });
      const forward = ends.map((end) => end.forward).reduce(min);
      const back = ends.map((end) => end.back).reduce(min);
      transfer(spending, path, forward <= back ? forward : -back);
      for (const { from, to, item } of path) {
        for (const agent of [from, to]) {
          if (fraction(item, agent) !== 0n) continue;
          ofAgent[agent].delete(item);
          ofItem[item].delete(agent);
        }
      }
      yield 3 * path.length;
    }
  }
  return money.map((column, item) => column.map((amount) => (amount === 0n ? 0n : amount / prices[item])));
}

function cycleOrPath(splits: Splits, start: number): Transfer[] {
  const first = walk(splits, start);
  const end = first[first.length - 1].to;
  return end === first[0].from ? first : walk(splits, end);
}

/** Goes on until it closes a cycle, which it returns alone, or reaches an agent with no other split copy. */
function walk({ ofAgent, ofItem }: Splits, start: number): Transfer[] {
  const path: Transfer[] = [];
  for (let from = start; ; ) {
    const item = otherThan(ofAgent[from], path.at(-1)?.item);
    if (item === undefined) return path;
    const again = path.findIndex((step) => step.item === item);
    if (again >= 0) return [...path.slice(again + 1), { from, to: path[again].to, item }];
    // The fractions of a type add up to whole copies, so a split one has a second holder.
    const to = otherThan(ofItem[item], from) as number;
    path.push({ from, to, item });
    const closed = path.findIndex((step) => step.from === to);
    if (closed >= 0) return path.slice(closed);
    from = to;
  }
}

function otherThan(members: ReadonlySet<number>, excluded: number | undefined): number | undefined {
  for (const member of members) if (member !== excluded) return member;
  return undefined;
}
