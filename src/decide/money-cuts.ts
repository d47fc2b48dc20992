// What the whole tree should know of money from the start.
import type { Clause } from '../linear/model.js';
import type { Task } from '../linear/task.js';
import { isOneEach } from '../notions/definitions/fairness/rooms.js';
import type { Key, Notion, Request } from '../notions/notion.js';
import { reducedValues } from '../notions/weights.js';
import { ceilDiv, compareIntegers, max } from '../numbers/integers.js';
import { mostValuable } from '../prices/without-money.js';
import { cellOf, type Move, PILE, type Trade } from '../problem/allocation.js';
import type { Problem, Purse } from '../problem/problem.js';

type Add = (notion: Notion, key: Key) => Clause | null;

/** For each holder of a type. Beyond the keenest few, a buyer adds a clause that seldom bites. */
const MOST_BUYERS = 5;

/** With one room each, only the most valuable assignments can be free of envy. */
function* addBestRooms({ problem, fair }: Request, add: Add): Task<boolean> {
  const notion = fair.find(({ envyFree }) => envyFree);
  const best = notion && isOneEach(problem) ? yield* mostValuable(problem) : null;
  if (!notion || !best) return false;
  const reduced = reducedValues(problem, best.support);
  const prices = problem.instance.items.map((_, item) =>
    best.allocation.map((_, agent) => reduced[cellOf(problem, agent, item)]).reduce(max),
  );
  add(notion, [-1n, ...best.allocation.map((bundle) => BigInt(bundle.indexOf(1n))), ...prices]);
  return true;
}

/** The buyer takes a copy, and pays its holder what it is worth to them, or its sale price. */
function purchase(problem: Problem, holder: number, buyer: number, item: number): Trade {
  const { item: cash, unitValue, salePrices } = problem.money as Purse;
  const price = holder === PILE ? (salePrices[item] ?? 0n) : ceilDiv(problem.values[holder][item], unitValue);
  const payment: Move =
    price > 0n
      ? { from: buyer, to: holder, item: cash, copies: price }
      : { from: holder, to: buyer, item: cash, copies: -price };
  return [{ from: holder, to: buyer, item, copies: 1n }, ...(price === 0n ? [] : [payment])];
}

function* addPurchases({ problem, efficient }: Request, add: Add): Task<void> {
  const { values, terms, instance } = problem;
  const notion = efficient.find(({ trades }) => trades);
  for (let item = 0; notion && item < instance.items.length; item++) {
    const buyers = [...values.keys()].sort((left, right) => compareIntegers(values[right][item], values[left][item]));
    for (const holder of terms.handsOut[item] ? buyers : [...buyers, PILE]) {
      for (const buyer of buyers.slice(0, MOST_BUYERS)) {
        const key = buyer === holder ? null : notion.trades?.keyOf(purchase(problem, holder, buyer, item));
        yield 10;
        // A buyer whom nothing can stop leaves no work for the others.
        if (key && (add(notion, key)?.length ?? 2) <= 1) break;
      }
    }
  }
}

export function* addMoneyCuts(request: Request, add: Add): Task<void> {
  if (!(yield* addBestRooms(request, add))) yield* addPurchases(request, add);
}
