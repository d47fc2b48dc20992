// Every allocation with the largest weighted sum of values is efficient. So raise the weights of those who envy
// until nobody does by more than one copy.
import { isAnswer } from '../../decide/proposer.js';
import type { Setting } from '../../decide/trade-cut-loop.js';
import { type Task, within } from '../../linear/task.js';
import { demands } from '../../notions/request.js';
import { seededRandom } from '../../numbers/random.js';
import { offerSupport } from '../../prices/support.js';
import { EnvyWatch } from './envy-watch.js';
import { maximiserFor } from './maximiser.js';

/** A weight's step grows while its agent goes on envying, and shrinks each time that they stop, so that nobody see-saws. */
const STEP = { first: 0.05, growth: 1.5, shrink: 0.25, largest: 0.5, least: 0.005 };
/** Fine enough for the least step to move a whole weight. */
const FIRST_WEIGHT = 1000;
/** A rounded optimum need not be efficient, nor quick to prove so. Slightly other weights are then tried, a few times. */
const RETRY = { most: 5, nudge: 0.01, budgetPerCell: 300 };

export function* reweigh(setting: Setting): Task<bigint[][] | undefined> {
  const { problem, request } = setting;
  if (setting.demanded.length > 0 || setting.reject) return undefined;
  const maximiser = yield* maximiserFor(problem);
  if (!maximiser) return undefined;
  const watch = new EnvyWatch(problem, demands(request, 'feasibleEnvy'));
  const levels = problem.values.map(() => FIRST_WEIGHT);
  const steps = levels.map(() => STEP.first);
  const random = seededRandom(1);
  let wasEnvious = new Set<number>();
  for (let round = 0, retries = 0; round < 10 + 3 * problem.agentCount; round++) {
    const weights = levels.map(Math.round);
    const allocation = yield* maximiser.maximise(weights);
    if (!allocation) return undefined;
    const envious = new Set(yield* watch.update(allocation));
    if (envious.size === 0 && maximiser.multipliers) {
      offerSupport(problem, { weights: weights.map(BigInt), multipliers: yield* maximiser.multipliers() });
      return (yield* isAnswer(setting, allocation)) ? allocation : undefined;
    }
    if (envious.size === 0) {
      const budget = ++retries * RETRY.budgetPerCell * problem.terms.lower.length;
      if (yield* within(budget, isAnswer(setting, allocation))) return allocation;
      if (retries === RETRY.most) return undefined;
      for (const agent of levels.keys()) levels[agent] *= 1 + RETRY.nudge * random();
    }
    for (const agent of envious) {
      if (wasEnvious.has(agent)) steps[agent] = Math.min(STEP.largest, steps[agent] * STEP.growth);
      levels[agent] *= 1 + steps[agent];
    }
    for (const agent of wasEnvious)
      if (!envious.has(agent)) steps[agent] = Math.max(STEP.least, steps[agent] * STEP.shrink);
    wasEnvious = envious;
  }
  return undefined;
}
