// Local search. For nash and leximin, a change that is better for the two agents in it is better for all, so gifts
// and swaps between pairs can be judged alone. A good incumbent is what lets the bounds prune.
import { type Task, within } from '../../linear/task.js';
import { cellLimit } from '../../notions/admissible.js';
import type { Request } from '../../notions/notion.js';
import type { WitnessMove } from '../../notions/witness.js';
import { sum } from '../../numbers/integers.js';
import { type Allocation, worth } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { judge } from '../judge.js';

type Pair = readonly [bigint, bigint];

/** Whether the first two worths are better than the second two. */
export type PairOrder = (left: Pair, right: Pair) => boolean;

const CLIMBING_BUDGET = 100_000;
const JUDGING_BUDGET = 100_000;
const MOST_TRADES = 10;
const NOTHING = -1;

class Climber {
  private readonly worths: bigint[];

  constructor(
    private readonly problem: Problem,
    private readonly allocation: bigint[][],
    private readonly isBetter: PairOrder,
  ) {
    this.worths = allocation.map((_, agent) => worth(problem, allocation, agent));
  }

  *climb(): Task<void> {
    const { allocation } = this;
    const heldBy = (agent: number): number[] => [...allocation[agent].keys()].filter((item) => allocation[agent][item]);
    for (let moved = true; moved; ) {
      moved = false;
      for (const giver of allocation.keys()) {
        for (const taker of allocation.keys()) {
          if (giver === taker) continue;
          const returns = giver < taker ? [NOTHING, ...heldBy(taker)] : [NOTHING];
          for (const given of heldBy(giver)) {
            let steps = 0;
            for (const returned of returns) steps += returned === given ? 0 : this.slide(giver, taker, given, returned);
            moved ||= steps > 0;
            yield (returns.length + steps) / 2;
          }
        }
      }
    }
  }

  /** Exchanges as many copies as helps, in doubling and then halving lots. Returns the number of lots. */
  private slide(giver: number, taker: number, given: number, returned: number): number {
    let steps = 0;
    let copies = 1n;
    for (; this.exchange(giver, taker, given, returned, copies); copies *= 2n) steps++;
    for (copies /= 2n; copies > 0n; copies /= 2n) if (this.exchange(giver, taker, given, returned, copies)) steps++;
    return steps;
  }

  private exchange(giver: number, taker: number, given: number, returned: number, copies: bigint): boolean {
    const { problem, allocation, worths } = this;
    const isGift = returned === NOTHING;
    const net = (agent: number): bigint =>
      copies * (problem.values[agent][given] - (isGift ? 0n : problem.values[agent][returned]));
    const after: Pair = [worths[giver] - net(giver), worths[taker] + net(taker)];
    if (!this.isBetter(after, [worths[giver], worths[taker]])) return false;
    if (!this.canPass(giver, taker, given, copies)) return false;
    if (!(isGift ? this.hasRoom(taker, copies) : this.canPass(taker, giver, returned, copies))) return false;
    pass(allocation, giver, taker, given, copies);
    if (!isGift) pass(allocation, taker, giver, returned, copies);
    [worths[giver], worths[taker]] = after;
    return true;
  }

  private canPass(from: number, to: number, item: number, copies: bigint): boolean {
    const { problem, allocation } = this;
    return (
      allocation[from][item] - copies >= problem.instance.atLeast[from][item] &&
      allocation[to][item] + copies <= cellLimit(problem, to, item)
    );
  }

  private hasRoom(agent: number, copies: bigint): boolean {
    const capacity = this.problem.instance.capacities[agent];
    return capacity === null || sum(this.allocation[agent]) + copies <= capacity;
  }
}

function pass(allocation: bigint[][], from: number | null, to: number | null, item: number, copies: bigint): void {
  if (from !== null) allocation[from][item] -= copies;
  if (to !== null) allocation[to][item] += copies;
}

/** `null` if the allocation has every notion; else the trade that it is open to, which is empty if it is unfair. */
function* flawOf({ problem, fair, efficient }: Request, allocation: Allocation): Task<readonly WitnessMove[] | null> {
  for (const notion of [...fair, ...efficient]) {
    const violation = yield* judge(problem, notion, allocation);
    if (violation) return violation.witness.kind === 'trade' ? violation.witness.moves : [];
  }
  return null;
}

/** Another fair and efficient allocation near an admissible one, if a better one is easily had. */
export function* polish(request: Request, start: Allocation, order: PairOrder): Task<bigint[][] | null> {
  const allocation = start.map((bundle) => [...bundle]);
  for (let trades = 0; trades < MOST_TRADES; trades++) {
    yield* within(CLIMBING_BUDGET, new Climber(request.problem, allocation, order).climb());
    if (allocation.every((bundle, agent) => bundle.every((held, item) => held === start[agent][item]))) return null;
    const trade = yield* within(JUDGING_BUDGET, flawOf(request, allocation));
    if (trade === null) return allocation;
    if (!trade?.length) return null;
    for (const { from, to, item, copies } of trade) pass(allocation, from, to, item, BigInt(copies));
  }
  return null;
}
