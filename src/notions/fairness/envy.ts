import { itemsIn } from '../../problem/allocation.js';
import { comparing, Outlook, type UpTo } from '../definitions/fairness/envy.js';
import type { Pair } from '../requirements.js';

/** Whole numbers below this, and their sums and differences, are exact in doubles. */
const EXACT = 2 ** 51;

/** An outlook that follows changes, and screens thousands of agents quickly. */
export class Views extends Outlook {
  /** The copies of `held`, and the entitlements, as doubles. */
  private readonly copies = this.held.map((_, agent) => this.copiesOf(agent));
  private readonly shares = this.problem.entitlements.map(Number);

  /** Call after changing the agent's bundle. */
  refresh(agent: number): void {
    this.held[agent] = itemsIn(this.allocation[agent]);
    this.copies[agent] = this.copiesOf(agent);
    this.own[agent] = this.worth(agent, agent);
  }

  /** The work of one agent's look at all the bundles. */
  get work(): number {
    return 1 + (this.held.reduce((cells, items) => cells + items.length, 4 * this.problem.itemCount) >> 7);
  }

  /** Those whom the agent envies; with `ef1`, by more than one copy. */
  envied(agent: number, upTo: 'ef' | 'ef1'): number[] {
    const { held, copies, shares } = this;
    const values = this.problem.values[agent].map(Number);
    const own = Number(this.own[agent]);
    const worstChore = held[agent].reduce((most, item) => Math.max(most, -values[item]), 0);
    const envied: number[] = [];
    for (let other = 0; other < held.length; other++) {
      if (other === agent) continue;
      const items = held[other];
      let theirs = 0;
      let size = Math.abs(own) + worstChore;
      let bestGood = 0;
      for (let place = 0; place < items.length; place++) {
        const value = values[items[place]];
        theirs += value * copies[other][place];
        size += Math.abs(value * copies[other][place]);
        if (value > bestGood) bestGood = value;
      }
      const forgiven = upTo === 'ef' ? 0 : Math.max(bestGood * shares[agent], worstChore * shares[other]);
      const isExact = (size + 1) * (shares[agent] + shares[other]) < EXACT;
      if (
        isExact ? theirs * shares[agent] - own * shares[other] > forgiven : this.enviesExactly([agent, other], upTo)
      ) {
        envied.push(other);
      }
    }
    return envied;
  }

  private enviesExactly(pair: Pair, upTo: UpTo): boolean {
    const comparison = comparing(this.problem, pair);
    const envy = this.envy(comparison);
    return envy > 0n && envy > (this.concession(comparison, upTo)?.gain ?? 0n);
  }

  private copiesOf(agent: number): number[] {
    return this.held[agent].map((item) => Number(this.allocation[agent][item]));
  }
}
