// An allocation in floating point, with what a local search needs to price a move in time linear in the agents.
import { abs, dot, max, ratioOf, sum } from '../../numbers/integers.js';
import type { Allocation } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';

/** `giver` hands a copy of `item` to `taker`, and gets one of `returned` back; `itemCount` stands for nothing. */
export interface Exchange {
  giver: number;
  taker: number;
  item: number;
  returned: number;
}

/** Envy below this is taken for a rounding error. */
const NOISE = 1e-9;

/** Square tables are indexed `holder · agentCount + agent`. Each agent's due share of everything is worth about 1. */
export class EnvyLandscape {
  /** By cell. */
  readonly copies: Float64Array;
  /** What each unit of an agent's envy of a holder costs. */
  readonly penalty: Float64Array;
  /** The penalties of all the envy there is. */
  cost = 0;
  private readonly agentCount: number;
  /** Indexed `item · agentCount + agent`. */
  private readonly value: Float64Array;
  private readonly perEntitlement: Float64Array;
  private readonly worth: Float64Array;
  /** Where the least good is forgiven: its value, and that of the next least; else, and if there is none, infinite. */
  private readonly least: Float64Array;
  private readonly nextLeast: Float64Array;
  /** The worth per entitlement, less what is forgiven. */
  private readonly appeal: Float64Array;
  private readonly own: Float64Array;

  constructor(
    private readonly problem: Problem,
    start: Allocation,
    private readonly forgivesLeast: boolean,
  ) {
    const { agentCount, itemCount, values, counts, entitlements } = problem;
    const table = (filling: number): Float64Array => new Float64Array(agentCount ** 2).fill(filling);
    this.agentCount = agentCount;
    this.copies = Float64Array.from(start.flat(), Number);
    this.value = new Float64Array((itemCount + 1) * agentCount);
    values.forEach((row, agent) => {
      const total = max(1n, dot(row.map(abs), counts));
      for (const [item, value] of row.entries())
        this.value[item * agentCount + agent] = agentCount * ratioOf(value, total);
    });
    this.perEntitlement = Float64Array.from(entitlements, (own) => ratioOf(sum(entitlements), own) / agentCount);
    this.penalty = table(1);
    this.worth = table(0);
    this.least = table(Infinity);
    this.nextLeast = table(Infinity);
    this.appeal = table(0);
    this.own = new Float64Array(agentCount);
    for (let holder = 0; holder < agentCount; holder++) this.appraise(holder);
    this.reprice();
  }

  envyOf(agent: number, holder: number): number {
    const envy = this.appeal[holder * this.agentCount + agent] - this.own[agent];
    return envy > NOISE ? envy : 0;
  }

  /** By how much an exchange would raise the cost; or, as soon as that is sure to exceed `tolerated`, infinity. */
  riseBy({ giver, taker, item, returned }: Exchange, tolerated: number): number {
    const { agentCount, value, worth, appeal, penalty, own, perEntitlement } = this;
    let rise = 0;
    for (let side = 0; side < 2; side++) {
      const agent = side === 0 ? giver : taker;
      const partner = side === 0 ? taker : giver;
      const lost = value[(side === 0 ? item : returned) * agentCount + agent];
      const gained = value[(side === 0 ? returned : item) * agentCount + agent];
      const before = own[agent];
      const after = (worth[agent * agentCount + agent] + gained - lost) * perEntitlement[agent];
      for (let holder = 0, pair = agent; holder < agentCount; holder++, pair += agentCount) {
        if (holder === agent) continue;
        const seen = holder === partner ? this.appealAfter(holder, pair, gained, lost) : appeal[pair];
        rise += penalty[pair] * (Math.max(0, seen - after) - Math.max(0, appeal[pair] - before));
      }
      if (rise - this.cost > tolerated) return Infinity;
    }
    for (let agent = 0; agent < agentCount; agent++) {
      if (agent === giver || agent === taker) continue;
      const given = value[item * agentCount + agent];
      const back = value[returned * agentCount + agent];
      const ofGiver = giver * agentCount + agent;
      const ofTaker = taker * agentCount + agent;
      const has = own[agent];
      rise +=
        penalty[ofGiver] *
          (Math.max(0, this.appealAfter(giver, ofGiver, given, back) - has) - Math.max(0, appeal[ofGiver] - has)) +
        penalty[ofTaker] *
          (Math.max(0, this.appealAfter(taker, ofTaker, back, given) - has) - Math.max(0, appeal[ofTaker] - has));
    }
    return rise;
  }

  make({ giver, taker, item, returned }: Exchange): void {
    const { itemCount } = this.problem;
    this.copies[giver * itemCount + item]--;
    this.copies[taker * itemCount + item]++;
    if (returned < itemCount) {
      this.copies[taker * itemCount + returned]--;
      this.copies[giver * itemCount + returned]++;
    }
    this.appraise(giver);
    this.appraise(taker);
    this.reprice();
  }

  /** Call after changing penalties. */
  reprice(): void {
    const { agentCount, penalty } = this;
    let cost = 0;
    for (let holder = 0; holder < agentCount; holder++) {
      for (let agent = 0; agent < agentCount; agent++)
        cost += penalty[holder * agentCount + agent] * this.envyOf(agent, holder);
    }
    this.cost = cost;
  }

  private appealAfter(holder: number, pair: number, lost: number, gained: number): number {
    let forgiven = 0;
    if (this.forgivesLeast) {
      const kept = lost === this.least[pair] ? this.nextLeast[pair] : this.least[pair];
      forgiven = gained > 0 && gained < kept ? gained : kept;
    }
    return (this.worth[pair] - lost + gained - forgiven) * this.perEntitlement[holder];
  }

  private appraise(holder: number): void {
    const { agentCount, value, worth, least, nextLeast } = this;
    const { itemCount } = this.problem;
    const first = holder * agentCount;
    for (let pair = first; pair < first + agentCount; pair++) {
      worth[pair] = 0;
      least[pair] = nextLeast[pair] = Infinity;
    }
    for (let item = 0; item < itemCount; item++) {
      const held = this.copies[holder * itemCount + item];
      for (let agent = 0, pair = first; held > 0 && agent < agentCount; agent++, pair++) {
        const each = value[item * agentCount + agent];
        worth[pair] += held * each;
        if (!this.forgivesLeast || each <= 0) continue;
        nextLeast[pair] = Math.min(nextLeast[pair], held > 1 ? each : Math.max(each, least[pair]));
        least[pair] = Math.min(least[pair], each);
      }
    }
    for (let pair = first; pair < first + agentCount; pair++) this.appeal[pair] = this.appealAfter(holder, pair, 0, 0);
    this.own[holder] = worth[first + holder] * this.perEntitlement[holder];
  }
}
