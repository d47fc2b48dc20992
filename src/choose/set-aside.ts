// A market lets whoever gets the house keep the small things that they bid most for, too. Giving those away one by one
// takes a proof of efficiency each time. So the house is set aside with its holder, and the others divide the rest.
import type { Task } from '../linear/task.js';
import { dot, sum } from '../numbers/integers.js';
import { marketPoint } from '../prices/market/equilibrium.js';
import { amongOnly } from '../problem/derived-instances.js';
import { hasOnlyGoods, type Problem, toProblem } from '../problem/problem.js';
import { repairToEf1 } from '../propose/ef1-repair/repair.js';

/** Of the copies that are alone somebody's share of what is left, the one that is wanted most. */
function wholeShare({ values, entitlements }: Problem, agents: readonly number[], counts: readonly bigint[]) {
  const whole = sum(agents.map((agent) => entitlements[agent]));
  let best: { agent: number; item: number; bid: bigint } | null = null;
  for (const agent of agents) {
    const share = dot(values[agent], counts) * entitlements[agent];
    for (const [item, value] of values[agent].entries()) {
      const bid = value * entitlements[agent];
      if (counts[item] > 0n && value * whole > share && bid > (best?.bid ?? 0n)) best = { agent, item, bid };
    }
  }
  return best;
}

/** It promises nothing, not even to keep to the terms. `null` if no copy is that large. */
export function* withLargestSetAside(problem: Problem): Task<bigint[][] | null> {
  const allocation = problem.values.map((row) => row.map(() => 0n));
  const counts = [...problem.counts];
  let agents = [...allocation.keys()];
  while (agents.length > 1) {
    const large = wholeShare(problem, agents, counts);
    yield (agents.length * counts.length) / 10;
    if (!large) break;
    allocation[large.agent][large.item] = 1n;
    counts[large.item]--;
    agents = agents.filter((agent) => agent !== large.agent);
  }
  if (agents.length === allocation.length || !hasOnlyGoods(problem)) return null;
  const rest = toProblem(amongOnly(problem.instance, agents, counts), problem.complete);
  const rounded = yield* marketPoint(rest);
  const divided = (yield* repairToEf1(rest, rounded)) ?? rounded;
  for (const [place, agent] of agents.entries()) allocation[agent] = [...divided.allocation[place]];
  return allocation;
}
