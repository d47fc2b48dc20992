import { judge } from '../decide/judge.js';
import type { Task } from '../linear/task.js';
import { readTradeKey } from '../notions/definitions/efficiency/trade.js';
import type { Request, Violation } from '../notions/notion.js';
import { abs, sum } from '../numbers/integers.js';
import type { Allocation } from '../problem/allocation.js';
import { Holdings } from '../problem/holdings.js';

function* flawOf({ problem, fair, efficient }: Request, allocation: Allocation): Task<Violation | null> {
  for (const notion of [...fair, ...efficient]) {
    const violation = yield* judge(problem, notion, allocation);
    if (violation) return violation;
  }
  return null;
}

/** Makes the trades that an admissible allocation is open to. `null` if it is, or becomes, unfair. */
export function* exhaustTrades(request: Request, start: Allocation): Task<bigint[][] | null> {
  const { problem } = request;
  const holdings = new Holdings(problem, start);
  const everything = 1n + sum(problem.counts.map(abs));
  for (;;) {
    const flaw = yield* flawOf(request, holdings.allocation);
    if (!flaw) return holdings.allocation;
    const trade = flaw.witness.kind === 'trade' ? readTradeKey(problem, flaw.keys[0]) : null;
    // A trade that gains once gains again, for as long as the copies last.
    const times = trade ? holdings.room(trade, everything) : 0n;
    if (!trade || times === 0n) return null;
    holdings.make(trade, times);
    yield (problem.agentCount * problem.itemCount) / 5;
  }
}
