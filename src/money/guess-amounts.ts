// A floating-point guess at the amounts with the widest margin. Per entitlement, a margin is a system of differences,
// which has a solution exactly when the envy graph has no positive cycle (Halpern and Shah, 2019), and longest paths
// give the least. The margin is bisected.
import type { Task } from '../linear/task.js';
import { ratioOf, sum } from '../numbers/integers.js';
import type { Amounts } from './amounts.js';

/** In units. The exact search that follows closes what is left. */
const PRECISION = 0.25;
const MOST_BISECTIONS = 60;

/** All in units per entitlement. */
interface EnvyGraph {
  /** `[agent][other]`: by how much the agent's amount must exceed the other's. */
  readonly envy: readonly Float64Array[];
  readonly shares: readonly number[];
  readonly floors: readonly number[];
  readonly fund: number;
}

function hasCycle(parents: Int32Array): boolean {
  const visits = new Int32Array(parents.length).fill(-1);
  return parents.some((_, start) => {
    let at = start;
    for (; at >= 0 && visits[at] < 0; at = parents[at]) visits[at] = start;
    return at >= 0 && visits[at] === start;
  });
}

/** Amounts per entitlement that add up to the fund and leave this margin, or `null` if there are none. */
function* withMargin({ envy, shares, floors, fund }: EnvyGraph, margin: number): Task<number[] | null> {
  const isFloored = floors.some(Number.isFinite);
  const levels = floors.map((floor) => (isFloored ? floor : 0));
  const parents = new Int32Array(levels.length).fill(-1);
  for (let isRaised = true; isRaised; ) {
    isRaised = false;
    for (const [agent, row] of envy.entries()) {
      for (let other = 0; other < row.length; other++) {
        const needed = levels[other] + row[other] + margin / shares[agent];
        if (other === agent || !(needed > levels[agent])) continue;
        [levels[agent], parents[agent], isRaised] = [needed, other, true];
      }
      yield row.length / 100;
    }
    if (hasCycle(parents)) return null;
  }
  const spare = levels.reduce((rest, level, agent) => rest - level * shares[agent], fund);
  const whole = shares.reduce((total, share) => total + share);
  return isFloored && spare < 0 ? null : levels.map((level) => level + spare / whole);
}

/** Those with the largest fractions round up, which keeps the sum and stays within the unit that envy is allowed. */
function rounded(exact: readonly number[], fund: bigint): bigint[] {
  const amounts = exact.map((amount) => BigInt(Math.floor(amount)));
  const fraction = (agent: number): number => exact[agent] - Math.floor(exact[agent]);
  const order = [...exact.keys()].sort((left, right) => fraction(right) - fraction(left));
  let rest = fund - sum(amounts);
  for (const [place, agent] of order.entries()) {
    const waiting = BigInt(order.length - place);
    const part = rest > 0n ? (rest + waiting - 1n) / waiting : rest / waiting;
    amounts[agent] += part;
    rest -= part;
  }
  return amounts;
}

/** They add up, but promise nothing else. `null` if the budgets are too small, or the numbers too large. */
export function* guessAmounts(amounts: Amounts): Task<bigint[] | null> {
  const { agents, purse, problem, fund } = amounts;
  const shares = problem.entitlements.map(Number);
  const envy: Float64Array[] = [];
  let reach = Math.abs(Number(fund)) + 1;
  for (const agent of agents) {
    const seen = (holder: number): number =>
      ratioOf(amounts.thingsWorth(agent, holder), purse.unitValue) / shares[holder];
    const own = seen(agent);
    envy.push(Float64Array.from(agents, (other) => seen(other) - own));
    reach += shares[agent] * envy[agent].reduce((most, value) => Math.max(most, Math.abs(value)), 0);
    yield (agents.length + problem.itemCount) / 10;
  }
  const floors = purse.canPay.map((budget, agent) => (budget === null ? -Infinity : -Number(budget) / shares[agent]));
  const graph = { envy, shares, floors, fund: Number(fund) };
  let [low, high] = [-2 * reach * shares.reduce((total, share) => total + share), reach];
  let best = Number.isFinite(low) ? yield* withMargin(graph, low) : null;
  for (let round = 0; best && round < MOST_BISECTIONS && high - low > PRECISION; round++) {
    // A margin of exactly 0 is common, and is all that fairness needs.
    const margin = low < 0 && high > 0 ? 0 : (low + high) / 2;
    const levels = yield* withMargin(graph, margin);
    if (levels) [best, low] = [levels, margin];
    else high = margin;
  }
  return best?.every(Number.isFinite)
    ? rounded(
        best.map((level, agent) => level * shares[agent]),
        fund,
      )
    : null;
}
