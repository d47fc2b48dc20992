import { type Allocation, itemsIn, leftOver, PILE, type Trade } from '../../problem/allocation.js';
import type { Problem } from '../../problem/problem.js';
import { gainingCycle, type Payment, paymentsOpenTo, RATE_TOLERANCE, tradeAlong } from './cycles.js';

/** Cycles among large holdings are tried first, since whole amounts are sure to fit there. */
const HOLDING_THRESHOLDS = [10_000n, 100n, 10n, 2n, 1n];
const CYCLE_ATTEMPTS = 6;
const SWAPS_PER_PAIR = 3;
/** No more gifts or payments are listed at once, since there is no pause among them. */
const MOST_LISTED = 100_000;

/**
 * Improving trades that need no integer program, the smallest kinds first. They are only suggestions: capacities,
 * bounds and the notion at hand are left to the caller. The holdings need not be a whole allocation.
 */
export class SimpleTrades {
  constructor(private readonly problem: Problem) {}

  *openTo(holdings: Allocation): Generator<Trade[]> {
    const { problem } = this;
    const gifts: Trade[] = [];
    const holds = (place: number, item: number): boolean =>
      (place === PILE ? leftOver(problem, holdings, item) : holdings[place][item]) > 0n;
    for (const gift of this.gifts(holds)) if (gifts.push(gift) === MOST_LISTED) break;
    yield gifts;
    // Among thousands, only neighbours in the list of agents trade.
    const heldCells = holdings.reduce((cells, bundle) => cells + itemsIn(bundle).length, 0);
    const payments = paymentsOpenTo(problem, holdings, Math.ceil(MOST_LISTED / (2 * heldCells)));
    const held = ({ holder, item }: Payment): bigint => holdings[holder][item];
    yield [...this.swaps(payments, held, SWAPS_PER_PAIR)];
    yield this.cycles(payments, held);
  }

  /** Every swap that some allocation is open to. */
  allSwaps(): Generator<Trade> {
    const { counts, values } = this.problem;
    return this.swaps(
      paymentsOpenTo(
        this.problem,
        values.map(() => counts),
      ),
      ({ item }) => counts[item],
      Infinity,
    );
  }

  /** Single copies that one place can do without and another can use, or at least bear. */
  *gifts(holds: (place: number, item: number) => boolean): Generator<Trade> {
    const { values, itemCount, complete } = this.problem;
    const places = [...(complete ? [] : [PILE]), ...values.keys()];
    for (let item = 0; item < itemCount; item++) {
      const valueTo = (place: number): bigint => (place === PILE ? 0n : values[place][item]);
      for (const from of places) {
        if (valueTo(from) > 0n || !holds(from, item)) continue;
        for (const to of places) {
          if (valueTo(to) >= 0n && valueTo(to) > valueTo(from)) yield [{ from, to, item, copies: 1n }];
        }
      }
    }
  }

  private *swaps(
    payments: readonly Payment[],
    available: (payment: Payment) => bigint,
    most: number,
  ): Generator<Trade> {
    const { agentCount } = this.problem;
    const between = new Map<number, Payment[]>();
    for (const payment of payments.toSorted((left, right) => right.rate - left.rate)) {
      const pair = payment.payer * agentCount + payment.payee;
      (between.get(pair) ?? between.set(pair, []).get(pair))?.push(payment);
    }
    for (const outward of between.values()) {
      const [{ payer, payee }] = outward;
      const homeward = payer < payee ? (between.get(payee * agentCount + payer) ?? []) : [];
      let found = 0;
      for (const there of outward) {
        for (const back of homeward) {
          if (found >= most || there.rate + back.rate < -RATE_TOLERANCE) break;
          const trade = there.item === back.item ? null : tradeAlong(this.problem, [there, back], available);
          if (!Array.isArray(trade)) continue;
          found++;
          yield trade;
        }
      }
    }
  }

  private cycles(payments: readonly Payment[], held: (payment: Payment) => bigint): Trade[] {
    const { problem } = this;
    if (!gainingCycle(problem.agentCount, payments)) return [];
    let tried = 0;
    for (const threshold of HOLDING_THRESHOLDS) {
      let usable = payments.filter((payment) => held(payment) >= threshold);
      if (usable.length === tried) continue;
      tried = usable.length;
      for (let attempt = 0; attempt < CYCLE_ATTEMPTS; attempt++) {
        const cycle = gainingCycle(problem.agentCount, usable);
        if (!cycle) break;
        const trade = tradeAlong(problem, cycle, held);
        if (Array.isArray(trade)) return [trade];
        usable = usable.filter((payment) => payment !== (trade ?? cycle[0]));
      }
    }
    return [];
  }
}
