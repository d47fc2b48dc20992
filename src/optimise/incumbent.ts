import { type Task, within } from '../linear/task.js';
import type { Objective, Request } from '../notions/notion.js';
import { randomInteger, seededRandom } from '../numbers/random.js';
import type { Rational } from '../numbers/rational.js';
import type { Allocation } from '../problem/allocation.js';
import { Climber, type PairOrder } from './climber.js';
import { exhaustTrades } from './exhaust-trades.js';
import { CLIMBING_BUDGET, TRADING_BUDGET, WANDERING } from './tuning.js';

/** The best answer to a request so far. The better it is, the more the bounds can prune. */
export class Incumbent {
  private readonly objective: Objective;
  private readonly random = seededRandom(1);
  value: Rational[];

  constructor(
    readonly request: Request,
    public allocation: Allocation,
    private readonly onImproved?: (better: bigint[][]) => void,
  ) {
    this.objective = request.objective as Objective;
    this.value = this.objective.value(allocation);
  }

  /** Of one look at an allocation. */
  get work(): number {
    const { agentCount, itemCount } = this.request.problem;
    return 10 + (agentCount * itemCount) / 10;
  }

  /** The allocation must be fair and efficient. */
  offer(allocation: bigint[][]): void {
    if (!this.isBeatenBy(allocation)) return;
    this.allocation = allocation;
    this.value = this.objective.value(allocation);
    this.onImproved?.(allocation);
  }

  *polish(order: PairOrder): Task<void> {
    yield* this.follow(new Climber(this.allocation, order));
  }

  /** Iterated local search. It goes on through slightly worse allocations, and starts afresh from the best now and then. */
  *wander(order: PairOrder, isEnough: () => boolean): Task<true> {
    let place = this.allocation;
    while (!isEnough()) {
      const climber = new Climber(place, order);
      climber.kick(this.random, randomInteger(this.random, 2, WANDERING.longestKick));
      yield* this.follow(climber);
      place = this.random() < WANDERING.homesickness ? this.allocation : climber.allocation;
    }
    return true;
  }

  private *follow(climber: Climber): Task<void> {
    yield* within(CLIMBING_BUDGET + 100 * this.work, climber.climb());
    yield this.work;
    if (!this.isBeatenBy(climber.allocation)) return;
    const answer = yield* within(TRADING_BUDGET, exhaustTrades(this.request, climber.allocation));
    if (answer) this.offer(answer);
  }

  private isBeatenBy(allocation: Allocation): boolean {
    return this.objective.compare(this.objective.value(allocation), this.value) > 0;
  }
}
