import { abs, bitLength, ceilDiv, lcm, min, sum } from '../../numbers/integers.js';
import type { Bids } from './bids.js';
import type { Peers } from './peers.js';

/** Whole copies in a market, indexed `[item][agent]`, with everybody's envy kept up to date as lots change hands. */
export class Ledger {
  readonly copies: bigint[][];
  /** What each agent (second index) thinks of each bundle (first index). */
  private readonly worths: bigint[][];

  constructor(
    private readonly bids: Bids,
    start: readonly (readonly bigint[])[],
  ) {
    const { agents } = bids.market;
    this.copies = start.map((column) => column.map(() => 0n));
    this.worths = agents.map(() => agents.map(() => 0n));
    for (const [item, column] of start.entries())
      for (const [agent, held] of column.entries()) this.add(agent, item, held);
  }

  hasEnvy(): boolean {
    return this.worths.some((row, other) => row.some((_, agent) => this.envy(agent, other) > 0n));
  }

  /** About the square root of a holding: enough to set the agent apart from former peers, and too little to miss. */
  giveStake(agent: number, item: number): void {
    const holder = this.copies[item].findIndex((held) => held > 0n);
    const stake = (1n << BigInt(bitLength(this.copies[item][holder]) >> 1)) >> 1n;
    this.add(holder, item, -stake);
    this.add(agent, item, stake);
  }

  /** Shares the peers' copies out in lots and passes the rest on. False if none of `later` can take it. */
  level(peers: Peers, later: readonly Peers[]): boolean {
    if (peers.members.length === 1) return true;
    for (const item of peers.items) {
      const pooled = this.held(peers, item);
      for (const member of peers.members) this.add(member, item, -this.copies[item][member]);
      this.addLots(peers, item, pooled / peers.lot);
      if (pooled % peers.lot === 0n) continue;
      const takers = later.filter(({ items }) => items.includes(item));
      const taker = takers.find(({ lot }) => lot === 1n) ?? takers.at(-1);
      if (!taker) return false;
      this.add(taker.members[0], item, pooled % peers.lot);
    }
    return true;
  }

  /** Moves the fewest lots that end the envy of some peers for others. False if there is no envy or no such move. */
  appease(envious: Peers, envied: Peers): boolean {
    const { values, signs, entitlements } = this.bids.market;
    const [other] = envied.members;
    let moved = false;
    for (const [place, agent] of envious.members.entries()) {
      if (this.envy(agent, other) <= 0n) continue;
      const batch = lcm(envious.lot, envied.lot);
      const [taken, given] = [batch / envious.lot, batch / envied.lot];
      const shift = taken * envious.parts[place] * entitlements[other] + given * envied.parts[0] * entitlements[agent];
      for (const item of envious.items.filter((shared) => envied.items.includes(shared))) {
        const needed = ceilDiv(this.envy(agent, other), shift * abs(values[item][agent]));
        const batches = min(needed, this.held(signs[item] > 0 ? envied : envious, item) / batch);
        if (batches <= 0n) continue;
        this.addLots(envious, item, BigInt(signs[item]) * batches * taken);
        this.addLots(envied, item, BigInt(-signs[item]) * batches * given);
        moved = true;
      }
    }
    return moved;
  }

  private envy(agent: number, other: number): bigint {
    const { entitlements } = this.bids.market;
    return this.worths[other][agent] * entitlements[agent] - this.worths[agent][agent] * entitlements[other];
  }

  private held({ members }: Peers, item: number): bigint {
    return sum(members.map((member) => this.copies[item][member]));
  }

  private addLots({ members, parts }: Peers, item: number, lots: bigint): void {
    for (const [place, member] of members.entries()) this.add(member, item, lots * parts[place]);
  }

  private add(holder: number, item: number, copies: bigint): void {
    if (copies === 0n) return;
    this.copies[item][holder] += copies;
    const worths = this.worths[holder];
    for (const [agent, value] of this.bids.market.values[item].entries()) worths[agent] += copies * value;
  }
}
