import { isAnswer } from '../decide/proposer.js';
import type { Setting } from '../decide/trade-cut-loop.js';
import type { Task } from '../linear/task.js';
import { Amounts } from '../money/amounts.js';
import { isOneEach } from '../notions/fairness/rooms.js';
import { reducedValues, type Support } from '../notions/weights.js';
import { max } from '../numbers/integers.js';
import { mostValuable } from '../prices/without-money.js';
import { type Allocation, cellOf } from '../problem/allocation.js';

/** With one room each, only the most valuable assignments can be free of envy. That is all the whole tree needs to know. */
function cutToBestRooms({ request, problem, cuts }: Setting, best: Allocation, support: Support): void {
  const notion = request.fair.find(({ envyFree }) => envyFree);
  if (!notion || !isOneEach(problem)) return;
  const reduced = reducedValues(problem, support);
  const { items } = problem.instance;
  const prices = items.map((_, item) => best.map((_, agent) => reduced[cellOf(problem, agent, item)]).reduce(max));
  cuts.add(notion, [-1n, ...best.map((bundle) => BigInt(bundle.indexOf(1n))), ...prices]);
}

/** Places the things for the largest total value, and looks for amounts that make it fair. */
export function* payForMostValue(setting: Setting): Task<bigint[][] | undefined> {
  const best = yield* mostValuable(setting.problem);
  if (!best) return undefined;
  cutToBestRooms(setting, best.allocation, best.support);
  if (setting.demanded.length > 0 || setting.reject) return undefined;
  const amounts = new Amounts(setting.request, best.allocation);
  for (let point = yield* amounts.find({}); point; point = yield* amounts.find({})) {
    const allocation = amounts.allocationWith(point);
    if (yield* isAnswer(setting, allocation)) return allocation;
    yield* amounts.exclude(allocation, setting.cuts.clauses);
  }
  return undefined;
}
