import { judge } from '../decide/judge.js';
import type { Task } from '../linear/task.js';
import { inadmissibility } from '../notions/admissible.js';
import type { Request } from '../notions/notion.js';
import type { Witness, WitnessMove } from '../notions/witness.js';
import type { Allocation } from '../problem/allocation.js';

function* flawOf({ problem, fair, efficient }: Request, allocation: Allocation): Task<Witness | null> {
  for (const notion of [...fair, ...efficient]) {
    const violation = yield* judge(problem, notion, allocation);
    if (violation) return violation.witness;
  }
  return null;
}

function traded(start: Allocation, moves: readonly WitnessMove[], times: bigint): bigint[][] {
  const allocation = start.map((bundle) => [...bundle]);
  for (const { from, to, item, copies } of moves) {
    if (from !== null) allocation[from][item] -= times * BigInt(copies);
    if (to !== null) allocation[to][item] += times * BigInt(copies);
  }
  return allocation;
}

/** Makes the trades that an admissible allocation is open to. `null` if it is, or becomes, unfair. */
export function* exhaustTrades(request: Request, start: Allocation): Task<bigint[][] | null> {
  const { problem } = request;
  let allocation = start.map((bundle) => [...bundle]);
  for (;;) {
    const flaw = yield* flawOf(request, allocation);
    if (!flaw) return allocation;
    if (flaw.kind !== 'trade') return null;
    // A trade that gains once gains again, for as long as the copies last.
    let [times, growing] = [1n, true];
    while (times > 0n) {
      const next = traded(allocation, flaw.moves, times);
      if (inadmissibility(problem, next)) growing = false;
      else allocation = next;
      times = growing ? 2n * times : times / 2n;
      yield (problem.agentCount * problem.itemCount) / 5;
    }
  }
}
